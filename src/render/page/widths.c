#include "render/page/widths.h"

#include "render/page/share.h"

int widths_picture_limit(const struct widget *picture, const struct page_style *style)
{
    return MAX(style->view->ink.size.width / picture->kind->width_divisor, picture->widths.least);
}

static void set_levels(struct node *node)
{
    const struct widths *needed = &node->widget->widths;
    node->widths[LEVEL_LEAST] = needed->least;
    node->widths[LEVEL_FIRM] = MAX(needed->firm, needed->least);
    node->widths[LEVEL_PICTURES] = node->widths[LEVEL_FIRM];
    node->widths[LEVEL_WHOLE] = MAX(needed->whole, node->widths[LEVEL_FIRM]);
}

static void measure_widget(struct node *node, const struct page_style *style, bool grows_pictures)
{
    struct widget *widget = node->widget;
    widget->is_stacked = false;
    if (!grows_pictures)
        widget->widths = widget->kind->widths(widget, style);
    set_levels(node);
    node->widest = UNLIMITED;
    if (grows_pictures && widget->kind->useful_width)
        node->widest = widget->kind->useful_width(widget, style, node->place.size.height);
    if (!grows_pictures || !node->is_picture)
        return;
    const int side =
        MIN(node->place.size.height, node->heights.most ? node->heights.most : UNLIMITED);
    const int wanted = widget->kind->width_at(widget, side);
    const int limit = widths_picture_limit(widget, style);
    node->widths[LEVEL_PICTURES] = MAX(MIN(wanted, limit), widget->widths.least);
    node->widths[LEVEL_WHOLE] = node->widths[LEVEL_PICTURES];
}

static int gap_after(const struct node *cell, const struct page_style *style)
{
    if (!cell->next)
        return 0;
    return node_ends_group(cell) || !cell->widget ? style->measures.gutter : style->measures.gap;
}

static void measure_row(struct node *row, const struct page_style *style)
{
    memset(row->widths, 0, sizeof row->widths);
    for (const struct node *cell = row->first; cell; cell = cell->next)
        for (int level = 0; level < WIDTH_LEVELS; level++)
            row->widths[level] += cell->widths[level] + gap_after(cell, style);
}

/* Bars and plots start and end where the others of their column do. */
static void line_up_tracks(struct node *cell, const struct node *twin)
{
    struct widths *own = &cell->widget->widths;
    const struct widths *other = &twin->widget->widths;
    if (!own->trail || !other->trail)
        return;
    const int added = MAX(other->lead - own->lead, 0) + MAX(other->trail - own->trail, 0);
    own->lead = MAX(own->lead, other->lead);
    own->trail = MAX(own->trail, other->trail);
    own->firm += added;
    for (int level = LEVEL_FIRM; level < WIDTH_LEVELS; level++)
        cell->widths[level] = MAX(cell->widths[level], own->firm);
}

static void widen_to(struct node *cell, const struct node *twin)
{
    for (int level = 0; level < WIDTH_LEVELS; level++)
        cell->widths[level] = MAX(cell->widths[level], twin->widths[level]);
}

/* Calls `match` for each cell of a table with each cell in its column. */
static void match_columns(const struct node *stack,
                          void (*match)(struct node *cell, const struct node *twin))
{
    for (const struct node *row = stack->first; row; row = row->next) {
        for (const struct node *other = stack->first; other; other = other->next) {
            if (!rows_are_alike(row, other))
                continue;
            const struct node *twin = other->first;
            for (struct node *cell = row->first; cell && twin; cell = cell->next) {
                match(cell, twin);
                twin = twin->next;
            }
        }
    }
}

static void measure_stack(struct node *stack, const struct page_style *style)
{
    match_columns(stack, line_up_tracks);
    match_columns(stack, widen_to);
    memset(stack->widths, 0, sizeof stack->widths);
    for (struct node *row = stack->first; row; row = row->next) {
        measure_row(row, style);
        widen_to(stack, row);
    }
}

/* Each level is filled before the next is begun. What is left then makes the cells equal. */
static void share_row(struct node *row, const struct page_style *style)
{
    struct share shares[MAX_WIDGETS] = {0};
    int spare = row->place.size.width;
    for (const struct node *cell = row->first; cell; cell = cell->next)
        spare -= gap_after(cell, style);
    const struct node *second = row->first ? row->first->next : NULL;
    const bool is_pair = second && !second->next && row->first->is_attached != second->is_attached;
    for (int level = 0; level <= WIDTH_LEVELS; level++) {
        struct share *share = shares;
        for (const struct node *cell = row->first; cell; cell = cell->next, share++) {
            share->most = cell->widths[MIN(level, LEVEL_WHOLE)];
            if (level == WIDTH_LEVELS && !cell->is_attached)
                share->most = is_pair && cell->widget ? cell->widest : UNLIMITED;
        }
        spare = share_out(shares, row->count, spare);
    }
    int x = row->place.at.x + MAX(spare, 0) / 2;
    const struct share *share = shares;
    for (struct node *cell = row->first; cell; cell = cell->next, share++) {
        cell->place.at.x = x;
        cell->place.size.width = share->size;
        x += share->size + gap_after(cell, style);
    }
}

static void share_stack(struct node *stack, int margin)
{
    for (struct node *row = stack->first; row; row = row->next) {
        const bool has_margin = !row->spans && !(row->is_picture && row->count == 1);
        const int inset = has_margin ? margin : 0;
        row->place.at.x = stack->place.at.x + inset;
        row->place.size.width = stack->place.size.width - 2 * inset;
    }
}

static bool needs_two_lines(const struct node *row)
{
    for (const struct node *cell = row->first; cell; cell = cell->next) {
        const struct widget *widget = cell->widget;
        if (widget && widget->label.count && cell->place.size.width < widget->widths.firm &&
            !widget->widths.trail)
            return true;
    }
    return false;
}

/* In a wide single column, one long value does not change the look of the others. */
static void stack_labels_alike(const struct node *stack)
{
    for (const struct node *row = stack->first; row; row = row->next) {
        if (!needs_two_lines(row) || (row->count == 1 && row->place.size.width >= NARROW_ROOM))
            continue;
        for (const struct node *other = stack->first; other; other = other->next)
            for (const struct node *cell = other->first; cell && rows_are_alike(row, other);
                 cell = cell->next)
                cell->widget->is_stacked = true;
    }
}

bool widths_arrange(struct tree *tree, const struct page_style *style, bool grows_pictures,
                    bool stacks_alike)
{
    struct node *const page = tree->nodes;
    struct node *const end = tree->nodes + tree->count;
    for (int i = tree->count - 1; i >= 0; i--) {
        struct node *node = &tree->nodes[i];
        if (node->type == NODE_WIDGET)
            measure_widget(node, style, grows_pictures);
        else if (node->type == NODE_STACK)
            measure_stack(node, style);
    }
    page->place = canvas_rect(&style->view->ink);
    bool fits = true;
    for (struct node *node = page; node < end; node++) {
        if (node->type == NODE_STACK)
            share_stack(node, node == page ? style->measures.margin : 0);
        else if (node->type == NODE_ROW)
            share_row(node, style);
        else if (node->place.size.width < node->widget->widths.least)
            fits = false;
    }
    for (const struct node *node = page; node < end && stacks_alike; node++)
        if (node->type == NODE_STACK)
            stack_labels_alike(node);
    return fits;
}
