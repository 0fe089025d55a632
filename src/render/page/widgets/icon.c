/* icon NAME */
#include "render/page/widget.h"

static int read_icon(struct widget *widget, const char *const *arguments,
                     const struct widget_inputs *inputs, struct error *error)
{
    return icon_find(inputs->faces, arguments[0], &widget->icon, error);
}

static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    /* In portrait, one that would be small in a column of its own goes above instead. */
    const bool is_tall = !widget->is_beside_words && room_is_portrait(style->view->ink.size);
    const int side = style->measures.least_icon * (is_tall ? 2 : 1);
    return (struct widths){.least = side, .firm = side, .whole = side};
}

/* Beside words it is as high as they make the row. */
static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    return (struct heights){
        .least = style->measures.least_icon,
        .padded = MAX(style->measures.least_icon, ICON_USUAL_SIZE),
        .stretch = widget->is_beside_words ? STRETCH_NONE : STRETCH_FOR_PICTURES,
        .most = widget->is_beside_words ? 0 : width,
    };
}

static int width_at(const struct widget *widget, int height)
{
    (void)widget;
    return height;
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    const int height = widget->place.size.height;
    const bool is_large = height > 2 * ICON_USUAL_SIZE; /* and can spare a margin */
    const struct rect square = widget_square(widget->place, is_large ? height - 4 : height);
    if (square.size.width < FONT_MIN_SIZE)
        return false;
    struct canvas part;
    canvas_init(&part, square.size);
    icon_draw(&widget->icon, (struct point){0, 0}, square.size.width, &part);
    canvas_paste(&style->view->ink, square.at, &part);
    return true;
}

const struct widget_kind icon_widget = {
    .name = "icon",
    .arguments = "NAME",
    .argument_count = 1,
    .takes = TAKES_ICON,
    .is_centred = true,
    .read = read_icon,
    .widths = widths,
    .heights = heights,
    .draw = draw,
    .width_at = width_at,
    .width_divisor = 3,
};
