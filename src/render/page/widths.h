/* The first half of a layout: each widget says what width it needs, and rows share theirs out. */
#pragma once

#include "render/page/tree.h"

/* Sets the x and the width of each node's place. Returns whether all have their least.
 *
 * With `grows_pictures`, a picture beside other things may be as wide as its present place is high.
 * With `stacks_alike`, if one label of a table needs a line of its own, all get one. */
bool widths_arrange(struct tree *tree, const struct page_style *style, bool grows_pictures,
                    bool stacks_alike);

/* The most that a picture beside other things gets. */
int widths_picture_limit(const struct widget *picture, const struct page_style *style);
