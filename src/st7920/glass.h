/* What a person sees on a panel whose chip is in a given state. */
#pragma once

#include "st7920/chip.h"

/* The look of the ROM: sets the rows of a wide code, or their high bytes for a half-width one. */
struct rom_face {
    void (*draw)(void *context, unsigned code, uint16_t rows[CELL_HEIGHT]);
    void *context;
};

void glass_render(const struct chip *chip, const struct geometry *geometry, struct rom_face face,
                  struct canvas *picture);

/* Whether anything shows at all. */
bool glass_is_lit(const struct modes *modes);
