#include "render/font/retouch.h"

struct rect glyph_ink(const struct glyph *glyph)
{
    int top = glyph->size.height;
    int bottom = 0;
    int left = glyph->size.width;
    int right = 0;
    const uint16_t *word = glyph->words;
    for (int x = 0; x < glyph->size.width; x += WORD_DOTS) {
        for (int y = 0; y < glyph->size.height; y++, word++) {
            if (!*word)
                continue;
            top = MIN(top, y);
            bottom = MAX(bottom, y + 1);
            left = MIN(left, x + __builtin_clz(*word) - WORD_DOTS);
            right = MAX(right, x + WORD_DOTS - lowest_bit(*word));
        }
    }
    if (!bottom)
        return (struct rect){0};
    return rect_make(glyph->offset.x + left, glyph->offset.y + top, right - left, bottom - top);
}

int glyph_stem(const struct glyph *glyph)
{
    const struct rect ink = glyph_ink(glyph);
    if (rect_is_empty(ink))
        return 0;
    const uint16_t row = glyph->words[ink.at.y - glyph->offset.y];
    const int left = ink.at.x - glyph->offset.x;
    int stem = 0;
    while (left + stem < WORD_DOTS && row & dot_bit(left + stem))
        stem++;
    return stem;
}

/* The bits of so many dots, from a column on. */
static uint16_t stretch(int left, int width)
{
    return (uint16_t)((0xFFFFU >> left) & ~(0xFFFFU >> (left + width)));
}

void retouch_cyrillic_i(struct glyph *glyph, struct rect en, int stem,
                        uint16_t words[RETOUCHED_ROWS])
{
    const int top = MIN(glyph->offset.y, en.at.y);
    const int rows = rect_bottom(en) - top;
    const bool fits = rows <= RETOUCHED_ROWS && rect_right(en) <= WORD_DOTS;
    if (!fits || MIN(glyph->offset.x, en.at.x) < 0 || en.size.height < 2)
        return;
    for (int y = top; y < en.at.y; y++) {
        const int row = y - glyph->offset.y;
        words[y - top] =
            (uint16_t)(row < glyph->size.height ? glyph->words[row] >> glyph->offset.x : 0);
    }
    const int reach = en.size.width - stem;
    const int last = en.size.height - 1;
    for (int y = 0; y <= last; y++) {
        const int diagonal = (2 * reach * (last - y) + last) / (2 * last);
        words[en.at.y - top + y] = stretch(en.at.x, stem) | stretch(en.at.x + reach, stem) |
                                   stretch(en.at.x + diagonal, stem);
    }
    glyph->words = words;
    glyph->size = (struct size){rect_right(en), rows};
    glyph->offset = (struct point){0, top};
}

void retouch_capital_i(struct glyph *glyph, uint16_t words[RETOUCHED_ROWS])
{
    const struct rect ink = glyph_ink(glyph);
    const int width = ink.size.width + 2;
    if (rect_is_empty(ink) || ink.size.height > RETOUCHED_ROWS || width > WORD_DOTS)
        return;
    for (int y = 0; y < ink.size.height; y++) {
        const bool is_serif = y == 0 || y == ink.size.height - 1;
        words[y] = is_serif ? stretch(0, width) : stretch(1, ink.size.width);
    }
    glyph->words = words;
    glyph->size = (struct size){width, ink.size.height};
    glyph->offset = ink.at;
    glyph->advance = ink.at.x + width + 1;
}

void retouch_degree(struct glyph *glyph, int capital_height)
{
    static const uint16_t ring[] = {0x6000, 0x9000, 0x9000, 0x6000};
    glyph->words = ring;
    glyph->size = (struct size){4, COUNT(ring)};
    glyph->offset = (struct point){0, -capital_height};
    glyph->advance = glyph->size.width + 1;
}
