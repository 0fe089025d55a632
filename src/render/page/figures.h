/* Large numbers. They are sized by their ink, since digits leave much of a line empty. */
#pragma once

#include "render/page/view.h"

/* `model` is the widest that the number can become, so that its size does not depend on its digits.
 * Gives the largest size that fits the room, or 0 if that would not be large. */
int figures_fit(const struct typeface *typeface, const struct text *model, struct size room);

/* The height beyond which more room would not make it larger, at that width. */
int figures_useful_height(const struct typeface *typeface, const struct text *model, int width);
/* And the other way round. */
int figures_useful_width(const struct typeface *typeface, const struct text *model, int height);

/* With a size of 0 it is set in the usual bold type. Returns false if there was no room. */
bool figures_draw(struct view *view, const struct text *number, int size, struct rect place,
                  enum align align);
