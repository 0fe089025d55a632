/* Redraws the few characters that a face draws like something else. */
#pragma once

#include "render/font/glyph.h"

enum { RETOUCHED_ROWS = 32 };

/* These keep the new dots in `words`, and leave a glyph alone that is not as they expect. */

/* Terminus writes и as it is handwritten, which is a Latin u. It gets the stems of н, and keeps any
 * mark above it. `en` is the ink of н, from the pen, and `stem` the width of that one's stems. */
void retouch_cyrillic_i(struct glyph *glyph, struct rect en, int stem,
                        uint16_t words[RETOUCHED_ROWS]);

/* Helvetica's I is its l. It gets serifs. */
void retouch_capital_i(struct glyph *glyph, uint16_t words[RETOUCHED_ROWS]);

/* In its bold the degree sign is a blot that touches the next letter. It becomes a ring. */
void retouch_degree(struct glyph *glyph, int capital_height);

/* The rectangle of a glyph's dots, from the pen on the baseline. It is empty for a blank. */
struct rect glyph_ink(const struct glyph *glyph);
/* How many dots are on side by side, from the top left of its ink. */
int glyph_stem(const struct glyph *glyph);
