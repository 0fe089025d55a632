/* Finds the dots of a character at a size: in the font that was named, or in the best face for that
 * height, and failing those in whatever else has it. */
#pragma once

#include "render/text/font_set.h"

struct text_style {
    struct font_set *fonts;
    struct font *font; /* NULL for lcd's own choice */
    enum face_variant variant;
    bool in_cells; /* no glyph may be wider than the face's own */
    /* Where nothing legible has the font's height, Unifont may make the line higher. */
    bool may_grow;
    bool is_tight; /* letters of a fixed face take only the width that they need; digits keep theirs
                    */
    bool keeps_height; /* not even Hangul and Vietnamese make it a little higher */
    uint16_t glyphs[GLYPHS][GLYPH_SIZE]; /* the user's */

    /* text_style_set_size() gives these. */
    int size; /* 0 for the font's own */
    struct font_sizing sizing;
    struct face_choice face; /* with a font, it is for what that lacks */
    int ascent;
    int height;
};

void text_style_set_size(struct text_style *style, int size);

struct letter {
    struct glyph glyph;
    struct hex_glyph hex; /* holds the glyph's words, if they are Unifont's */
    int from;             /* the glyph's lengths are multiplied by `to` and divided by this */
    int to;

    /* In dots of the panel. */
    int drop; /* of its baseline below the line's */
    int advance;
    int ascent;
    int descent;
    int height_needed; /* if it is too small to be read; else 0 */
};

/* The lowest line in which a character can be read. */
int letter_least_height(uint32_t character);

/* Returns false if the character has no glyph. */
bool letter_find(const struct text_style *style, uint32_t character, struct letter *letter);

/* Gives only the advance, ascent and descent. For most letters that opens no font. */
bool letter_measure(const struct text_style *style, uint32_t character, struct letter *letter);

/* The rectangle of its dots, from the pen on the baseline. It is empty for a blank. */
struct rect letter_ink(const struct letter *letter);

void letter_print(const struct letter *letter, struct point pen, struct canvas *ink);
