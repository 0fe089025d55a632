/* graph LABEL NUMBER: a number, and those that came before it. */
#include "render/numbers/number.h"
#include "render/page/widgets/labelled.h"
#include "render/plot.h"

#include <math.h>

/* vcgencmd's temp=51.2'C is shown as 51.2°C. */
static int read_graph(struct widget *widget, const char *const *arguments,
                      const struct widget_inputs *inputs, struct error *error)
{
    const char *value = arguments[1];
    struct number_read number;
    const bool is_number = number_read(value, &number);
    const char *equals = strchr(value, '=');
    struct text *text = &widget->text;
    if (widget_read_line(inputs, arguments[0], &widget->label, error) ||
        widget_read_line(inputs, is_number && equals ? equals + 1 : value, text, error) ||
        widget_read_line(inputs, "0000", &widget->widest, error))
        return error->status;
    for (size_t i = 0; is_number && starts_with(number.unit, "'C") && i < text->count; i++)
        if (text->chars[i].character == '\'')
            text->chars[i].character = U'°';
    return inputs->remember(inputs->context, widget, value, error);
}

static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    struct heights needed = tracked_heights(widget, style, width, style->measures.least_plot);
    needed.stretch = STRETCH_FOR_PICTURES;
    needed.most = MAX(needed.least, 3 * width / 4);
    return needed;
}

/* So that 21.0 and 21.1 are a ripple, and not a cliff. */
static struct plot plot_for(const struct widget *widget, const double *points, int count)
{
    struct plot plot = {.style = PLOT_AREA, .min = 0, .max = 100};
    if (widget->least_span == 0)
        return plot;
    double least = INFINITY;
    double most = -INFINITY;
    for (int i = 0; i < count; i++) {
        if (points[i] < least)
            least = points[i];
        if (points[i] > most)
            most = points[i];
    }
    const double lacking = MAX(widget->least_span - (most - least), 0);
    plot.min = least >= 0 ? MAX(least - lacking / 2, 0) : least - lacking / 2;
    plot.max = most + lacking - (least - plot.min);
    return plot;
}

/* The newest point is at the right, and each has a column or two. The dotted baseline shows where
 * the graph will grow. */
static void draw_plot(const struct widget *widget, struct canvas *ink, struct rect place)
{
    enum { WIDE_PLOT = 128 };
    if (rect_is_empty(place))
        return;
    for (int x = rect_right(place) - 1; x >= place.at.x; x -= 2)
        canvas_set(ink, x, rect_bottom(place) - 1);
    const int pitch = divide_up(place.size.width, WIDE_PLOT);
    const int known = (int)BUFFER_COUNT(&widget->points, double);
    const int count = MIN(known, place.size.width / pitch);
    if (!count)
        return;
    const double *points = (const double *)widget->points.data + known - count;
    struct canvas part;
    canvas_init(&part, (struct size){(count - 1) * pitch + 1, place.size.height});
    plot_draw(&part, plot_for(widget, points, count), points, count);
    canvas_paste(ink, (struct point){rect_right(place) - part.size.width, place.at.y}, &part);
}

/* With the label above the number at its left, the plot has all the height. */
static bool draw_beside(const struct widget *widget, const struct page_style *style,
                        struct rect *track)
{
    const int side = MAX(widget->widths.lead, widget->widths.trail);
    const struct rect place = widget->place;
    const int half = place.size.height / 2;
    const int label = passage_line(label_of(widget, style));
    const int amount = passage_line(amount_of(widget, style));
    const int width = side - style->measures.gap;
    const struct placement above = {
        .place = rect_make(place.at.x, place.at.y + half - label, width, label)};
    const struct placement below = {.place =
                                        rect_make(place.at.x, place.at.y + half, width, amount)};
    *track = rect_make(place.at.x + side, place.at.y + 1, place.size.width - side,
                       place.size.height - 2);
    const bool has_label = view_write(style->view, label_of(widget, style), above);
    return view_write(style->view, amount_of(widget, style), below) && has_label;
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    const struct size room = widget->place.size;
    const int line =
        MAX(passage_line(label_of(widget, style)), passage_line(amount_of(widget, style)));
    const bool fits_in_line = room.width >= widget->widths.firm;
    const bool is_in_line = tracked_is_in_line(widget, style, room.width);
    struct rect track;
    bool is_shown;
    if (fits_in_line && room.width >= NARROW_ROOM && room.height >= 2 * line &&
        room.height < 3 * line) {
        is_shown = draw_beside(widget, style, &track);
    } else if (is_in_line && room.height < 2 * line) {
        is_shown = tracked_draw_ends(widget, style, &track);
        track = rect_inset(track, 0, room.height >= USUAL_SIZE ? 1 : 0);
    } else {
        is_shown = tracked_draw_head(widget, style, style->measures.least_plot, &track);
    }
    draw_plot(widget, &style->view->ink, track);
    return is_shown;
}

const struct widget_kind graph_widget = {
    .name = "graph",
    .arguments = "LABEL NUMBER",
    .argument_count = 2,
    .is_ruled = true,
    .read = read_graph,
    .widths = tracked_widths,
    .heights = heights,
    .draw = draw,
};
