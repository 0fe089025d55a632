/* Between the scene and the chip that shows it. */
#pragma once

#include "st7920/chip.h"

/* Gives the RAM, modes and cursor address with which the chip shows the scene. Drawn characters,
 * reversed rows, rolling and rotation, none of which the chip can do, all come about here. */
void compose(const struct scene *scene, const struct geometry *geometry, struct chip *chip);

/* The word of the scene that a word of DDRAM shows: itself, unless the picture rolls. */
int source_word(const struct scene *scene, const struct geometry *geometry, int word);

/* Whether a row of the chip's 64, or any row of one of its lines, is on the glass. */
bool is_row_in_view(const struct modes *modes, int y);
bool is_line_in_view(const struct modes *modes, int line);

/* The reverse, for bytes that bypass the scene: it takes over a word, or modes that differ. */
void adopt_word(struct scene *scene, const struct geometry *geometry, const struct chip *chip,
                enum ram ram, int index);
void adopt_modes(struct scene *scene, const struct geometry *geometry, const struct chip *before,
                 const struct chip *after);
