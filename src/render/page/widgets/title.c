/* title TEXT: an inverted band across the page. */
#include "render/page/widget.h"

static int read_title(struct widget *widget, const char *const *arguments,
                      const struct widget_inputs *inputs, struct error *error)
{
    return widget_read_line(inputs, arguments[0], &widget->text, error);
}

static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    enum { LEAST_DIGITS = 4 };
    const int least = LEAST_DIGITS * style->measures.digit;
    const struct passage passage = widget_passage(&widget->text, style, WEIGHT_BOLD);
    const int whole = passage_width(&style->view->typeface, passage) + 2 * style->measures.margin;
    return (struct widths){.least = least, .firm = least, .whole = MAX(whole, least)};
}

/* A second line moves all below it. So it is taken only where neither running nor shrinking helps.
 */
static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    const struct measures *measures = &style->measures;
    struct passage passage = widget_passage(&widget->text, style, WEIGHT_BOLD);
    const int line = passage_line(passage);
    struct heights needed = {.least = MAX(measures->band, line) + measures->band_gap};
    needed.padded = MAX(needed.least, line + (line < USUAL_SIZE ? 2 : 1));
    if (widget->widths.whole <= width || style->view->may_run)
        return needed;
    passage.least = passage.least ? LEAST_PLEASANT_SIZE : 0;
    const struct size one_line = {width - 2 * measures->margin, line};
    if (!passage_fit(&style->view->typeface, passage, one_line).is_whole)
        needed.whole = needed.padded + line;
    return needed;
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    struct rect band = widget->place;
    band.size.height -= style->measures.band_gap;
    const struct passage passage = widget_passage(&widget->text, style, WEIGHT_BOLD);
    return view_write_band(style->view, passage, band, widget->align);
}

const struct widget_kind title_widget = {
    .name = "title",
    .arguments = "TEXT",
    .argument_count = 1,
    .spans = true,
    .read = read_title,
    .widths = widths,
    .heights = heights,
    .draw = draw,
};
