#include "picture/canvas.h"

#include <string.h>

struct rect rect_intersect(struct rect one, struct rect other)
{
    const int left = MAX(one.at.x, other.at.x);
    const int top = MAX(one.at.y, other.at.y);
    const int right = MIN(rect_right(one), rect_right(other));
    const int bottom = MIN(rect_bottom(one), rect_bottom(other));
    if (right <= left || bottom <= top)
        return (struct rect){0};
    return rect_make(left, top, right - left, bottom - top);
}

struct rect rect_union(struct rect one, struct rect other)
{
    if (rect_is_empty(one))
        return other;
    if (rect_is_empty(other))
        return one;
    const int left = MIN(one.at.x, other.at.x);
    const int top = MIN(one.at.y, other.at.y);
    const int right = MAX(rect_right(one), rect_right(other));
    const int bottom = MAX(rect_bottom(one), rect_bottom(other));
    return rect_make(left, top, right - left, bottom - top);
}

void canvas_init(struct canvas *canvas, struct size size)
{
    canvas->size = size;
    canvas->stride = divide_up(size.width, WORD_DOTS);
    memset(canvas->words, 0, (size_t)(canvas->stride * size.height) * sizeof *canvas->words);
}

static bool contains(const struct canvas *canvas, int x, int y)
{
    return x >= 0 && x < canvas->size.width && y >= 0 && y < canvas->size.height;
}

bool canvas_get(const struct canvas *canvas, int x, int y)
{
    return contains(canvas, x, y) && canvas->words[y * canvas->stride + x / WORD_DOTS] & dot_bit(x);
}

void canvas_set(struct canvas *canvas, int x, int y)
{
    if (contains(canvas, x, y))
        canvas->words[y * canvas->stride + x / WORD_DOTS] |= dot_bit(x);
}

void canvas_flip(struct canvas *canvas, int x, int y)
{
    if (contains(canvas, x, y))
        canvas->words[y * canvas->stride + x / WORD_DOTS] ^= dot_bit(x);
}

/* The dots of a row's word that lie from `left` up to `right`. */
static uint16_t span(int word, int left, int right)
{
    const int from = MAX(left - word * WORD_DOTS, 0);
    const int to = MIN(right - word * WORD_DOTS, WORD_DOTS);
    if (from >= to)
        return 0;
    const unsigned from_there_on = 0xFFFFU >> from;
    const unsigned beyond = 0xFFFFU >> to;
    return (uint16_t)(from_there_on & ~beyond);
}

/* Within the rectangle, turns the dots off if `erase`, and then flips them if `flip`. */
static void cover(struct canvas *canvas, struct rect rect, bool erase, bool flip)
{
    rect = rect_intersect(rect, canvas_rect(canvas));
    for (int x = rect.at.x / WORD_DOTS; x * WORD_DOTS < rect_right(rect); x++) {
        const uint16_t dots = span(x, rect.at.x, rect_right(rect));
        const uint16_t kept = erase ? (uint16_t)~dots : 0xFFFF;
        const uint16_t flipped = flip ? dots : 0;
        for (int y = rect.at.y; y < rect_bottom(rect); y++) {
            uint16_t *word = &canvas->words[y * canvas->stride + x];
            *word = (*word & kept) ^ flipped;
        }
    }
}

void canvas_fill(struct canvas *canvas, struct rect rect)
{
    cover(canvas, rect, true, true);
}

void canvas_erase(struct canvas *canvas, struct rect rect)
{
    cover(canvas, rect, true, false);
}

void canvas_invert(struct canvas *canvas, struct rect rect)
{
    cover(canvas, rect, false, true);
}

/* The source's words are `step` apart. Each falls on one word of the canvas, or on two. */
static void put_words(struct canvas *canvas, struct point at, const uint16_t *words, int count,
                      int step)
{
    const int stride = canvas->stride;
    const int shift = wrap(at.x, WORD_DOTS);
    const int first = (at.x - shift) / WORD_DOTS;
    const int last = MIN(shift ? first + 1 : first, stride - 1);
    const int top = MAX(at.y, 0);
    const int bottom = MIN(at.y + count, canvas->size.height);
    for (int x = MAX(first, 0); x <= last; x++) {
        const uint16_t inside = span(x, 0, canvas->size.width);
        const int drop = x == first ? WORD_DOTS + shift : shift;
        for (int y = top; y < bottom; y++) {
            const uint32_t source = (uint32_t)words[(y - at.y) * step] << WORD_DOTS;
            canvas->words[y * stride + x] |= (uint16_t)((source >> drop) & inside);
        }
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

uint32_t canvas_hash(const struct canvas *canvas)
{
    const size_t words = (size_t)canvas->stride * (size_t)canvas->size.height;
    return hash_bytes(HASH_START, canvas->words, words * sizeof *canvas->words);
}
