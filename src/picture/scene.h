/* The picture and the modes that are wanted. Commands edit this, and know nothing of instructions.
 * It is in the user's coordinates: upright, unscrolled and unshifted. */
#pragma once

#include "picture/geometry.h"
#include "picture/stencil.h"

enum { LINES = 4, GLYPHS = 4, GLYPH_SIZE = 16, ICON_WORDS = 15, CELL_MARKS = 4 };

/* One half-width column. A wide character takes the two cells of one word. */
struct cell {
    uint32_t character; /* in Unicode, in its first cell; 0 if only the ROM code is known */
    uint8_t code;       /* the byte in DDRAM; a blank under a drawn character */
    bool wide;
    uint8_t drawn[CELL_HEIGHT]; /* dots on the graphics layer, for a character that the ROM lacks */
    uint32_t marks[CELL_MARKS]; /* the first of those that are drawn on it, up to a 0 */
};

#define BLANK_CELL ((struct cell){.code = ' '})

static inline bool cell_has_dots(const struct cell *cell)
{
    return memcmp(cell->drawn, BLANK_CELL.drawn, CELL_HEIGHT) != 0;
}

/* Text to be written: only the cells that are marked replace the scene's. */
struct text_patch {
    struct cell cells[CELLS];
    bool written[CELLS];
};

enum power { POWER_AWAKE, POWER_SLEEP, POWER_STANDBY };

/* What the chip has a register for, in the scene and in the chip's model alike. */
struct modes {
    bool display;
    bool underline;
    bool blink;
    bool leftward;
    bool entry_shift;
    int power;                  /* enum power */
    int shift;                  /* words to the left */
    int scroll;                 /* dot rows up */
    bool reversed_lines[LINES]; /* the chip's own */
    uint16_t icons[ICON_WORDS];
    uint16_t icons_set; /* newer chips have no icon RAM, so only words asked for are written */
};

/* Lies over all else, and keeps its place on the glass. There is none while its size is 0. */
struct overlay {
    struct point at;
    struct canvas dots;
    int64_t made, until; /* the first also tells one from another; `until` is 0 for ever */
};

/* A question's picture. It lies over the scene, and is no part of it. */
struct layer {
    struct point at;
    struct canvas dots;
    int64_t lifted_over; /* it lies over the notice that was made at that time, too */
};

struct scene {
    struct geometry geometry;
    struct cell cells[CELLS];
    struct canvas dots;
    uint16_t glyphs[GLYPHS][GLYPH_SIZE];
    struct modes modes;
    bool rolls; /* scrolling brings the top back in at the bottom, rather than hidden memory */
    bool reversed_rows[MAX_ROWS];
    int cursor; /* a word */
    bool backlight;
    struct overlay notice;
};

void scene_init(struct scene *scene, struct geometry geometry);

/* Blanks both layers, and undoes scroll, shift and reverse. */
void scene_clear(struct scene *scene);
void scene_clear_text(struct scene *scene);
void scene_clear_graphics(struct scene *scene);

/* Writes the patch. What is left of a wide character that it half covers is blanked. */
void scene_write(struct scene *scene, const struct text_patch *patch);
void text_patch_put(struct text_patch *patch, int cell, struct cell content);

/* Blanks each character that shows in a rectangle, if only in part. */
void scene_blank_text(struct scene *scene, struct rect rect);
/* Makes a layer part of the scene, in place of the dots and the text that were there. */
void scene_lay(struct scene *scene, const struct layer *layer);
/* Whether doing that would change nothing. */
bool scene_has_layer(const struct scene *scene, const struct layer *layer);
/* Whether a cell has a character, and dots in the middle of it too. */
bool scene_cell_is_mixed(const struct scene *scene, int cell);
/* Moves the text up by whole rows, and leaves blank ones. */
void scene_feed(struct scene *scene, int rows);

/* The rectangle that the notice covers. */
static inline struct rect scene_covered(const struct scene *scene)
{
    return (struct rect){.at = scene->notice.at, .size = scene->notice.dots.size};
}

/* The slot of the user's glyph that a DDRAM word shows, or -1. */
int glyph_slot(unsigned word);

/* Whether a DDRAM word is one wide character, rather than two half-width ones. */
bool word_is_wide(unsigned word);

void modes_set_icon(struct modes *modes, int index, uint16_t word);

bool any_line_reversed(const struct modes *modes);
