/* Finds a page's size of type, and gives each widget its place.
 *
 * Only labels and numbers decide, with room kept for their ordinary changes. Words make do with
 * the room that is left. So a page holds still while its values change. */
#pragma once

#include "render/page/tree.h"

struct page {
    struct widget *widgets;
    int count;
    int size; /* of the type, if the user has chosen one; else 0 */
    enum align align;
    bool is_negative; /* the glass */
};

/* Marks the widgets that have no room as left out. */
struct page_style layout_page(struct page *page, struct view *view, struct tree *tree);
