/* Finds the size at which a text suits its room. */
#pragma once

#include "render/text/set_box.h"

/* Sets the largest size, up to `most`, at which all the text fits. Returns false if there is none,
 * and then sets the font's own. */
bool sizing_fit(struct text_style *style, const struct text *text, enum wrap wrap, struct size room,
                int most);

/* If a letter would be cut through, takes the largest size at which none is. A bitmap font that has
 * no such size gives way to one of lcd's own faces. */
void sizing_stand_whole(struct text_style *style, const struct text *text,
                        const struct box_layout *layout, struct size room);
