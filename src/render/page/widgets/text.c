/* text TEXT: words that wrap. */
#include "render/page/widget.h"

enum { MOST_FIRM_LINES = 3, LINES_KEPT = 2 };

static int read_text(struct widget *widget, const char *const *arguments,
                     const struct widget_inputs *inputs, struct error *error)
{
    return inputs->decode(inputs->context, arguments[0], &widget->text, error);
}

static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    return widget_text_widths(widget_passage(&widget->text, style, WEIGHT_PLAIN), style);
}

static int count_lines(const struct text *text)
{
    int lines = 1;
    for (size_t at = text_line_end(text, 0); at < text->count; at = text_line_end(text, at + 1))
        lines++;
    return lines;
}

/* Room is kept for a second line, so that a longer text wraps and moves nothing. */
static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    const struct passage passage = widget_passage(&widget->text, style, WEIGHT_PLAIN);
    const int line = passage_line(passage);
    const int whole = widget_text_height(passage, style, width);
    struct heights needed = {.least = line, .whole = whole, .stretch = STRETCH_FOR_WORDS};
    needed.most = widget->is_alone ? UNLIMITED : LINES_KEPT * line;
    if (style->is_squeezed)
        return needed;
    const int given = count_lines(&widget->text);
    needed.least = text_is_figures(&widget->text) ? whole : MIN(given, MOST_FIRM_LINES) * line;
    return needed;
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    enum { LONGEST_CENTRED = 40 };
    const struct text *text = &widget->text;
    struct passage passage = widget_passage(text, style, WEIGHT_PLAIN);
    struct placement placement = {.place = widget->place, .align = widget->align};
    if (widget->is_alone && !style->has_set_size && passage.size == USUAL_SIZE)
        passage.size = LARGEST_SIZE;
    const size_t columns = text_has_wide(text) ? 2 * text->count : text->count;
    const bool is_message =
        widget->is_alone && count_lines(text) == 1 && columns <= LONGEST_CENTRED;
    if (widget->align == ALIGN_UNSAID)
        placement.align = is_message ? ALIGN_CENTER : ALIGN_LEFT;
    return view_write(style->view, passage, placement);
}

const struct widget_kind text_widget = {
    .name = "text",
    .arguments = "TEXT",
    .argument_count = 1,
    .read = read_text,
    .widths = widths,
    .heights = heights,
    .draw = draw,
};
