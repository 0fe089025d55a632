/* The second half of a layout: each widget says what height it needs at its width, and stacks share
 * theirs out. */
#pragma once

#include "render/page/tree.h"

/* Completes each node's place, and gives each widget its own. Returns whether all have their least.
 */
bool heights_arrange(struct tree *tree, const struct page_style *style);
