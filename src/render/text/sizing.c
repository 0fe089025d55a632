#include "render/text/sizing.h"

enum { SMALLEST_READABLE = 8 };

struct trial {
    struct text_style *style;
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
    text_style_set_size(trial->style, size);
    return measure_box(trial->style, trial->text, &layout, trial->room);
}

static bool fits_at(const struct trial *trial, int size)
{
    text_style_set_size(trial->style, size);
    if (trial->style->height > trial->room.height)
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
    if (trial->style->font || !multiple || multiple == size)
        return size;
    const int width = try_size(trial, size).size.width;
    return try_size(trial, multiple).size.width == width ? multiple : size;
}

bool sizing_fit(struct text_style *style, const struct text *text, enum wrap wrap, struct size room,
                int most)
{
    struct text inked = *text;
    while (inked.count && !text_has_ink(&inked, inked.count - 1))
        inked.count--;
    struct trial trial = {.style = style, .text = &inked, .wrap = wrap, .room = room};
    /* A size that was only tried must not ask for its package. */
    const char *lacking = style->fonts->faces.lacking;
    style->may_grow = false;
    most = MIN(most, 2 * room.height);

    /* A word is split only if the text would else be too small to read. */
    int size = wrap == WRAP_WORDS ? largest_fitting(&trial, SMALLEST_READABLE, most) : 0;
    trial.may_split = true;
    if (!size)
        size = largest_fitting(&trial, style->font ? FONT_MIN_SIZE : SMALLEST_FACE, most);
    if (size)
        size = without_idle_dots(&trial, size);
    style->fonts->faces.lacking = lacking;
    text_style_set_size(style, size);
    return size > 0;
}

static bool shrink_until_whole(struct text_style *style, const struct text *text,
                               const struct box_layout *layout, struct size room, int most)
{
    for (int size = most; size >= SMALLEST_FACE; size--) {
        text_style_set_size(style, size);
        const bool is_clean = !style->font || style->sizing.is_clean;
        if (is_clean && !box_crops(style, text, layout, room))
            return true;
    }
    return false;
}

void sizing_stand_whole(struct text_style *style, const struct text *text,
                        const struct box_layout *layout, struct size room)
{
    if (rect_is_empty((struct rect){.size = room}) || !box_crops(style, text, layout, room))
        return;
    style->may_grow = false;
    style->keeps_height = true;
    const int asked = style->size ? style->size : MAX(style->height, FONT_USUAL_SIZE);
    if (!box_crops(style, text, layout, room))
        return;
    if (style->font &&
        shrink_until_whole(style, text, layout, room, MIN(asked - 1, 2 * room.height)))
        return;
    /* The text has more width than it had, so its face need not be a narrow one. */
    style->font = NULL;
    const int most = MIN(asked, room.height);
    if (most < CELL_HEIGHT)
        style->variant = VARIANT_PLAIN;
    if (!shrink_until_whole(style, text, layout, room, most))
        text_style_set_size(style, MIN(most, SMALLEST_FACE));
}
