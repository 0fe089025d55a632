/* Designs a page and draws it. */
#pragma once

#include "render/page/easel.h"
#include "render/page/item.h"

/* An item that has no room is left with an empty place. */
void page_draw(struct easel *easel, struct item_list *list);
