/* GNU Unifont's .hex file: one glyph a line, in order, so a search reads only a few pages of it. */
#pragma once

#include "picture/geometry.h"
#include "render/font/font.h"

/* Where Debian has it. If it is not there, the copy that lcd's own package carries is taken. */
#define UNIFONT_USUAL_PATH "/usr/share/unifont/unifont.hex"

enum { UNIFONT_ASCENT = 14, LAST_IN_HEX = 0xFFFF };

struct unifont {
    const char *path;
    bool opened; /* on the first look-up */
    const char *text;
    size_t size;
    /* Emoji and all else beyond U+FFFF are in another file, an outline font. */
    bool upper_tried;
    struct font *upper;
};

struct hex_glyph {
    bool wide;
    uint16_t rows[CELL_HEIGHT]; /* a narrow glyph is in the high bytes */
};

bool unifont_is_installed(struct unifont *font);
bool unifont_find(struct unifont *font, uint32_t character, struct hex_glyph *glyph);
void unifont_close(struct unifont *font);
