#include "render/page/figures.h"

enum { TRIAL_SIZE = 64, LARGEST_FIGURES = 160, LEAST_FIGURES = LARGEST_SIZE + 1 };

/* Above and below. Another digit may reach a dot further than a zero. */
enum { PADDING = 2 };

static struct text_style style_at(const struct typeface *typeface, const struct text *text,
                                  int size)
{
    return passage_style(typeface,
                         (struct passage){.text = text, .size = size, .weight = WEIGHT_DISPLAY});
}

/* The middle of a zero, from the top of the line. All numbers of one size are centred by it, and so
 * share their baseline. */
static int middle_of(const struct text_style *style)
{
    struct letter zero;
    if (!letter_find(style, '0', &zero))
        return style->height / 2;
    const struct rect ink = letter_ink(&zero);
    return style->ascent + ink.at.y + ink.size.height / 2;
}

static struct size room_needed(const struct typeface *typeface, const struct text *model, int size)
{
    const struct text_style style = style_at(typeface, model, size);
    const int middle = middle_of(&style) - style.ascent;
    struct size needed = {0, 0};
    for (size_t i = 0; i < model->count; i++) {
        struct letter letter;
        if (!letter_find(&style, model->chars[i].character, &letter) &&
            !letter_find(&style, '?', &letter))
            continue;
        const struct rect ink = letter_ink(&letter);
        const int reach = MAX(middle - ink.at.y, rect_bottom(ink) - middle);
        needed.width += letter.advance;
        if (!rect_is_empty(ink))
            needed.height = MAX(needed.height, 2 * reach);
    }
    return needed;
}

/* One trial tells nearly where to start. */
int figures_fit(const struct typeface *typeface, const struct text *model, struct size room)
{
    room.height -= room.height > 2 * USUAL_SIZE ? 2 * PADDING : PADDING;
    const struct size trial = room_needed(typeface, model, TRIAL_SIZE);
    const int by_width = TRIAL_SIZE * room.width / MAX(trial.width, 1);
    const int by_height = TRIAL_SIZE * room.height / MAX(trial.height, TRIAL_SIZE / 2);
    for (int size = MIN(MIN(by_width, by_height), LARGEST_FIGURES); size >= LEAST_FIGURES; size--) {
        const struct size needed = room_needed(typeface, model, size);
        if (needed.width <= room.width && needed.height <= room.height)
            return size;
    }
    return 0;
}

int figures_useful_height(const struct typeface *typeface, const struct text *model, int width)
{
    const struct size trial = room_needed(typeface, model, TRIAL_SIZE);
    return trial.height * width / MAX(trial.width, 1) + 2 * (PADDING + 1);
}

int figures_useful_width(const struct typeface *typeface, const struct text *model, int height)
{
    const struct size trial = room_needed(typeface, model, TRIAL_SIZE);
    return trial.width * height / MAX(trial.height, 1);
}

bool figures_draw(struct view *view, const struct text *number, int size, struct rect place,
                  enum align align)
{
    if (!size) {
        const struct passage passage = {.text = number,
                                        .size = LARGEST_SIZE,
                                        .weight = WEIGHT_BOLD,
                                        .least = SMALLEST_FACE + 1};
        return view_write(view, passage, (struct placement){.place = place, .align = align});
    }
    const struct text_style style = style_at(&view->typeface, number, size);
    struct run run;
    run_set(&run, &style, number, 0, number->count);
    const int top = place.size.height / 2 - middle_of(&style) + style.ascent - run.ascent;
    struct canvas part;
    canvas_init(&part, place.size);
    run_draw(&run, &style, (struct point){align_offset(align, place.size.width - run.width), top},
             &part);
    canvas_paste(&view->ink, place.at, &part);
    run_free(&run);
    return true;
}
