/* A font for drawing: anything that FreeType reads. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "render/font/glyph.h"

enum { FONT_MIN_SIZE = 4, FONT_MAX_SIZE = 256, FONT_USUAL_SIZE = 16 };

struct font;

/* `index` is its place in a file that has several. */
int font_open(const char *path, int index, struct font **font, struct error *error);
void font_close(struct font *font);

/* How a font is brought to a size: by asking it for one of its own, and stretching that. */
struct font_sizing {
    int own;
    int from; /* lengths are multiplied by `to` and divided by this */
    int to;
    int trim;      /* dots by which its line is higher than its letters need */
    bool is_clean; /* no dot is lost, and all are stretched alike */
};

/* `size` may be 0, for the font's own. */
struct font_sizing font_sizing(struct font *font, int size);

/* `own_size` is that of a sizing. The glyph is valid until the next one; NULL if it has none. */
const struct glyph *font_find(struct font *font, int own_size, uint32_t character);

/* False for a font in an encoding that is not known, of which only ASCII can be found. */
bool font_is_understood(const struct font *font);

/* For fonts whose glyphs have names. Glyphs are numbered from 1, and 0 is none. */
enum { GLYPH_NAME_SIZE = 64 };
int font_glyph_count(const struct font *font);
int font_glyph_named(struct font *font, const char *name);
void font_glyph_name(struct font *font, int number, char name[GLYPH_NAME_SIZE]);
const struct glyph *font_find_glyph(struct font *font, int size, int number);
