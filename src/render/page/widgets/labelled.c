#include "render/page/widgets/labelled.h"

struct passage label_of(const struct widget *widget, const struct page_style *style)
{
    return widget_passage(&widget->label, style, WEIGHT_PLAIN);
}

struct passage amount_of(const struct widget *widget, const struct page_style *style)
{
    return widget_passage(&widget->text, style, WEIGHT_BOLD);
}

static int label_width(const struct widget *widget, const struct page_style *style)
{
    return passage_width(&style->view->typeface, label_of(widget, style));
}

/* A word or two, such as a state, is kept whole like a number. */
static bool is_firm(const struct text *amount)
{
    enum { LONGEST_STATE = 12 };
    return amount->count <= LONGEST_STATE || text_is_figures(amount);
}

static struct widths amount_widths(const struct widget *widget, const struct page_style *style)
{
    struct passage amount = amount_of(widget, style);
    const int room = style->view->ink.size.width - 2 * style->measures.margin;
    struct widths needed = widget_text_widths(amount, style);
    if (is_firm(&widget->text) && !text_is_figures(&widget->text)) {
        const int actual = passage_width(&style->view->typeface, amount);
        needed = (struct widths){.least = MIN(actual, room), .firm = actual, .whole = actual};
    }
    amount.text = &widget->widest;
    const int widest = passage_width(&style->view->typeface, amount);
    needed.firm = MAX(needed.firm, widest);
    needed.whole = MAX(needed.whole, widest);
    return needed;
}

static int with_gap(int width, const struct page_style *style)
{
    return width ? width + style->measures.gap : 0;
}

struct widths labelled_widths(const struct widget *widget, const struct page_style *style)
{
    const int room = style->view->ink.size.width - 2 * style->measures.margin;
    const int label = label_width(widget, style);
    const struct widths amount = amount_widths(widget, style);
    return (struct widths){
        .least = MAX(MIN(label, room), amount.least),
        .firm = with_gap(label, style) + amount.firm,
        .whole = with_gap(label, style) + amount.whole,
    };
}

static int line_of(const struct widget *widget, const struct page_style *style)
{
    const int label = passage_line(label_of(widget, style));
    const int amount = passage_line(amount_of(widget, style));
    return MAX(label, amount);
}

static int label_height(const struct widget *widget, const struct page_style *style, int width)
{
    enum { MOST_LINES = 2 };
    const struct passage label = label_of(widget, style);
    const int height = widget_text_height(label, style, width);
    const int most = MOST_LINES * passage_line(label);
    return widget->label.count ? MIN(height, most) : 0;
}

static struct heights pair_heights(const struct widget *widget, const struct page_style *style,
                                   int width, bool is_stacked)
{
    const struct widths needed = labelled_widths(widget, style);
    const int line = line_of(widget, style);
    struct heights heights = {.least = line};
    if (width >= needed.whole && !is_stacked)
        return heights;
    const struct passage amount = amount_of(widget, style);
    const int label = label_height(widget, style, width);
    heights.whole = label + widget_text_height(amount, style, width);
    if (style->is_squeezed || (width >= needed.firm && !is_stacked))
        return heights;
    heights.least = is_firm(&widget->text) ? heights.whole : label + passage_line(amount);
    return heights;
}

struct heights labelled_heights(const struct widget *widget, const struct page_style *style,
                                int width)
{
    return pair_heights(widget, style, width, widget->is_stacked);
}

static bool write_label(const struct widget *widget, const struct page_style *style,
                        struct rect place)
{
    return view_write(style->view, label_of(widget, style),
                      (struct placement){.place = place, .is_still = true});
}

static bool write_amount(const struct widget *widget, const struct page_style *style,
                         struct rect place)
{
    return view_write(style->view, amount_of(widget, style),
                      (struct placement){.place = place, .align = ALIGN_RIGHT});
}

static struct rect middle_of(struct rect place, int height)
{
    height = MIN(height, place.size.height);
    return rect_make(place.at.x, place.at.y + (place.size.height - height + 1) / 2,
                     place.size.width, height);
}

static bool draw_stacked(const struct widget *widget, const struct page_style *style,
                         struct rect place)
{
    const struct passage amount = amount_of(widget, style);
    const int whole_label = label_height(widget, style, place.size.width);
    const int label = MIN(whole_label, place.size.height - passage_line(amount));
    place = middle_of(place, label + widget_text_height(amount, style, place.size.width));
    const bool has_label =
        write_label(widget, style, rect_make(place.at.x, place.at.y, place.size.width, label));
    place.at.y += label;
    place.size.height -= label;
    return write_amount(widget, style, place) && has_label;
}

/* Where both cannot be whole, the label gives way to a number, and to words by up to half the line.
 */
static bool draw_side_by_side(const struct widget *widget, const struct page_style *style,
                              struct rect place)
{
    enum { LEAST_LABEL_DIGITS = 2 };
    const int label = with_gap(label_width(widget, style), style);
    const int amount = passage_width(&style->view->typeface, amount_of(widget, style));
    const int firm_label = text_is_figures(&widget->text)
                               ? LEAST_LABEL_DIGITS * style->measures.digit + style->measures.gap
                               : place.size.width / 2;
    const int left = MIN(label, MAX(place.size.width - amount, firm_label));
    place = middle_of(place, line_of(widget, style));
    const bool has_label = write_label(
        widget, style,
        rect_make(place.at.x, place.at.y, left - style->measures.gap, place.size.height));
    place.at.x += left;
    place.size.width -= left;
    return write_amount(widget, style, place) && has_label;
}

static bool draw_pair(const struct widget *widget, const struct page_style *style,
                      struct rect place, bool is_stacked)
{
    const int label_line = widget->label.count ? passage_line(label_of(widget, style)) : 0;
    const bool has_two_lines =
        place.size.height >= label_line + passage_line(amount_of(widget, style));
    const bool is_too_wide = labelled_widths(widget, style).whole > place.size.width;
    if (has_two_lines && (is_stacked || is_too_wide))
        return draw_stacked(widget, style, place);
    return draw_side_by_side(widget, style, place);
}

bool labelled_draw(const struct widget *widget, const struct page_style *style, struct rect place)
{
    return draw_pair(widget, style, place, widget->is_stacked);
}

struct widths tracked_widths(const struct widget *widget, const struct page_style *style)
{
    struct widths needed = labelled_widths(widget, style);
    needed.lead = with_gap(label_width(widget, style), style);
    needed.trail = with_gap(amount_widths(widget, style).firm, style);
    needed.firm = needed.lead + style->measures.least_track + needed.trail;
    needed.whole = needed.firm;
    return needed;
}

bool tracked_is_in_line(const struct widget *widget, const struct page_style *style, int width)
{
    return style->is_squeezed || (width >= widget->widths.firm && !widget->is_stacked);
}

struct heights tracked_heights(const struct widget *widget, const struct page_style *style,
                               int width, int track_height)
{
    if (tracked_is_in_line(widget, style, width))
        return (struct heights){.least = line_of(widget, style)};
    return (struct heights){.least =
                                pair_heights(widget, style, width, false).least + track_height};
}

bool tracked_draw_ends(const struct widget *widget, const struct page_style *style,
                       struct rect *track)
{
    const int gap = style->measures.gap;
    const struct rect place = widget->place;
    /* The track gives way to the label down to a stub, and to the amount altogether. */
    const int stub = style->measures.least_track / 2;
    const int for_amount =
        MIN(widget->widths.trail + MIN(widget->widths.lead, stub), place.size.width);
    const int for_ends = MAX(place.size.width - stub, for_amount);
    const int least_lead = MIN(widget->widths.lead, MIN(stub, for_ends / 3));
    const int trail = MIN(widget->widths.trail, for_ends - least_lead);
    const int lead = MIN(widget->widths.lead, for_ends - trail);
    const struct rect line = middle_of(place, line_of(widget, style));
    *track = rect_make(place.at.x + lead, place.at.y, place.size.width - lead - trail,
                       place.size.height);
    const bool has_label =
        write_label(widget, style, rect_make(line.at.x, line.at.y, lead - gap, line.size.height));
    const struct rect right =
        rect_make(rect_right(*track) + gap, line.at.y, trail - gap, line.size.height);
    return write_amount(widget, style, right) && has_label;
}

bool tracked_draw_head(const struct widget *widget, const struct page_style *style,
                       int track_height, struct rect *track)
{
    struct rect head = widget->place;
    const int needed = pair_heights(widget, style, head.size.width, false).least;
    head.size.height = MIN(needed, widget->place.size.height - track_height);
    *track = widget->place;
    track->at.y += head.size.height;
    track->size.height -= head.size.height;
    return draw_pair(widget, style, head, false);
}
