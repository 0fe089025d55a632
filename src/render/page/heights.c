#include "render/page/heights.h"

#include "render/page/share.h"
#include "render/page/widths.h"

enum { GAP_AMONG_PICTURES = 2 };

static void measure_widget(struct node *node, const struct page_style *style, bool is_attached)
{
    const struct widget *widget = node->widget;
    const int width = is_attached ? widths_picture_limit(widget, style) : node->place.size.width;
    struct heights *needed = &node->heights;
    *needed = widget->kind->heights(widget, style, MAX(width, 1));
    needed->padded = MAX(needed->padded, needed->least);
    needed->whole = MAX(needed->whole, needed->padded);
}

static void measure_row(struct node *row)
{
    struct heights *needed = &row->heights;
    *needed = (struct heights){0};
    for (const struct node *cell = row->first; cell; cell = cell->next) {
        needed->least = MAX(needed->least, cell->heights.least);
        needed->padded = MAX(needed->padded, cell->heights.padded);
        needed->whole = MAX(needed->whole, cell->heights.whole);
        needed->stretch = MAX(needed->stretch, cell->heights.stretch);
        needed->most = MAX(needed->most, cell->heights.most);
    }
}

/* A column stretches to spread its rows, as the page does. */
static void measure_stack(struct node *stack, const struct page_style *style)
{
    struct heights *needed = &stack->heights;
    *needed = (struct heights){.stretch = STRETCH_FOR_WORDS};
    for (const struct node *row = stack->first; row; row = row->next) {
        needed->least += row->heights.least;
        needed->padded += row->heights.padded;
        needed->whole += row->heights.whole;
        needed->stretch = MAX(needed->stretch, row->heights.stretch);
        needed->most += MAX(row->heights.most, row->heights.whole);
        if (row->next)
            needed->most += style->measures.size / 3;
    }
}

static bool has_picture(const struct node *row)
{
    for (const struct node *cell = row->first; cell; cell = cell->next)
        if (cell->is_picture && cell->heights.stretch)
            return true;
    return false;
}

/* Bands reach the edge of the page, and so may pictures. */
static bool needs_margin(const struct node *row, bool is_page)
{
    return is_page && !row->spans && !has_picture(row);
}

struct spread {
    struct share shares[MAX_WIDGETS];
    int gap;
    int spare;
};

static void spread_rows(const struct node *stack, int gaps, int widest_gap, struct spread *spread)
{
    struct share *shares = spread->shares;
    enum stretch eagerest = STRETCH_NONE;
    spread->spare = stack->place.size.height;
    int i = 0;
    for (const struct node *row = stack->first; row; row = row->next, i++) {
        shares[i] = (struct share){.size = row->heights.least, .most = row->heights.padded};
        spread->spare -= row->heights.least;
        eagerest = MAX(eagerest, row->heights.stretch);
    }
    spread->spare = share_out(shares, stack->count, MAX(spread->spare, 0));
    const int least_gap = MIN(GAP_AMONG_PICTURES, widest_gap);
    const int usual_gap = MIN(spread->spare / gaps / 2, least_gap);
    i = 0;
    for (const struct node *row = stack->first; row; row = row->next, i++)
        shares[i].most = row->heights.whole;
    spread->spare = share_out(shares, stack->count, spread->spare);
    spread->gap = MIN(usual_gap, spread->spare / gaps);
    i = 0;
    for (const struct node *row = stack->first; row; row = row->next, i++)
        if (row->heights.stretch == eagerest)
            shares[i].most = row->heights.most;
    spread->spare = share_out(shares, stack->count, spread->spare - spread->gap * gaps);
    const int wider = MIN(spread->spare / gaps, widest_gap - spread->gap);
    spread->gap += wider;
    spread->spare -= wider * gaps;
}

/* Titles at the top stay there, and the rest is centred below them. */
static void share_stack(struct node *stack, const struct page_style *style, bool is_page)
{
    const struct node *last = stack->first;
    while (last->next)
        last = last->next;
    const int above = needs_margin(stack->first, is_page) ? 1 : 0;
    const int below = needs_margin(last, is_page) ? 1 : 0;
    const int gaps = stack->count - 1 + above + below;
    const bool has_pictures = stack->heights.stretch == STRETCH_FOR_PICTURES;
    const int widest_gap =
        gaps ? MAX(style->measures.size / (has_pictures ? 4 : 2), GAP_AMONG_PICTURES) : 0;
    struct spread spread;
    spread_rows(stack, MAX(gaps, 1), widest_gap, &spread);
    int y = stack->place.at.y + above * spread.gap;
    int centring = (spread.spare + 1) / 2;
    const struct share *share = spread.shares;
    for (struct node *row = stack->first; row; row = row->next, share++) {
        const bool is_footer = row == last && row->spans && stack->count > 1;
        if (!row->spans) {
            y += centring;
            centring = 0;
        }
        row->place.at.y = is_footer ? MAX(y, rect_bottom(stack->place) - share->size) : y;
        row->place.size.height = share->size;
        y += share->size + spread.gap;
    }
}

static bool is_in_attached_column(const struct tree *tree, const struct node *cell)
{
    for (const struct node *stack = tree->nodes; stack < cell; stack++)
        for (const struct node *row = stack->first; row && stack->is_attached; row = row->next)
            if (row->first == cell && row->count == 1)
                return true;
    return false;
}

bool heights_arrange(struct tree *tree, const struct page_style *style)
{
    struct node *const page = tree->nodes;
    for (int i = tree->count - 1; i >= 0; i--) {
        struct node *node = &tree->nodes[i];
        if (node->type == NODE_WIDGET)
            measure_widget(node, style,
                           node->is_attached ||
                               (node->is_picture && is_in_attached_column(tree, node)));
        else if (node->type == NODE_ROW)
            measure_row(node);
        else
            measure_stack(node, style);
    }
    for (struct node *node = page; node < tree->nodes + tree->count; node++) {
        if (node->type == NODE_STACK && node->first)
            share_stack(node, style, node == page);
        for (struct node *cell = node->first; cell && node->type == NODE_ROW; cell = cell->next) {
            cell->place.at.y = node->place.at.y;
            cell->place.size.height = node->place.size.height;
        }
        if (node->widget)
            node->widget->place = rect_intersect(node->place, page->place);
    }
    return page->heights.least <= page->place.size.height;
}
