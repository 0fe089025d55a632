#include "canvas/stencil.h"

void stencil_make(struct stencil *stencil, const struct canvas *ink, const struct canvas *area,
                  enum blend blend)
{
    enum { INK = 1, PAPER = 2 };
    static const struct {
        int erased, flipped;
    } blends[] = {
        [BLEND_COPY] = {INK | PAPER, INK},
        [BLEND_OR] = {INK, INK},
        [BLEND_AND] = {PAPER, 0},
        [BLEND_XOR] = {0, INK},
        [BLEND_ERASE] = {INK | PAPER, PAPER},
    };
    const int erased = blends[blend].erased, flipped = blends[blend].flipped;
    const uint16_t erase_ink = erased & INK ? 0xFFFF : 0, erase_paper = erased & PAPER ? 0xFFFF : 0;
    const uint16_t flip_ink = flipped & INK ? 0xFFFF : 0, flip_paper = flipped & PAPER ? 0xFFFF : 0;
    canvas_init(&stencil->erase, ink->size);
    canvas_init(&stencil->flip, ink->size);
    for (int i = 0; i < ink->stride * ink->size.height; i++) {
        const uint16_t on = ink->words[i], paper = area->words[i] & ~on;
        stencil->erase.words[i] = (on & erase_ink) | (paper & erase_paper);
        stencil->flip.words[i] = (on & flip_ink) | (paper & flip_paper);
    }
}

void stencil_place(struct stencil *stencil, struct size frame, struct point at,
                   const struct canvas *ink, enum blend blend)
{
    struct canvas placed, area;
    canvas_init(&placed, frame);
    canvas_init(&area, frame);
    canvas_paste(&placed, at, ink);
    canvas_fill(&area, (struct rect){at, ink->size});
    stencil_make(stencil, &placed, &area, blend);
}

void stencil_apply(const struct stencil *stencil, struct canvas *canvas)
{
    const uint16_t *erase = stencil->erase.words, *flip = stencil->flip.words;
    for (int y = 0; y < stencil->erase.size.height; y++) {
        uint16_t *row = &canvas->words[y * canvas->stride];
        for (int x = 0; x < stencil->erase.stride; x++)
            row[x] = (uint16_t)((row[x] & ~*erase++) ^ *flip++);
    }
}
