/* Gives each item of a page its place. The result depends on the kinds of item, their labels and
 * the script, and not on their values, so that nothing jumps when those change. */
#pragma once

#include "render/page/easel.h"
#include "render/page/item.h"

enum { ITEM_GAP = 4 }; /* between things that stand side by side */

struct page_style {
    int size;     /* of the type */
    bool stacked; /* the page is narrow, so labels have a line of their own */
};

struct page_style layout_page(struct item_list *list, const struct easel *easel);
