#include "render/page/page.h"

#include <stdlib.h>

static void share_sizes(struct page *page, const struct page_style *style)
{
    struct widget *const end = page->widgets + page->count;
    for (struct widget *widget = page->widgets; widget < end; widget++)
        widget->shared_size = UNLIMITED;
    for (const struct widget *widget = page->widgets; widget < end; widget++) {
        if (!widget->kind->largest_size || widget->is_left_out || rect_is_empty(widget->place))
            continue;
        const int size = widget->kind->largest_size(widget, style);
        for (struct widget *other = page->widgets; other < end; other++)
            if (other->kind == widget->kind && other->row == widget->row)
                other->shared_size = MIN(other->shared_size, size);
    }
}

static bool table_is_ruled(const struct node *stack, const struct node *row)
{
    for (const struct node *other = stack->first; other; other = other->next)
        if (other->is_ruled && (other == row || rows_are_alike(row, other)))
            return true;
    return false;
}

/* So that nobody takes a value for the next label's. It runs on through the rows of a table. */
static void draw_rules(const struct node *stack, const struct page_style *style)
{
    for (const struct node *row = stack->first; row; row = row->next) {
        const bool goes_on = row->next && rows_are_alike(row, row->next);
        const int bottom = goes_on ? row->next->place.at.y + 1 : rect_bottom(row->place) - 1;
        for (const struct node *cell = row->first; cell; cell = cell->next) {
            if (!node_ends_group(cell) || !table_is_ruled(stack, row))
                continue;
            const int x = rect_right(cell->place) + style->measures.gutter / 2;
            for (int y = (row->place.at.y + 1) | 1; y < bottom; y += 2)
                canvas_set(&style->view->ink, x, y);
        }
    }
}

void page_draw(struct view *view, struct page *page)
{
    struct widget *const end = page->widgets + page->count;
    for (const struct widget *widget = page->widgets; widget < end; widget++)
        if (text_is_beyond_latin(&widget->label))
            view->typeface.avoids_latin_only = true;
    struct tree *tree = must_allocate(sizeof *tree);
    const struct page_style style = layout_page(page, view, tree);
    share_sizes(page, &style);
    for (struct widget *widget = page->widgets; widget < end; widget++) {
        if (widget->is_left_out || widget->is_blank)
            continue;
        widget->is_left_out = rect_is_empty(widget->place) || !widget->kind->draw(widget, &style);
    }
    for (int i = 0; i < tree->count; i++)
        if (tree->nodes[i].type == NODE_STACK)
            draw_rules(&tree->nodes[i], &style);
    free(tree);
}
