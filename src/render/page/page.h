/* Lays a page out, and draws it. */
#pragma once

#include "render/page/layout.h"

/* Marks the widgets that could not be shown as left out. */
void page_draw(struct view *view, struct page *page);
