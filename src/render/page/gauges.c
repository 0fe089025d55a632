#include "render/page/gauges.h"

#include "picture/shapes.h"
#include "render/plot.h"

#include <math.h>

enum { LEAST_PLOT = 7, LEAST_TRACK = 16, GRAPH_COLUMNS = 6 };

struct gauge {
    struct easel *easel;
    const struct item_list *list;
    const struct page_item *item;
    struct text_style type;
};

/* A number is never cut: it takes smaller type. Returns the width that it has taken. */
static int draw_amount(const struct gauge *gauge, struct rect place)
{
    const struct text *text = &gauge->item->text;
    struct text_style type = gauge->type;
    while (gauge->item->is_number && smaller_type(type.size) &&
           text_width(&type, text) > place.size.width)
        text_style_set_size(&type, smaller_type(type.size));
    const struct line line = {.text = text, .type = &type, .place = place, .align = ALIGN_RIGHT};
    easel_line(gauge->easel, &line);
    return MIN(text_width(&type, text), place.size.width);
}

static void draw_label(const struct gauge *gauge, struct rect place)
{
    const struct line line = {
        .text = &gauge->item->label, .type = &gauge->type, .place = place, .still = true};
    easel_line(gauge->easel, &line);
}

/* The label gives way to a number altogether, and to words by up to half the line. */
static void draw_both(const struct gauge *gauge, struct rect place)
{
    const int label = text_width(&gauge->type, &gauge->item->label);
    const int kept =
        gauge->item->is_number || !label ? 0 : MIN(label + ITEM_GAP, place.size.width / 2);
    struct rect right = place;
    right.at.x += kept;
    right.size.width -= kept;
    place.size.width -= draw_amount(gauge, right) + ITEM_GAP;
    draw_label(gauge, place);
}

static struct rect first_line(const struct gauge *gauge, struct rect place)
{
    place.size.height = gauge->type.height;
    return place;
}

static struct rect below_first_line(const struct gauge *gauge, struct rect place, int gap)
{
    place.at.y += gauge->type.height + gap;
    place.size.height -= gauge->type.height + gap;
    return place;
}

static bool has_two_lines(const struct gauge *gauge, const struct page_item *item)
{
    return item->place.size.height >= gauge->type.height + 1 + LEAST_PLOT;
}

/* Bars, and graphs of one line, line up with those that have the same left and right edges. */
static bool lines_up(const struct gauge *gauge, const struct page_item *other)
{
    const struct rect place = gauge->item->place;
    const bool has_track =
        other->kind == ITEM_BAR || (other->kind == ITEM_GRAPH && !has_two_lines(gauge, other));
    return has_track && other->place.at.x == place.at.x &&
           other->place.size.width == place.size.width;
}

/* Draws the label and the amount at the two ends, and gives the room between them. */
static struct rect draw_ends(const struct gauge *gauge)
{
    const struct rect place = gauge->item->place;
    int label = 0;
    int columns = 0;
    for (int i = 0; i < gauge->list->count; i++) {
        const struct page_item *other = &gauge->list->items[i];
        if (!lines_up(gauge, other))
            continue;
        label = MAX(label, text_width(&gauge->type, &other->label));
        columns = MAX(columns, other->kind == ITEM_BAR ? other->columns : GRAPH_COLUMNS);
    }
    const int amount = MIN(columns * digit_width(&gauge->type), place.size.width / 2);
    label = MIN(label, MAX(place.size.width - amount - LEAST_TRACK - 2 * ITEM_GAP, 0));
    const int left = label ? label + ITEM_GAP - 1 : 0;
    draw_label(gauge, rect_make(place.at.x, place.at.y, label, place.size.height));

    /* A number that is too long even in the least type takes from its own track. */
    const struct text_style least = easel_type(gauge->easel, SMALLEST_FACE, VARIANT_PLAIN);
    const int needed = gauge->item->is_number ? text_width(&least, &gauge->item->text) : 0;
    const int right = MIN(MAX(amount, needed), place.size.width - left);
    draw_amount(gauge, rect_make(rect_right(place) - right, place.at.y, right, place.size.height));
    return rect_make(place.at.x + left, place.at.y, place.size.width - left - right - ITEM_GAP + 1,
                     place.size.height);
}

/* As high as the digits beside it. */
static void draw_bar(const struct gauge *gauge, struct rect place)
{
    const int line = gauge->type.height;
    const int height = line < SMALLEST_HAN ? MIN(line - 1, LEAST_PLOT) : 2 * line / 3;
    const int lift = line < SMALLEST_HAN ? 1 : 0;
    place.at.y += MAX(place.size.height - height + 1 - 2 * lift, 0) / 2;
    place.size.height = MIN(height, place.size.height);
    if (place.size.width >= place.size.height)
        shape_bar(&gauge->easel->ink, place, gauge->item->percent);
}

/* The newest point is at the right, and each has a column or two. The dotted baseline shows where
 * the graph will grow. */
static void draw_plot(const struct gauge *gauge, struct rect place)
{
    enum { WIDE_PLOT = 128 };
    if (rect_is_empty(place))
        return;
    for (int x = rect_right(place) - 1; x >= place.at.x; x -= 2)
        canvas_set(&gauge->easel->ink, x, rect_bottom(place) - 1);
    const int pitch = divide_up(place.size.width, WIDE_PLOT);
    const int known = (int)BUFFER_COUNT(&gauge->item->points, double);
    const int count = MIN(known, place.size.width / pitch);
    if (!count)
        return;
    const double *points = gauge->item->points.data;
    struct plot plot = {.style = PLOT_AREA, .min = NAN, .max = NAN};
    if (gauge->item->is_percentage) {
        plot.min = 0;
        plot.max = 100;
    }
    struct canvas part;
    canvas_init(&part, (struct size){(count - 1) * pitch + 1, place.size.height});
    plot_draw(&part, plot, points + known - count, count);
    const struct point at = {rect_right(place) - part.size.width, place.at.y};
    canvas_paste(&gauge->easel->ink, at, &part);
}

void gauge_draw(struct easel *easel, const struct item_list *list, const struct page_item *item,
                struct page_style style)
{
    const struct gauge gauge = {
        .easel = easel,
        .list = list,
        .item = item,
        .type = easel_type(easel, style.size, VARIANT_PLAIN),
    };
    const struct rect place = item->place;
    if (item->kind == ITEM_GRAPH && has_two_lines(&gauge, item)) {
        draw_both(&gauge, first_line(&gauge, place));
        draw_plot(&gauge, below_first_line(&gauge, place, 1));
    } else if (item->kind == ITEM_GRAPH) {
        draw_plot(&gauge, rect_inset(draw_ends(&gauge), 0, style.size / SMALLEST_HAN));
    } else if (item->kind == ITEM_BAR && style.stacked) {
        draw_both(&gauge, first_line(&gauge, place));
        draw_bar(&gauge, below_first_line(&gauge, place, 0));
    } else if (item->kind == ITEM_BAR) {
        draw_bar(&gauge, draw_ends(&gauge));
    } else if (style.stacked) {
        draw_label(&gauge, first_line(&gauge, place));
        draw_amount(&gauge, below_first_line(&gauge, place, 0));
    } else {
        draw_both(&gauge, place);
    }
}
