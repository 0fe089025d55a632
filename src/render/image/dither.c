#include "render/image/dither.h"

#include <stdlib.h>

enum { OUTSIDE = -1, MIDDLE = 128, FAINT = 40, WIDEST = 256 };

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
    const int self = shade(shades, at.x, at.y);
    const int previous = shade(shades, at.x - step.x, at.y - step.y);
    const int next = shade(shades, at.x + step.x, at.y + step.y);
    if (is_grey(previous) && is_grey(next))
        return OUTSIDE;
    const int before =
        is_grey(previous) ? shade(shades, at.x - 2 * step.x, at.y - 2 * step.y) : previous;
    const int after = is_grey(next) ? shade(shades, at.x + 2 * step.x, at.y + 2 * step.y) : next;
    const bool lies_on_paper = (before == paper && (after == paper || after == OUTSIDE)) ||
                               (before == OUTSIDE && after == paper);
    if (!lies_on_paper)
        return OUTSIDE;
    const int strength = abs(self - paper);
    const bool weaker = (is_grey(previous) && abs(previous - paper) >= strength) ||
                        (is_grey(next) && abs(next - paper) > strength);
    return weaker ? nearest(self) : WHITE - paper;
}

static bool has_near(const struct shades *shades, struct point at, int wanted)
{
    for (int y = at.y - 1; y <= at.y + 1; y++)
        for (int x = at.x - 1; x <= at.x + 1; x++)
            if (shade(shades, x, y) == wanted)
                return true;
    return false;
}

static bool is_edge(const struct shades *shades, struct point at)
{
    return has_near(shades, at, BLACK) && has_near(shades, at, WHITE);
}

static int sharpened(const struct shades *shades, struct point at)
{
    static const int papers[] = {WHITE, BLACK};
    static const struct point steps[] = {{0, 1}, {1, 0}};
    const int grey = shade(shades, at.x, at.y);
    int result = is_edge(shades, at) ? nearest(grey) : grey;
    for (int i = 0; i < COUNT(papers); i++) {
        for (int j = 0; j < COUNT(steps); j++) {
            const int line = across_line(shades, at, steps[j], papers[i]);
            if (line == WHITE - papers[i])
                return line;
            if (line != OUTSIDE)
                result = line;
        }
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

static bool is_amid_grey(const struct shades *shades, struct point at)
{
    return !has_near(shades, at, BLACK) && !has_near(shades, at, WHITE);
}

static bool is_in_grey_area(const struct shades *shades, struct point at)
{
    for (int y = at.y - 1; y <= at.y + 1; y++)
        for (int x = at.x - 1; x <= at.x + 1; x++)
            if (shade(shades, x, y) != OUTSIDE && is_amid_grey(shades, (struct point){x, y}) &&
                abs(shade(shades, x, y) - shade(shades, at.x, at.y)) < FAINT / 4)
                return true;
    return false;
}

/* Whether a dot is the strongest across a line that is too thin to cover half of any. */
static bool is_hairline(const struct shades *shades, struct point at)
{
    static const struct point steps[] = {{0, 1}, {1, 0}};
    const int self = shade(shades, at.x, at.y);
    for (int i = 0; i < COUNT(steps); i++) {
        const int before = shade(shades, at.x - steps[i].x, at.y - steps[i].y);
        const int after = shade(shades, at.x + steps[i].x, at.y + steps[i].y);
        const int left = shade(shades, at.x - steps[i].y, at.y - steps[i].x);
        const int right = shade(shades, at.x + steps[i].y, at.y + steps[i].x);
        const bool goes_on = abs(left - self) < FAINT / 2 || abs(right - self) < FAINT / 2;
        if (self < before && self <= after && goes_on)
            return true;
    }
    return false;
}

void shades_harden(struct shades *shades, bool shrunk)
{
    const struct shades soft = *shades;
    for (int y = 0; y < soft.size.height; y++) {
        for (int x = 0; x < soft.size.width; x++) {
            const struct point at = {x, y};
            const int grey = shade(&soft, x, y);
            const bool is_faint = grey < FAINT || grey > WHITE - FAINT;
            if (!is_faint && is_in_grey_area(&soft, at))
                continue;
            const bool is_thin_line = shrunk && !is_faint && is_hairline(&soft, at);
            shades->grey[y * soft.size.width + x] = is_thin_line ? BLACK : nearest(grey);
        }
    }
}

/* Bayer's 8x8 matrix, as thresholds from 2 to 254. */
static int ordered_threshold(int x, int y)
{
    int rank = 0;
    for (int bit = 0; bit < 3; bit++)
        rank = 4 * rank + 2 * has_bit(x ^ y, bit) + has_bit(y, bit);
    return rank * 4 + 2;
}

/* Shares a dot's error among its grey neighbours that are still to be decided. */
static void share_error(const struct shades *shades, struct point at, int error,
                        int errors[2][WIDEST])
{
    static const struct {
        int x;
        int y;
        int weight;
    } shares[] = {
        {.x = 1, .y = 0, .weight = 7},
        {.x = -1, .y = 1, .weight = 3},
        {.x = 0, .y = 1, .weight = 5},
        {.x = 1, .y = 1, .weight = 1},
    };
    bool takes[COUNT(shares)];
    int total = 0;
    for (int i = 0; i < COUNT(shares); i++) {
        takes[i] = is_grey(shade(shades, at.x + shares[i].x, at.y + shares[i].y));
        if (takes[i])
            total += shares[i].weight;
    }
    for (int i = 0; i < COUNT(shares); i++)
        if (takes[i])
            errors[(at.y + shares[i].y) % 2][at.x + shares[i].x] +=
                error * shares[i].weight / total;
}

/* Floyd and Steinberg's, except that only grey dots share the error: black and white ones would
 * swallow it, and with it every faint line. */
static void diffuse(struct shades *shades)
{
    int errors[2][WIDEST] = {0}; /* of this row and the next, in sixteenths of a shade */
    for (int y = 0; y < shades->size.height; y++) {
        for (int x = 0; x < shades->size.width; x++) {
            uint8_t *grey = &shades->grey[y * shades->size.width + x];
            if (!is_grey(*grey))
                continue;
            const int wanted = 16 * *grey + errors[y % 2][x];
            errors[y % 2][x] = 0;
            *grey = nearest(wanted / 16);
            share_error(shades, (struct point){x, y}, wanted - 16 * *grey, errors);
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
