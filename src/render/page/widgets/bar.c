/* bar LABEL AMOUNT: how full something is. */
#include "picture/shapes.h"
#include "render/numbers/share.h"
#include "render/page/widgets/labelled.h"

#include <ctype.h>
#include <math.h>

/* A part is no longer than its whole, except that it may have a smaller unit: 900M of 4G. */
static void print_widest(const char *amount, bool is_share, struct buffer *out)
{
    const char *slash = strchr(amount, '/');
    if (!is_share || !slash || strchr(slash + 1, '/')) {
        buffer_add_text(out, "000%");
        return;
    }
    const char *whole = slash + 1;
    const bool is_short_size =
        strlen(whole) < strlen("000M") && isalpha((unsigned char)whole[strlen(whole) - 1]);
    buffer_print(out, "%s/%s", is_short_size ? "000M" : whole, whole);
}

static int read_bar(struct widget *widget, const char *const *arguments,
                    const struct widget_inputs *inputs, struct error *error)
{
    const char *amount = arguments[1] + strspn(arguments[1], " ");
    double percent;
    const bool is_share = share_read(amount, &percent);
    widget->percent = is_share ? CLAMP(percent, 0, 100) : NAN;
    const bool is_bare = is_share && !amount[strspn(amount, " +-.,0123456789")];
    struct buffer shown = {0};
    struct buffer widest = {0};
    buffer_print(&shown, "%s%s", amount, is_bare ? "%" : "");
    print_widest(amount, is_share, &widest);
    int status = widget_read_line(inputs, arguments[0], &widget->label, error);
    if (!status)
        status = widget_read_line(inputs, buffer_text(&shown), &widget->text, error);
    if (!status)
        status = widget_read_line(inputs, buffer_text(&widest), &widget->widest, error);
    buffer_free(&shown);
    buffer_free(&widest);
    return status;
}

/* With no bar, its amount has the bar's room, and leaves the others' bars as they are. */
static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    struct widget usual = *widget;
    if (isnan(widget->percent))
        usual.text = widget->widest;
    struct widths needed = tracked_widths(&usual, style);
    needed.least = MAX(needed.least, labelled_widths(widget, style).least);
    return needed;
}

static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    if (isnan(widget->percent) && tracked_is_in_line(widget, style, width))
        return labelled_heights(widget, style, width);
    return tracked_heights(widget, style, width, style->measures.bar_height);
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    const struct measures *measures = &style->measures;
    const bool is_in_line = tracked_is_in_line(widget, style, widget->place.size.width);
    /* An empty bar would read as zero. */
    if (isnan(widget->percent) && is_in_line)
        return labelled_draw(widget, style, widget->place);
    struct rect track;
    const bool is_shown =
        is_in_line ? tracked_draw_ends(widget, style, &track)
                   : tracked_draw_head(widget, style, style->measures.bar_height, &track);
    if (is_in_line) /* as high as the digits beside it */
        track.at.y += MAX(track.size.height - measures->bar_height, 0) / 2;
    /* Below its label it leaves a blank row for the next. */
    track.size.height = MIN(track.size.height, measures->bar_height - (is_in_line ? 0 : 1));
    if (!isnan(widget->percent) && !rect_is_empty(track) && track.size.width >= track.size.height)
        shape_bar(&style->view->ink, track, widget->percent);
    return is_shown;
}

const struct widget_kind bar_widget = {
    .name = "bar",
    .arguments = "LABEL AMOUNT",
    .argument_count = 2,
    .is_ruled = true,
    .read = read_bar,
    .widths = widths,
    .heights = heights,
    .draw = draw,
};
