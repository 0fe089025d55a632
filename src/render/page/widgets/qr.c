/* qr TEXT: a QR code, at a whole number of dots a module. */
#include "render/page/widget.h"

enum { QUIET_ZONES = 2 };

/* Text that no code can hold gives none, and is then reported as left out. */
static int read_qr(struct widget *widget, const char *const *arguments,
                   const struct widget_inputs *inputs, struct error *error)
{
    (void)inputs;
    struct buffer data = {0};
    buffer_add_text(&data, arguments[0]);
    const int status = qr_encode(&widget->qr, &data, error);
    buffer_free(&data);
    if (status)
        widget->qr = (struct qr){0};
    return status == EX_UNAVAILABLE ? status : 0;
}

/* One that can never fit asks for nothing, and so crowds nothing out. */
static int least_side(const struct widget *widget, const struct page_style *style)
{
    const struct size page = style->view->ink.size;
    const int side = widget->qr.side + QUIET_ZONES;
    return side <= MIN(page.width, page.height) ? side : 0;
}

static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    const int side = least_side(widget, style);
    return (struct widths){.least = side, .firm = side, .whole = side};
}

static int width_at(const struct widget *widget, int height)
{
    return widget->qr.side ? qr_side_within(&widget->qr, height) : 0;
}

static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    return (struct heights){
        .least = least_side(widget, style),
        .stretch = STRETCH_FOR_PICTURES,
        .most = width_at(widget, width),
    };
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    const int side = width_at(widget, MIN(widget->place.size.width, widget->place.size.height));
    const struct rect square = widget_square(widget->place, side);
    struct error too_small;
    if (!side || qr_draw(&widget->qr, &style->view->ink, square, &too_small))
        return false;
    if (style->is_negative)
        canvas_invert(&style->view->ink, square);
    return true;
}

const struct widget_kind qr_widget = {
    .name = "qr",
    .arguments = "TEXT",
    .argument_count = 1,
    .is_centred = true,
    .read = read_qr,
    .widths = widths,
    .heights = heights,
    .draw = draw,
    .width_at = width_at,
    .width_divisor = 2,
};
