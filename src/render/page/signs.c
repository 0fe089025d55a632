#include "render/page/signs.h"

#include "base/word_list.h"
#include "render/page/measures.h"

/* A sign is its rows of dots. Its middle is level with that of the capitals beside it. */
static int put(struct canvas *ink, struct rect row, int x, const char *const *dots)
{
    int height = 0;
    while (dots[height])
        height++;
    const int top = row.at.y + (row.size.height - height + 1) / 2;
    for (int y = 0; y < height; y++)
        for (int i = 0; dots[y][i]; i++)
            if (dots[y][i] == '#')
                canvas_set(ink, x + i, top + y);
    return (int)strlen(dots[0]);
}

static int put_right(struct canvas *ink, struct rect row, int size, const char *const *usual,
                     const char *const *small)
{
    const char *const *dots = size < USUAL_SIZE ? small : usual;
    return put(ink, row, rect_right(row) - 1 - (int)strlen(dots[0]), dots) + 1;
}

/* clang-format off */
void sign_pointer(struct canvas *ink, struct rect row, int size)
{
    const char *const *usual = WORDS(
        "#...",
        "##..",
        "###.",
        "####",
        "###.",
        "##..",
        "#...");
    const char *const *small = WORDS(
        "#..",
        "##.",
        "###",
        "##.",
        "#..");
    put(ink, row, row.at.x + 1, size < USUAL_SIZE ? small : usual);
}

int sign_switch(struct canvas *ink, struct rect row, int size, bool is_on)
{
    const char *const *on = WORDS(
        "..#############..",
        ".##########...##.",
        "##########.....##",
        "##########.....##",
        "##########.....##",
        ".##########...##.",
        "..#############..");
    const char *const *off = WORDS(
        "..#############..",
        ".#.............#.",
        "#..###..........#",
        "#..###..........#",
        "#..###..........#",
        ".#.............#.",
        "..#############..");
    const char *const *small_on = WORDS(
        ".##########.",
        "########...#",
        "########...#",
        "########...#",
        ".##########.");
    const char *const *small_off = WORDS(
        ".##########.",
        "#...#......#",
        "#...#......#",
        "#...#......#",
        ".##########.");
    return is_on ? put_right(ink, row, size, on, small_on) : put_right(ink, row, size, off, small_off);
}

int sign_chevron(struct canvas *ink, struct rect row, int size)
{
    const char *const *usual = WORDS(
        "##...",
        ".##..",
        "..##.",
        "...##",
        "..##.",
        ".##..",
        "##...");
    const char *const *small = WORDS(
        "##..",
        ".##.",
        "..##",
        ".##.",
        "##..");
    return put_right(ink, row, size, usual, small);
}

int sign_return(struct canvas *ink, struct rect row, int size)
{
    const char *const *usual = WORDS(
        "..#......",
        ".##......",
        "#######..",
        ".##....#.",
        "..#.....#",
        ".......#.",
        "...####..");
    const char *const *small = WORDS(
        ".#.....",
        "######.",
        ".#....#",
        "......#",
        "...###.");
    return put_right(ink, row, size, usual, small);
}

int sign_tick(struct canvas *ink, struct rect row, int size)
{
    const char *const *usual = WORDS(
        "......##",
        ".....##.",
        "##..##..",
        ".####...",
        "..##....");
    return put_right(ink, row, size, usual, usual);
}
/* clang-format on */

static bool is_near_text(const uint16_t *near, int x)
{
    return near[x / WORD_DOTS] & dot_bit(x);
}

void sign_rule(struct canvas *ink, const struct canvas *text, int y, int width)
{
    enum { CLEARANCE = 1, SHORTEST_PIECE = 5, WIDEST = 16 };
    uint16_t near[WIDEST] = {0};
    width = MIN(width, WIDEST * WORD_DOTS);
    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, text->size.height - 1); row++)
        for (int word = 0; word < MIN(text->stride, WIDEST); word++)
            near[word] |= text->words[row * text->stride + word];
    int start = 0;
    for (int x = 0; x <= width; x++) {
        if (x < width && !is_near_text(near, x))
            continue;
        const int end = x < width ? x - CLEARANCE : width;
        if (end - start >= SHORTEST_PIECE)
            canvas_fill(ink, rect_make(start, y, end - start, 1));
        start = x + 1 + CLEARANCE;
    }
}
