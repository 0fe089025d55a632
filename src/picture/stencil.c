#include "picture/stencil.h"

#include <string.h>

/* The words from the first that is set in either canvas to the last. A shape or a line of text
 * leaves most blank. */
static void find_extent(const struct canvas *one, const struct canvas *other, int *first, int *end)
{
    enum { STEP = 16 };
    static const uint16_t blank[STEP];
    *first = 0;
    *end = one->stride * one->size.height;
    while (*end - *first >= STEP && !memcmp(one->words + *first, blank, sizeof blank) &&
           !memcmp(other->words + *first, blank, sizeof blank))
        *first += STEP;
    while (*end - *first >= STEP && !memcmp(one->words + *end - STEP, blank, sizeof blank) &&
           !memcmp(other->words + *end - STEP, blank, sizeof blank))
        *end -= STEP;
}

void stencil_make(struct stencil *stencil, const struct canvas *ink, const struct canvas *area,
                  enum blend blend)
{
    enum { INK = 1, PAPER = 2 };
    static const struct {
        int erased, flipped;
    } blends[] = {
        [BLEND_COPY] = {.erased = INK | PAPER, .flipped = INK},
        [BLEND_OR] = {.erased = INK, .flipped = INK},
        [BLEND_AND] = {.erased = PAPER, .flipped = 0},
        [BLEND_XOR] = {.erased = 0, .flipped = INK},
        [BLEND_ERASE] = {.erased = INK | PAPER, .flipped = PAPER},
    };
    const int erased = blends[blend].erased;
    const int flipped = blends[blend].flipped;
    const uint16_t erase_ink = erased & INK ? 0xFFFF : 0;
    const uint16_t erase_paper = erased & PAPER ? 0xFFFF : 0;
    const uint16_t flip_ink = flipped & INK ? 0xFFFF : 0;
    const uint16_t flip_paper = flipped & PAPER ? 0xFFFF : 0;
    canvas_init(&stencil->erase, ink->size);
    canvas_init(&stencil->flip, ink->size);
    int i;
    int end;
    for (find_extent(ink, area, &i, &end); i < end; i++) {
        const uint16_t on = ink->words[i];
        const uint16_t paper = area->words[i] & ~on;
        stencil->erase.words[i] = (on & erase_ink) | (paper & erase_paper);
        stencil->flip.words[i] = (on & flip_ink) | (paper & flip_paper);
    }
}

void stencil_place(struct stencil *stencil, struct size frame, struct point at,
                   const struct canvas *ink, enum blend blend)
{
    struct canvas placed;
    struct canvas area;
    canvas_init(&placed, frame);
    canvas_init(&area, frame);
    canvas_paste(&placed, at, ink);
    canvas_fill(&area, (struct rect){.at = at, .size = ink->size});
    stencil_make(stencil, &placed, &area, blend);
}

void stencil_apply(const struct stencil *stencil, struct canvas *canvas, struct point at)
{
    const int shift = WORD_DOTS - at.x % WORD_DOTS;
    int i;
    int end;
    for (find_extent(&stencil->erase, &stencil->flip, &i, &end); i < end; i++) {
        const uint32_t erase = (uint32_t)stencil->erase.words[i] << shift;
        const uint32_t flip = (uint32_t)stencil->flip.words[i] << shift;
        if (!erase && !flip)
            continue;
        const int x = at.x / WORD_DOTS + i % stencil->erase.stride;
        const int y = at.y + i / stencil->erase.stride;
        uint16_t *word = &canvas->words[y * canvas->stride + x];
        word[0] = (uint16_t)((word[0] & ~(erase >> WORD_DOTS)) ^ flip >> WORD_DOTS);
        if ((uint16_t)(erase | flip))
            word[1] = (uint16_t)((word[1] & ~erase) ^ flip);
    }
}
