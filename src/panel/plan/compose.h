/* Between the scene and the chip that shows it. */
#pragma once

#include "base/buffer.h"
#include "st7920/chip.h"

/* Gives the RAM, modes and cursor address with which the chip shows the scene. Drawn characters,
 * reversed rows, rolling and turning, none of which the chip can do, all come about here. */
/* `questions` are the layers that lie over the scene, the lowest first. */
void compose(const struct scene *scene, const struct buffer *questions, struct chip *chip);

/* The word of the scene that a word of the sheet shows: itself, unless the picture rolls. */
int source_word(const struct scene *scene, int word);

/* The reverse, for bytes that bypass the scene: it takes over a word, or modes that differ. */
void adopt_word(struct scene *scene, const struct chip *chip, enum ram ram, int index);
void adopt_modes(struct scene *scene, const struct chip *before, const struct chip *after);
