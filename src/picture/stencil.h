/* A change to whatever lies beneath: some dots are turned off, and then some are flipped. */
#pragma once

#include "picture/canvas.h"

struct stencil {
    struct canvas erase;
    struct canvas flip;
};

enum blend { BLEND_COPY, BLEND_OR, BLEND_AND, BLEND_XOR, BLEND_ERASE };

/* The stencil that blends `ink` into a picture. `area` is its paper, which has the same size. */
void stencil_make(struct stencil *stencil, const struct canvas *ink, const struct canvas *area,
                  enum blend blend);

/* The same for ink that has all of its canvas for paper, and lies at `at` in a frame. */
void stencil_place(struct stencil *stencil, struct size frame, struct point at,
                   const struct canvas *ink, enum blend blend);

/* Changes a canvas, within which the stencil must lie. */
void stencil_apply(const struct stencil *stencil, struct canvas *canvas, struct point at);
