/* value LABEL TEXT */
#include "render/page/widgets/labelled.h"

static int read_value(struct widget *widget, const char *const *arguments,
                      const struct widget_inputs *inputs, struct error *error)
{
    if (widget_read_line(inputs, arguments[0], &widget->label, error))
        return error->status;
    return widget_read_line(inputs, arguments[1], &widget->text, error);
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    return labelled_draw(widget, style, widget->place);
}

const struct widget_kind value_widget = {
    .name = "value",
    .arguments = "LABEL TEXT",
    .argument_count = 2,
    .is_ruled = true,
    .read = read_value,
    .widths = labelled_widths,
    .heights = labelled_heights,
    .draw = draw,
};
