#include "image/bitmap.h"

static bool contains(int x, int y)
{
    return x >= 0 && x < BITMAP_WIDTH && y >= 0 && y < BITMAP_HEIGHT;
}

static uint16_t bit(int x)
{
    return (uint16_t)(0x8000 >> x % 16);
}

bool bitmap_get(const struct bitmap *bitmap, int x, int y)
{
    return contains(x, y) && bitmap->words[y][x / 16] & bit(x);
}

void bitmap_set(struct bitmap *bitmap, int x, int y)
{
    if (contains(x, y))
        bitmap->words[y][x / 16] |= bit(x);
}

void bitmap_flip(struct bitmap *bitmap, int x, int y)
{
    if (contains(x, y))
        bitmap->words[y][x / 16] ^= bit(x);
}

void bitmap_fill(struct bitmap *bitmap, struct point at, struct size size)
{
    const int right = MIN(at.x + size.width, BITMAP_WIDTH);
    const int bottom = MIN(at.y + size.height, BITMAP_HEIGHT);
    for (int y = MAX(at.y, 0); y < bottom; y++)
        for (int x = MAX(at.x, 0); x < right; x++)
            bitmap->words[y][x / 16] |= bit(x);
}

void stencil_make(struct stencil *stencil, const struct bitmap *ink, const struct bitmap *area,
                  enum blend blend)
{
    for (int y = 0; y < BITMAP_HEIGHT; y++) {
        for (int x = 0; x < BITMAP_WORDS; x++) {
            const uint16_t all = area->words[y][x], on = ink->words[y][x] & all;
            const uint16_t erase[] = {
                [BLEND_COPY] = all, [BLEND_OR] = on,    [BLEND_AND] = all ^ on,
                [BLEND_XOR] = 0,    [BLEND_ERASE] = on,
            };
            stencil->erase.words[y][x] = erase[blend];
            stencil->flip.words[y][x] = blend == BLEND_AND || blend == BLEND_ERASE ? 0 : on;
        }
    }
}
