#include "render/image/dither.h"

#include <stdlib.h>

enum { OUTSIDE = -1, MIDDLE = 128, WIDEST = 256 };

static int shade(const struct shades *shades, int x, int y)
{
    const bool inside = x >= 0 && x < shades->size.width && y >= 0 && y < shades->size.height;
    return inside ? shades->grey[y * shades->size.width + x] : OUTSIDE;
}

static bool is_grey(int shade)
{
    return shade > BLACK && shade < WHITE;
}

static uint8_t nearest(int shade)
{
    return shade < MIDDLE ? BLACK : WHITE;
}

/* A thin line is one or two grey dots with `paper` on both sides; a picture's border may stand
 * for one side. The stronger dot becomes ink and the weaker paper. Returns OUTSIDE for no line. */
static int across_line(const struct shades *shades, struct point at, struct point step, int paper)
{
    int near[5];
    for (int i = 0; i < COUNT(near); i++)
        near[i] = shade(shades, at.x + (i - 2) * step.x, at.y + (i - 2) * step.y);
    const int before = near[is_grey(near[1]) ? 0 : 1];
    const int after = near[is_grey(near[3]) ? 4 : 3];
    if ((is_grey(near[1]) && is_grey(near[3])) || (before != paper && after != paper) ||
        (before != paper && before != OUTSIDE) || (after != paper && after != OUTSIDE))
        return OUTSIDE;
    const int strength = abs(near[2] - paper);
    const bool weaker = (is_grey(near[1]) && abs(near[1] - paper) >= strength) ||
                        (is_grey(near[3]) && abs(near[3] - paper) > strength);
    return weaker ? nearest(near[2]) : WHITE - paper;
}

static bool is_edge(const struct shades *shades, struct point at)
{
    bool black = false, white = false;
    for (int y = at.y - 1; y <= at.y + 1; y++) {
        for (int x = at.x - 1; x <= at.x + 1; x++) {
            black |= shade(shades, x, y) == BLACK;
            white |= shade(shades, x, y) == WHITE;
        }
    }
    return black && white;
}

static int sharpened(const struct shades *shades, struct point at)
{
    const int grey = shade(shades, at.x, at.y);
    int result = is_edge(shades, at) ? nearest(grey) : grey;
    for (int i = 0; i < 4; i++) {
        const int paper = i < 2 ? WHITE : BLACK;
        const int line = across_line(shades, at, (struct point){i % 2, !(i % 2)}, paper);
        if (line == WHITE - paper)
            return line;
        if (line != OUTSIDE)
            result = line;
    }
    return result;
}

void shades_sharpen(struct shades *shades)
{
    const struct shades before = *shades;
    for (int y = 0; y < shades->size.height; y++)
        for (int x = 0; x < shades->size.width; x++)
            if (is_grey(shade(&before, x, y)))
                shades->grey[y * shades->size.width + x] =
                    (uint8_t)sharpened(&before, (struct point){x, y});
}

/* Bayer's 8x8 matrix, as thresholds from 2 to 254. */
static int ordered_threshold(int x, int y)
{
    int rank = 0;
    for (int bit = 0; bit < 3; bit++)
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return rank * 4 + 2;
}

/* Floyd and Steinberg's, except that only grey dots share the error: black and white ones would
 * swallow it, and with it every faint line. */
static void diffuse(struct shades *shades)
{
    static const struct {
        int x, y, weight;
    } shares[] = {{.x = 1, .y = 0, .weight = 7},
                  {.x = -1, .y = 1, .weight = 3},
                  {.x = 0, .y = 1, .weight = 5},
                  {.x = 1, .y = 1, .weight = 1}};
    int errors[2][WIDEST] = {0}; /* of this row and the next, in sixteenths of a shade */
    for (int y = 0; y < shades->size.height; y++) {
        for (int x = 0; x < shades->size.width; x++) {
            uint8_t *grey = &shades->grey[y * shades->size.width + x];
            if (!is_grey(*grey))
                continue;
            const int wanted = 16 * *grey + errors[y % 2][x];
            errors[y % 2][x] = 0;
            *grey = nearest(wanted / 16);
            int weights[COUNT(shares)];
            int total = 0;
            for (int i = 0; i < COUNT(shares); i++) {
                weights[i] =
                    is_grey(shade(shades, x + shares[i].x, y + shares[i].y)) * shares[i].weight;
                total += weights[i];
            }
            for (int i = 0; i < COUNT(shares); i++)
                if (weights[i])
                    errors[(y + shares[i].y) % 2][x + shares[i].x] +=
                        (wanted - 16 * *grey) * weights[i] / total;
        }
    }
}

void shades_dither(struct shades *shades, enum dither dither)
{
    if (dither == DITHER_FLOYD) {
        diffuse(shades);
        return;
    }
    for (int y = 0; y < shades->size.height; y++) {
        for (int x = 0; x < shades->size.width; x++) {
            const int threshold = dither == DITHER_ORDERED ? ordered_threshold(x, y) : MIDDLE;
            uint8_t *grey = &shades->grey[y * shades->size.width + x];
            *grey = *grey < threshold ? BLACK : WHITE;
        }
    }
}
