#include "render/page/layout.h"

#include "render/page/heights.h"
#include "render/page/widths.h"

/* Sizes to try, from the largest down. */
struct attempt {
    int largest;
    int least;
    bool is_unfolded;
    bool is_squeezed;
};

/* What was asked to stand side by side does so, until its type would be unpleasantly small. Things
 * are cut only where not even the least face keeps them whole. */
static const struct attempt wide_attempts[] = {
    {.largest = 12, .least = 8},
    {.largest = 12, .least = 8, .is_unfolded = true},
    {.largest = 7, .least = 7},
    {.largest = 7, .least = 7, .is_unfolded = true},
    {.largest = 6, .least = 6},
    {.largest = 6, .least = 6, .is_unfolded = true},
    {.largest = 8, .least = 6, .is_squeezed = true},
    {0},
};

/* In portrait there is height to spare. */
static const struct attempt narrow_attempts[] = {
    {.largest = 12, .least = 12},
    {.largest = 12, .least = 10, .is_unfolded = true},
    {.largest = 10, .least = 8},
    {.largest = 9, .least = 7, .is_unfolded = true},
    {.largest = 7, .least = 6},
    {.largest = 6, .least = 6, .is_unfolded = true},
    {.largest = 8, .least = 6, .is_squeezed = true},
    {0},
};

/* Measuring a width opens fonts, so a size whose rows are too high anyway is not measured. */
static bool has_height_for_rows(const struct tree *tree, const struct page_style *style)
{
    const struct size room = style->view->ink.size;
    int lines = 0;
    for (const struct node *row = tree->nodes[0].first; row; row = row->next)
        lines += row->is_picture ? 0 : 1;
    return lines * style->measures.size <= room.height;
}

static bool arrange(struct tree *tree, const struct page_style *style, bool grows_pictures,
                    bool stacks_alike)
{
    const bool has_widths = widths_arrange(tree, style, grows_pictures, stacks_alike);
    const bool has_heights = heights_arrange(tree, style);
    return has_heights && (has_widths || style->is_squeezed);
}

/* A picture's width follows from the height of its row, and so takes a second pass. */
static bool try_style(struct tree *tree, const struct page_style *style)
{
    if (!has_height_for_rows(tree, style))
        return false;
    bool stacks_alike = !style->is_squeezed;
    if (!arrange(tree, style, false, stacks_alike)) {
        stacks_alike = false;
        if (!arrange(tree, style, false, stacks_alike))
            return false;
    }
    bool has_attached = false;
    for (int i = 0; i < tree->count; i++)
        has_attached = has_attached || tree->nodes[i].is_attached;
    return !has_attached || arrange(tree, style, true, stacks_alike) ||
           arrange(tree, style, false, stacks_alike);
}

/* The smallest faces never stand beside a script that cannot shrink with them. */
static int least_size(const struct page *page, const struct view *view)
{
    const int room = MAX(view->ink.size.height, SMALLEST_FACE);
    if (page->size)
        return MIN(page->size, room);
    for (const struct widget *widget = page->widgets; widget < page->widgets + page->count;
         widget++) {
        const int label = passage_line((struct passage){.text = &widget->label});
        const int text = passage_line((struct passage){.text = &widget->text});
        if (MAX(label, text) > SMALLEST_FACE)
            return MIN(SMALLEST_FACE + 1, room);
    }
    return SMALLEST_FACE;
}

static bool try_attempt(struct page *page, struct attempt attempt, struct tree *tree,
                        struct page_style *style)
{
    tree_build(tree, page->widgets, page->count, attempt.is_unfolded, page->align);
    style->is_squeezed = attempt.is_squeezed;
    const int least =
        page->size ? attempt.least : MAX(attempt.least, least_size(page, style->view));
    for (int size = attempt.largest; size >= least; size = smaller_size(size)) {
        style->measures = measures_for(size);
        if (try_style(tree, style))
            return true;
    }
    return false;
}

static bool find_style(struct page *page, struct tree *tree, struct page_style *style)
{
    const struct size room = style->view->ink.size;
    const int set = least_size(page, style->view);
    const struct attempt set_attempts[] = {
        {.largest = set, .least = set},
        {.largest = set, .least = set, .is_unfolded = true},
        {.largest = set, .least = set, .is_squeezed = true},
        {0},
    };
    const struct attempt *attempt = room_is_portrait(room) ? narrow_attempts : wide_attempts;
    if (page->size)
        attempt = set_attempts;
    for (; attempt->largest; attempt++)
        if (try_attempt(page, *attempt, tree, style))
            return true;
    return false;
}

/* The last row, or if that has columns, the last row of the highest. */
static const struct node *lowest_row(const struct tree *tree)
{
    const struct node *stack = tree->nodes;
    for (;;) {
        const struct node *row = stack->first;
        while (row->next)
            row = row->next;
        if (row->first->widget)
            return row;
        stack = row->first;
        for (const struct node *column = row->first; column; column = column->next)
            if (column->heights.least >= stack->heights.least)
                stack = column;
    }
}

/* The first row stays, however little of it shows. */
static void leave_out_rows(struct page *page, struct tree *tree, struct page_style *style)
{
    style->measures = measures_for(least_size(page, style->view));
    style->is_squeezed = true;
    for (;;) {
        tree_build(tree, page->widgets, page->count, false, page->align);
        if (arrange(tree, style, false, false))
            return;
        const struct node *row = lowest_row(tree);
        if (row == tree->nodes[0].first)
            return;
        for (const struct node *cell = row->first; cell; cell = cell->next)
            cell->widget->is_left_out = true;
    }
}

struct page_style layout_page(struct page *page, struct view *view, struct tree *tree)
{
    struct page_style style = {
        .view = view, .has_set_size = page->size != 0, .is_negative = page->is_negative};
    if (find_style(page, tree, &style))
        return style;
    leave_out_rows(page, tree, &style);
    if (!find_style(page, tree, &style))
        leave_out_rows(page, tree, &style);
    return style;
}
