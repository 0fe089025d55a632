/* The items that have a label: values, bars and graphs. */
#pragma once

#include "render/page/layout.h"

void gauge_draw(struct easel *easel, const struct item_list *list, const struct page_item *item,
                struct page_style style);
