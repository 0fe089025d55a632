#include "render/page/easel.h"

enum { RESTING_STEPS = 20, TITLE_MARGIN = 2 };

struct text_style easel_type(const struct easel *easel, int size, enum face_variant variant)
{
    struct text_style type = easel->base;
    type.variant = variant;
    type.may_grow = false;
    text_style_set_size(&type, size);
    return type;
}

int smaller_type(int size)
{
    enum { EVEN_FROM = 10 };
    if (size <= SMALLEST_FACE)
        return 0;
    return size > EVEN_FROM ? (size - 1) / 2 * 2 : size - 1;
}

int text_width(const struct text_style *type, const struct text *text)
{
    const struct ruler ruler = text_style_ruler(type);
    int width = 0;
    for (size_t at = 0; at < text->count; at = text_next(text, at))
        width = ruler.advance(ruler.context, text, at, width);
    return width;
}

int digit_width(const struct text_style *type)
{
    struct text_char zero = {.character = '0'};
    return text_width(type, &(struct text){.chars = &zero, .count = 1});
}

/* FNV-1a, a character at a time. */
uint32_t text_hash(const struct text *text)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < text->count; i++)
        hash = (hash ^ text->chars[i].character) * 16777619U;
    return hash;
}

/* Replaces a part of the picture. */
static void lay(struct canvas *picture, struct rect place, struct canvas *part, bool inverted)
{
    if (inverted)
        canvas_invert(part, canvas_rect(part));
    canvas_erase(picture, place);
    canvas_paste(picture, place.at, part);
}

static int top_of(const struct run *run, struct rect place)
{
    return (place.size.height - run->height + 1) / 2;
}

static void add_runner(struct easel *easel, const struct line *line, const struct run *run)
{
    const struct runner runner = {
        .run = *run,
        .type = *line->type,
        .place = line->place,
        .inverted = line->inverted,
        .leftward = line->text->chars->leftward,
        .key = text_hash(line->text),
    };
    buffer_add(&easel->runners, &runner, sizeof runner);
}

void easel_line(struct easel *easel, const struct line *line)
{
    if (rect_is_empty(line->place))
        return;
    const int width = line->place.size.width;
    struct run run;
    run_set(&run, line->type, line->text, 0, line->text->count);
    if (run.width > width && easel->may_run && !line->still) {
        add_runner(easel, line, &run);
        return;
    }
    if (run.width > width) {
        run_free(&run);
        run_set_shortened(&run, line->type, line->text, 0, width);
    }
    struct canvas part;
    canvas_init(&part, line->place.size);
    const struct point at = {align_offset(line->align, width - run.width),
                             top_of(&run, line->place)};
    if (run.width <= width)
        run_draw(&run, line->type, at, &part);
    lay(&easel->ink, line->place, &part, line->inverted);
    run_free(&run);
}

void easel_title(struct easel *easel, const struct text *text, int size, struct rect place,
                 enum align align)
{
    const struct text_style type = easel_type(easel, size, VARIANT_BOLD);
    const struct line line = {
        .text = text,
        .type = &type,
        .place = rect_inset(place, TITLE_MARGIN, 0),
        .align = align == ALIGN_UNSAID ? ALIGN_CENTER : align,
        .inverted = true,
    };
    canvas_fill(&easel->ink, place);
    easel_line(easel, &line);
}

static bool stands_in_one_row(const struct text_style *type, const struct text *text, int width)
{
    return text_line_end(text, 0) == text->count && text_width(type, text) <= width;
}

static bool holds(const struct text_style *type, const struct text *text,
                  const struct box_layout *layout, struct size room)
{
    return !measure_box(type, text, layout, room).left_over;
}

void easel_paragraph(struct easel *easel, struct text *text, int most, int least, struct rect place,
                     const struct box_layout *layout)
{
    if (rect_is_empty(place))
        return;
    const struct text_style usual = easel_type(easel, most, VARIANT_PLAIN);
    struct text_style type = usual;
    struct error ignored; /* words are then split where the row ends */
    if (!stands_in_one_row(&usual, text, place.size.width))
        text_find_breaks(text, &ignored);
    while (smaller_type(type.size) >= least && !holds(&type, text, layout, place.size))
        text_style_set_size(&type, smaller_type(type.size));

    if (easel->may_run && !holds(&type, text, layout, place.size)) {
        text_join_lines(text);
        const struct line line = {
            .text = text, .type = &usual, .place = place, .align = layout->align};
        easel_line(easel, &line);
        return;
    }
    struct canvas part;
    canvas_init(&part, place.size);
    set_box(&type, text, layout, &part);
    lay(&easel->ink, place, &part, false);
}

/* It rests at its start, moves a dot a step, and comes round again after a gap. */
static void draw_runner(const struct runner *runner, uint32_t steps, struct canvas *picture)
{
    const struct run *run = &runner->run;
    const int loop = run->width + 2 * run->height;
    const int phase = (int)((runner->steps + steps) % (uint32_t)(RESTING_STEPS + loop));
    const int moved = MAX(phase - RESTING_STEPS, 0);
    const int hidden = run->width - runner->place.size.width;
    const int first = wrap(runner->leftward ? hidden - moved : moved, loop);
    const int top = top_of(run, runner->place);
    struct canvas part;
    canvas_init(&part, runner->place.size);
    run_draw(run, &runner->type, (struct point){-first, top}, &part);
    run_draw(run, &runner->type, (struct point){loop - first, top}, &part);
    lay(picture, runner->place, &part, runner->inverted);
}

void easel_compose(const struct easel *easel, uint32_t steps, struct canvas *picture)
{
    const struct runner *runners = easel->runners.data;
    *picture = easel->ink;
    for (size_t i = 0; i < BUFFER_COUNT(&easel->runners, struct runner); i++)
        draw_runner(&runners[i], steps, picture);
}

void easel_clear(struct easel *easel)
{
    struct runner *runners = easel->runners.data;
    for (size_t i = 0; i < BUFFER_COUNT(&easel->runners, struct runner); i++)
        run_free(&runners[i].run);
    buffer_free(&easel->runners);
    canvas_init(&easel->ink, easel->ink.size);
}
