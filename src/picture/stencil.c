#include "picture/stencil.h"

#include <string.h>

enum { BLOCK_WORDS = 16 };

struct extent {
    int first;
    int end;
};

static bool block_is_blank(const struct canvas *canvas, int start)
{
    static const uint16_t blank[BLOCK_WORDS];
    return memcmp(canvas->words + start, blank, sizeof blank) == 0;
}

/* The words from about the first that is set in either canvas to about the last. A shape or a line
 * of text leaves most blank. */
static struct extent extent_of(const struct canvas *one, const struct canvas *other)
{
    int first = 0;
    int end = one->stride * one->size.height;
    while (end - first >= BLOCK_WORDS && block_is_blank(one, first) && block_is_blank(other, first))
        first += BLOCK_WORDS;
    while (end - first >= BLOCK_WORDS && block_is_blank(one, end - BLOCK_WORDS) &&
           block_is_blank(other, end - BLOCK_WORDS))
        end -= BLOCK_WORDS;
    return (struct extent){.first = first, .end = end};
}

void stencil_make(struct stencil *stencil, const struct canvas *ink, const struct canvas *area,
                  enum blend blend)
{
    enum { ALL = 0xFFFF };
    static const struct rule {
        uint16_t erase_ink;
        uint16_t erase_paper;
        uint16_t flip_ink;
        uint16_t flip_paper;
    } rules[] = {
        [BLEND_COPY] = {.erase_ink = ALL, .erase_paper = ALL, .flip_ink = ALL},
        [BLEND_OR] = {.erase_ink = ALL, .flip_ink = ALL},
        [BLEND_AND] = {.erase_paper = ALL},
        [BLEND_XOR] = {.flip_ink = ALL},
        [BLEND_ERASE] = {.erase_ink = ALL, .erase_paper = ALL, .flip_paper = ALL},
    };
    const struct rule rule = rules[blend];
    canvas_init(&stencil->erase, ink->size);
    canvas_init(&stencil->flip, ink->size);
    const struct extent extent = extent_of(ink, area);
    for (int i = extent.first; i < extent.end; i++) {
        const uint16_t on = ink->words[i];
        const uint16_t paper = area->words[i] & ~on;
        stencil->erase.words[i] = (on & rule.erase_ink) | (paper & rule.erase_paper);
        stencil->flip.words[i] = (on & rule.flip_ink) | (paper & rule.flip_paper);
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

static void change_word(uint16_t *word, uint16_t erase, uint16_t flip)
{
    *word = (uint16_t)((*word & ~erase) ^ flip);
}

void stencil_apply(const struct stencil *stencil, struct canvas *canvas, struct point at)
{
    const int shift = WORD_DOTS - at.x % WORD_DOTS;
    const struct extent extent = extent_of(&stencil->erase, &stencil->flip);
    for (int i = extent.first; i < extent.end; i++) {
        /* Each word falls on two of the canvas, which are the high and the low half of these. */
        const uint32_t erase = (uint32_t)stencil->erase.words[i] << shift;
        const uint32_t flip = (uint32_t)stencil->flip.words[i] << shift;
        if (!erase && !flip)
            continue;
        const int x = at.x / WORD_DOTS + i % stencil->erase.stride;
        const int y = at.y + i / stencil->erase.stride;
        uint16_t *left = &canvas->words[y * canvas->stride + x];
        change_word(left, (uint16_t)(erase >> WORD_DOTS), (uint16_t)(flip >> WORD_DOTS));
        if ((uint16_t)(erase | flip))
            change_word(left + 1, (uint16_t)erase, (uint16_t)flip);
    }
}
