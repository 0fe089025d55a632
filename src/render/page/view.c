#include "render/page/view.h"

static int centred_top(int height, struct rect place)
{
    return (place.size.height - height + 1) / 2;
}

/* The caller frees it. */
static struct text as_one_line(const struct text *text)
{
    struct text line = {0};
    text_add_line(&line, text);
    text_join_lines(&line);
    return line;
}

static void add_running(struct view *view, struct passage passage, struct placement placement)
{
    struct text line = as_one_line(passage.text);
    struct running_text running = {.key = text_hash(&line)};
    struct scroller *scroller = &running.scroller;
    passage.size = MIN(passage.size, MIN(LARGEST_SIZE, placement.place.size.height));
    scroller->style = passage_style(&view->typeface, passage);
    run_set(&scroller->run, &scroller->style, &line, 0, line.count);
    scroller->place = placement.place;
    scroller->top = centred_top(scroller->run.height, placement.place);
    scroller->inverted = placement.inverted;
    scroller->leftward = line.chars->leftward;
    buffer_add(&view->running, &running, sizeof running);
    text_free(&line);
}

/* Returns false if the last line has no room for its ellipsis. */
static bool draw_lines(const struct text_style *style, const struct text *text,
                       const struct line_fit *fit, enum align align, struct canvas *part)
{
    bool is_shown = fit->count > 0;
    int y = centred_top(fit->count * style->height, canvas_rect(part));
    for (int i = 0; i < fit->count; i++) {
        const struct row *line = &fit->lines[i];
        const bool is_cut = !fit->is_whole && i == fit->count - 1;
        struct run run;
        if (is_cut)
            run_set_shortened(&run, style, text, line->start, part->size.width);
        else
            run_set(&run, style, text, line->start, line->end);
        if (is_cut && !run.width)
            is_shown = false;
        run_draw(&run, style, (struct point){align_offset(align, part->size.width - run.width), y},
                 part);
        run_free(&run);
        y += style->height;
    }
    return is_shown;
}

static bool draw_fit(struct view *view, struct passage passage, const struct line_fit *fit,
                     struct placement placement)
{
    passage.size = fit->size;
    const struct text_style style = passage_style(&view->typeface, passage);
    struct canvas part;
    canvas_init(&part, placement.place.size);
    const bool is_shown = draw_lines(&style, passage.text, fit, placement.align, &part);
    if (placement.inverted) {
        canvas_invert(&part, canvas_rect(&part));
        canvas_erase(&view->ink, placement.place);
    }
    canvas_paste(&view->ink, placement.place.at, &part);
    return is_shown;
}

/* Where its lines do not all fit, they run on as one paragraph, which shows more. */
static bool write_joined(struct view *view, struct passage passage, struct placement placement)
{
    struct text line = as_one_line(passage.text);
    for (size_t i = 0; i < line.count; i++)
        if (text_is_blank(&line, i))
            line.chars[i].breaks = true;
    passage.text = &line;
    const struct line_fit fit = passage_fit(&view->typeface, passage, placement.place.size);
    bool is_shown = true;
    if (!fit.is_whole && fit.count && view->may_run && !placement.is_still)
        add_running(view, passage, placement);
    else
        is_shown = draw_fit(view, passage, &fit, placement);
    text_free(&line);
    return is_shown;
}

bool view_write(struct view *view, struct passage passage, struct placement placement)
{
    if (!text_has_ink(passage.text, 0))
        return true;
    placement.place = rect_intersect(placement.place, canvas_rect(&view->ink));
    if (rect_is_empty(placement.place))
        return false;
    passage.is_cramped =
        passage_line((struct passage){.text = passage.text}) > placement.place.size.height;
    /* A line of words that can run keeps its size, as one song follows another. */
    const bool is_one_line = placement.place.size.height < 2 * MIN(passage.size, USUAL_SIZE);
    const bool has_one_line = text_line_end(passage.text, 0) == passage.text->count;
    if (view->may_run && !placement.is_still && is_one_line && has_one_line &&
        !text_is_figures(passage.text))
        passage.least = MAX(passage.least, MIN(passage.size, USUAL_SIZE));
    const struct line_fit fit = passage_fit(&view->typeface, passage, placement.place.size);
    if (!fit.is_whole)
        return write_joined(view, passage, placement);
    return draw_fit(view, passage, &fit, placement);
}

bool view_write_band(struct view *view, struct passage passage, struct rect place, enum align align)
{
    const struct placement placement = {
        .place = rect_inset(place, measures_for(passage.size).margin, 0),
        .align = align == ALIGN_UNSAID ? ALIGN_CENTER : align,
        .inverted = true,
    };
    canvas_fill(&view->ink, place);
    return view_write(view, passage, placement);
}

void view_compose(const struct view *view, uint32_t steps, struct canvas *picture)
{
    const struct running_text *running = view->running.data;
    *picture = view->ink;
    for (size_t i = 0; i < BUFFER_COUNT(&view->running, struct running_text); i++)
        scroller_draw(&running[i].scroller, (int64_t)running[i].steps + steps, picture);
}

void view_clear(struct view *view)
{
    struct running_text *running = view->running.data;
    for (size_t i = 0; i < BUFFER_COUNT(&view->running, struct running_text); i++)
        run_free(&running[i].scroller.run);
    buffer_free(&view->running);
    canvas_init(&view->ink, view->ink.size);
}
