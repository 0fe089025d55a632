/* How the user's sheet lies on the chip's memory, once it is turned and folded.
 *
 * The chip has 4 lines of 16 words, or 256x64 dots, and shows the upper half. A 128x64 panel folds
 * that: its lower half is the right half of the chip's lines. */
#pragma once

#include "picture/scene.h"

enum {
    LINE_WORDS = 16,
    GDRAM_ROWS = LINES * CELL_HEIGHT,
    SHOWN_LINES = 2,
    SHOWN_ROWS = SHOWN_LINES * CELL_HEIGHT,
};

/* Between a dot of the sheet and the dot of the chip that shows it. */
struct point fold_dot(const struct geometry *geometry, struct point dot);
struct point unfold_dot(const struct geometry *geometry, struct point dot);
void fold_canvas(const struct geometry *geometry, const struct canvas *sheet,
                 uint16_t gdram[GDRAM_ROWS][LINE_WORDS]);

/* The same for words of text. */
int fold_word(const struct geometry *geometry, int word);
int unfold_word(const struct geometry *geometry, int word);

/* Between a word of the sheet and its DDRAM address, less 80h. Addresses follow a picture that is
 * upside down, so that 80h is still its first word. */
int address_of_word(const struct geometry *geometry, int word);
int word_at_address(const struct geometry *geometry, int address);

/* The cell that shows at a position, to the nearest row if the picture is scrolled. */
int shown_cell(const struct geometry *geometry, const struct modes *modes,
               struct position position);

/* Whether a row of the chip's 64, or any row of one of its lines, is on the glass. */
bool is_row_in_view(const struct modes *modes, int y);
bool is_line_in_view(const struct modes *modes, int line);
