#include "picture/canvas.h"

#include <string.h>

struct rect rect_intersect(struct rect one, struct rect other)
{
    const struct point at = {MAX(one.at.x, other.at.x), MAX(one.at.y, other.at.y)};
    const struct size size = {MIN(one.at.x + one.size.width, other.at.x + other.size.width) - at.x,
                              MIN(one.at.y + one.size.height, other.at.y + other.size.height) -
                                  at.y};
    return size.width > 0 && size.height > 0 ? (struct rect){.at = at, .size = size}
                                             : (struct rect){0};
}

void canvas_init(struct canvas *canvas, struct size size)
{
    canvas->size = size;
    canvas->stride = (size.width + WORD_DOTS - 1) / WORD_DOTS;
    memset(canvas->words, 0, (size_t)(canvas->stride * size.height) * sizeof *canvas->words);
}

static bool contains(const struct canvas *canvas, int x, int y)
{
    return x >= 0 && x < canvas->size.width && y >= 0 && y < canvas->size.height;
}

static uint16_t bit(int x)
{
    return (uint16_t)(0x8000 >> x % WORD_DOTS);
}

bool canvas_get(const struct canvas *canvas, int x, int y)
{
    return contains(canvas, x, y) && canvas->words[y * canvas->stride + x / WORD_DOTS] & bit(x);
}

void canvas_set(struct canvas *canvas, int x, int y)
{
    if (contains(canvas, x, y))
        canvas->words[y * canvas->stride + x / WORD_DOTS] |= bit(x);
}

void canvas_flip(struct canvas *canvas, int x, int y)
{
    if (contains(canvas, x, y))
        canvas->words[y * canvas->stride + x / WORD_DOTS] ^= bit(x);
}

/* The dots of a row's word that lie from `left` up to `right`. */
static uint16_t span(int word, int left, int right)
{
    const int from = MAX(left - word * WORD_DOTS, 0);
    const int to = MIN(right - word * WORD_DOTS, WORD_DOTS);
    return (uint16_t)(from < to ? 0xFFFF >> from & ~(0xFFFF >> to) : 0);
}

static void cover(struct canvas *canvas, struct rect rect, bool invert)
{
    rect = rect_intersect(rect, canvas_rect(canvas));
    const int right = rect.at.x + rect.size.width;
    for (int x = rect.at.x / WORD_DOTS; x * WORD_DOTS < right; x++) {
        const uint16_t dots = span(x, rect.at.x, right);
        for (int y = rect.at.y; y < rect.at.y + rect.size.height; y++) {
            uint16_t *word = &canvas->words[y * canvas->stride + x];
            *word = invert ? *word ^ dots : *word | dots;
        }
    }
}

void canvas_fill(struct canvas *canvas, struct rect rect)
{
    cover(canvas, rect, false);
}

void canvas_erase(struct canvas *canvas, struct rect rect)
{
    cover(canvas, rect, false);
    cover(canvas, rect, true);
}

void canvas_invert(struct canvas *canvas, struct rect rect)
{
    cover(canvas, rect, true);
}

/* The source's words are `step` apart. Each falls on one word of the canvas, or on two. */
static void put_words(struct canvas *canvas, struct point at, const uint16_t *words, int count,
                      int step)
{
    const int shift = wrap(at.x, WORD_DOTS);
    const int first = (at.x - shift) / WORD_DOTS;
    const int top = MAX(at.y, 0);
    const int bottom = MIN(at.y + count, canvas->size.height);
    for (int x = MAX(first, 0); x <= first + (shift > 0) && x < canvas->stride; x++) {
        const uint16_t inside = span(x, 0, canvas->size.width);
        const int drop = shift + (x == first ? WORD_DOTS : 0);
        const int stride = canvas->stride;
        for (int y = top; y < bottom; y++)
            canvas->words[y * stride + x] |=
                (uint16_t)((uint32_t)words[(y - at.y) * step] << WORD_DOTS >> drop & inside);
    }
}

void canvas_put_column(struct canvas *canvas, struct point at, const uint16_t *words, int count)
{
    put_words(canvas, at, words, count, 1);
}

void canvas_paste(struct canvas *canvas, struct point at, const struct canvas *source)
{
    for (int x = 0; x < source->stride; x++)
        put_words(canvas, (struct point){at.x + x * WORD_DOTS, at.y}, source->words + x,
                  source->size.height, source->stride);
}
