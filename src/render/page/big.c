#include "render/page/big.h"

enum { TRIAL_SIZE = 64, LEAST_OUTLINE = 12, LARGEST = 160 };

static struct text with_zeros(const struct text *model)
{
    struct text zeros = {0};
    text_add_line(&zeros, model);
    zeros.count = model->count;
    for (size_t i = 0; i < zeros.count; i++)
        if (zeros.chars[i].character >= '0' && zeros.chars[i].character <= '9')
            zeros.chars[i].character = '0';
    return zeros;
}

static struct rect ink_at(struct text_style *type, const struct text *text, int size)
{
    text_style_set_size(type, size);
    struct run run;
    run_set(&run, type, text, 0, text->count);
    const struct rect ink = run_ink(&run, type);
    run_free(&run);
    return ink;
}

/* Sets the largest size at which the ink fits, and gives that ink; or none, if it is too large even
 * at the least. One trial tells nearly where to start. */
static struct rect fit_ink(struct text_style *type, const struct text *text, struct size room)
{
    const struct size trial = ink_at(type, text, TRIAL_SIZE).size;
    const int by_width = TRIAL_SIZE * room.width / MAX(trial.width, 1);
    const int by_height = TRIAL_SIZE * room.height / MAX(trial.height, TRIAL_SIZE / 2);
    const int start = MIN(by_width, by_height) + 1;
    for (int size = MIN(start, LARGEST); size >= LEAST_OUTLINE; size--) {
        const struct rect ink = ink_at(type, text, size);
        if (ink.size.width <= room.width && ink.size.height <= room.height)
            return ink;
    }
    return (struct rect){0};
}

static void draw_small(struct easel *easel, const struct text *text, struct rect place,
                       enum align align)
{
    const int least = text_has_wide(text) ? SMALLEST_HAN : SMALLEST_FACE;
    struct text_style type =
        easel_type(easel, MIN(LEAST_OUTLINE, place.size.height), VARIANT_PLAIN);
    while (smaller_type(type.size) >= least && text_width(&type, text) > place.size.width)
        text_style_set_size(&type, smaller_type(type.size));
    const struct line line = {.text = text, .type = &type, .place = place, .align = align};
    easel_line(easel, &line);
}

void big_draw(struct easel *easel, const struct text *text, const struct text *model,
              struct rect place, enum align align)
{
    if (rect_is_empty(place) || !text->count)
        return;
    struct text_style type = easel->base;
    type.variant = VARIANT_BOLD;
    type.may_grow = false;
    if (!text_has_wide(model))
        type.font = faces_open(&type.fonts->faces, FILE_SANS_BOLD);
    /* Another digit may reach a dot further than a zero. */
    const struct size room = rect_inset(place, 1, 0).size;
    struct text zeros = with_zeros(model);
    const struct rect ink = fit_ink(&type, &zeros, room);
    const int model_width = text_width(&type, &zeros);
    text_free(&zeros);
    if (rect_is_empty(ink)) {
        draw_small(easel, text, place, align);
        return;
    }
    struct run run;
    run_set(&run, &type, text, 0, text->count);
    const int indent = align_offset(align, room.width - ink.size.width + model_width - run.width);
    const struct point at = {1 + indent - ink.at.x, (room.height - ink.size.height) / 2 - ink.at.y};
    struct canvas part;
    canvas_init(&part, place.size);
    run_draw(&run, &type, at, &part);
    canvas_paste(&easel->ink, place.at, &part);
    run_free(&run);
}
