/* image FILE: dot for dot if it fits, and else shrunk. */
#include "render/image/fit.h"
#include "render/page/widget.h"

static int read_image(struct widget *widget, const char *const *arguments,
                      const struct widget_inputs *inputs, struct error *error)
{
    return inputs->load_image(inputs->context, arguments[0], &widget->image, error);
}

/* A blank one keeps the place of a square, as for an album's cover. */
static struct size size_of(const struct widget *widget)
{
    enum { BLANK_SIDE = 256 };
    return widget->is_blank ? (struct size){BLANK_SIDE, BLANK_SIDE} : image_size(&widget->image);
}

static int width_at(const struct widget *widget, int height)
{
    const struct size image = size_of(widget);
    return CLAMP(image.width * height / image.height, 1, image.width);
}

static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    const bool is_tall = room_is_portrait(style->view->ink.size); /* so there is room above */
    const int least = MIN(size_of(widget).width, style->measures.least_icon * (is_tall ? 3 : 1));
    return (struct widths){.least = least, .firm = least, .whole = least};
}

static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    const struct size image = size_of(widget);
    const int line = style->measures.size;
    return (struct heights){
        .least = MIN(image.height, line + line / 2),
        .stretch = STRETCH_FOR_PICTURES,
        .most = MIN(image.height, divide_up(image.height * width, image.width)),
    };
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    const struct rect place = widget->place;
    struct enhancer enhancer = {0};
    const struct fitting fitting = {
        .frame = place.size,
        .fit = FIT_IF_LARGER,
        .dither = DITHER_FLOYD,
        .enhancer = &enhancer,
    };
    struct fitted fitted;
    image_fit(&widget->image, &fitting, &fitted);
    const struct point at = {place.at.x + (place.size.width - fitted.ink.size.width) / 2,
                             place.at.y + (place.size.height - fitted.ink.size.height) / 2};
    canvas_paste(&style->view->ink, at, &fitted.ink);
    return true;
}

const struct widget_kind image_widget = {
    .name = "image",
    .arguments = "FILE",
    .argument_count = 1,
    .takes = TAKES_FILE,
    .is_centred = true,
    .read = read_image,
    .widths = widths,
    .heights = heights,
    .draw = draw,
    .width_at = width_at,
    .width_divisor = 2,
};
