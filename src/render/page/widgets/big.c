/* big TEXT: a number or a few words, as large as the room allows. */
#include "render/page/figures.h"
#include "render/page/widget.h"

enum { LARGEST_WORDS = 64 };

static int read_big(struct widget *widget, const char *const *arguments,
                    const struct widget_inputs *inputs, struct error *error)
{
    enum { LONGEST_WITH_UNIT = 6 };
    const struct text *text = &widget->text;
    if (widget_read_line(inputs, arguments[0], &widget->text, error))
        return error->status;
    /* "U2" is a name, and "5°C" and "9 km/h" are numbers. */
    const uint32_t first = text->count ? text->chars[0].character : 0;
    const bool starts_as_number = (first >= '0' && first <= '9') || first == '-';
    const bool starts_as_word = (first | 0x20) >= 'a' && (first | 0x20) <= 'z';
    const bool is_short = text->count <= LONGEST_WITH_UNIT;
    if ((text_is_figures(text) && !starts_as_word) || (starts_as_number && is_short))
        widget->widest = text_widest_like(text);
    return 0;
}

static bool is_number(const struct widget *widget)
{
    return widget->widest.count > 0;
}

/* It should stand out from the page's own type by a third at least, and more where there is height.
 */
static struct widths widths(const struct widget *widget, const struct page_style *style)
{
    const struct text *text = is_number(widget) ? &widget->widest : &widget->text;
    struct widths needed = widget_text_widths(widget_passage(text, style, WEIGHT_BOLD), style);
    const int room = style->view->ink.size.width - 2 * style->measures.margin;
    const bool is_portrait = room_is_portrait(style->view->ink.size);
    const int wanted = is_portrait ? 2 * needed.least : 4 * needed.least / 3;
    needed.least = MAX(needed.least, MIN(wanted, room));
    needed.firm = needed.least;
    needed.whole = is_number(widget) ? needed.least : 2 * needed.least;
    return needed;
}

static struct heights heights(const struct widget *widget, const struct page_style *style,
                              int width)
{
    const int line = passage_line(widget_passage(&widget->text, style, WEIGHT_BOLD));
    const int size = style->measures.size;
    struct heights needed = {
        .least = MAX(line, size + size / 2), .stretch = STRETCH_FOR_PICTURES, .most = UNLIMITED};
    if (is_number(widget))
        needed.most = figures_useful_height(&style->view->typeface, &widget->widest, width);
    else if (!style->is_squeezed)
        needed.least =
            MAX(line, 2 * size); /* so that long words wrap, and are no smaller than others */
    return needed;
}

static struct passage as_words(const struct widget *widget, int size)
{
    return (struct passage){
        .text = &widget->text, .size = size, .weight = WEIGHT_DISPLAY, .least = SMALLEST_FACE + 1};
}

static int largest_size(const struct widget *widget, const struct page_style *style)
{
    const struct typeface *typeface = &style->view->typeface;
    const struct size room = widget->place.size;
    const int size = is_number(widget) ? figures_fit(typeface, &widget->widest, room) : 0;
    if (size || !widget->text.count)
        return size ? size : UNLIMITED;
    if (is_number(widget)) {
        struct passage widest = as_words(widget, LARGEST_SIZE);
        widest.text = &widget->widest;
        return passage_fit(typeface, widest, room).size;
    }
    /* A few steps of size, so that names of about one length get the same. */
    return passage_fit(typeface,
                       as_words(widget, smaller_size(MIN(room.height, LARGEST_WORDS) + 1)), room)
        .size;
}

static int useful_width(const struct widget *widget, const struct page_style *style, int height)
{
    if (!is_number(widget))
        return UNLIMITED;
    return figures_useful_width(&style->view->typeface, &widget->widest, height);
}

static bool draw(const struct widget *widget, const struct page_style *style)
{
    const enum align align = widget->align == ALIGN_UNSAID ? ALIGN_CENTER : widget->align;
    if (is_number(widget) && widget->shared_size > LARGEST_SIZE) {
        figures_draw(style->view, &widget->text, widget->shared_size, widget->place, align);
        return true;
    }
    /* Words run, if they may, before they would be smaller than the page's own. */
    struct passage passage = as_words(widget, widget->shared_size);
    if (style->view->may_run && !is_number(widget)) {
        passage.size = MAX(passage.size, style->measures.size);
        passage.least = style->measures.size;
    }
    return view_write(style->view, passage,
                      (struct placement){.place = widget->place, .align = align});
}

const struct widget_kind big_widget = {
    .name = "big",
    .arguments = "TEXT",
    .argument_count = 1,
    .is_centred = true,
    .is_ruled = true,
    .read = read_big,
    .widths = widths,
    .heights = heights,
    .draw = draw,
    .useful_width = useful_width,
    .largest_size = largest_size,
};
