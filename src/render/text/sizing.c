#include "render/text/sizing.h"

enum { SMALLEST_READABLE = 8 };

struct trial {
    struct lettering *lettering;
    const struct text *text;
    enum wrap wrap;
    struct size room;
    bool may_split; /* a word */
};

/* Each try stops where the room is full, so it takes no longer than the room is large. */
static struct box_result try_size(const struct trial *trial, int size)
{
    const struct box_layout layout = {.wrap =
                                          trial->wrap == WRAP_NONE ? WRAP_CHARACTERS : trial->wrap};
    lettering_set_size(trial->lettering, size);
    return measure_box(trial->lettering, trial->text, &layout, trial->room);
}

static bool fits_at(const struct trial *trial, int size)
{
    lettering_set_size(trial->lettering, size);
    if (trial->lettering->height > trial->room.height)
        return false;
    const struct box_result result = try_size(trial, size);
    if (result.left_over || result.size.width > trial->room.width ||
        result.size.height > trial->room.height)
        return false;
    if (result.wrapped && trial->wrap == WRAP_NONE)
        return false;
    return trial->may_split || !result.split;
}

/* By halving, and 0 if even the least is too large. Rounding to whole dots can make a text fit just
 * above a size at which it does not, so the next ones are tried too. */
static int largest_fitting(const struct trial *trial, int least, int most)
{
    enum { UNEVEN = 2 };
    int fitting = least - 1;
    int too_large = most + 1;
    while (too_large - fitting > 1) {
        const int size = (fitting + too_large) / 2;
        if (fits_at(trial, size))
            fitting = size;
        else
            too_large = size;
    }
    for (int size = too_large + 1; size <= MIN(fitting + UNEVEN, most); size++)
        if (fits_at(trial, size))
            fitting = size;
    return fitting < least ? 0 : fitting;
}

/* Just above a multiple of 16 the letters are no wider than Unifont's, and only their line is. */
static int without_idle_dots(const struct trial *trial, int size)
{
    const int multiple = size / CELL_HEIGHT * CELL_HEIGHT;
    if (trial->lettering->font || !multiple || multiple == size)
        return size;
    const int width = try_size(trial, size).size.width;
    return try_size(trial, multiple).size.width == width ? multiple : size;
}

bool sizing_fit(struct lettering *lettering, const struct text *text, enum wrap wrap,
                struct size room, int most)
{
    struct text inked = *text;
    while (inked.count && !text_has_ink(&inked, inked.count - 1))
        inked.count--;
    struct trial trial = {.lettering = lettering, .text = &inked, .wrap = wrap, .room = room};
    /* A size that was only tried must not ask for its package. */
    const char *lacking = lettering->fonts->faces.lacking;
    lettering->may_grow = false;
    most = MIN(most, 2 * room.height);

    /* A word is split only if the text would else be too small to read. */
    int size = wrap == WRAP_WORDS ? largest_fitting(&trial, SMALLEST_READABLE, most) : 0;
    trial.may_split = true;
    if (!size)
        size = largest_fitting(&trial, lettering->font ? FONT_MIN_SIZE : SMALLEST_FACE, most);
    if (size)
        size = without_idle_dots(&trial, size);
    lettering->fonts->faces.lacking = lacking;
    lettering_set_size(lettering, size);
    return size > 0;
}

static bool shrink_until_whole(struct lettering *lettering, const struct text *text,
                               const struct box_layout *layout, struct size room, int most)
{
    for (int size = most; size >= SMALLEST_FACE; size--) {
        lettering_set_size(lettering, size);
        const bool is_clean = !lettering->font || lettering->sizing.is_clean;
        if (is_clean && !box_crops(lettering, text, layout, room))
            return true;
    }
    return false;
}

void sizing_stand_whole(struct lettering *lettering, const struct text *text,
                        const struct box_layout *layout, struct size room)
{
    if (rect_is_empty((struct rect){.size = room}) || !box_crops(lettering, text, layout, room))
        return;
    lettering->may_grow = false;
    const int asked = lettering->size ? lettering->size : MAX(lettering->height, FONT_USUAL_SIZE);
    if (!box_crops(lettering, text, layout, room))
        return;
    if (lettering->font &&
        shrink_until_whole(lettering, text, layout, room, MIN(asked - 1, 2 * room.height)))
        return;
    /* The text has more width than it had, so its face need not be a narrow one. */
    lettering->font = NULL;
    const int most = MIN(asked, room.height);
    if (most < CELL_HEIGHT)
        lettering->style = STYLE_PLAIN;
    if (!shrink_until_whole(lettering, text, layout, room, most))
        lettering_set_size(lettering, MIN(most, SMALLEST_FACE));
}
