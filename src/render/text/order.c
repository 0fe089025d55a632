#include "render/text/order.h"

#include "base/library.h"
#include "sonames.h"

#include <fribidi.h>
#include <stdlib.h>
#include <utf8proc.h>

/* clang-format off */
#define CALLS(X) \
    X(fribidi_get_bidi_types) X(fribidi_get_bracket_types) X(fribidi_get_par_embedding_levels_ex) \
    X(fribidi_get_joining_types) X(fribidi_join_arabic) X(fribidi_shape)
/* clang-format on */

/* A longer line is ordered in pieces, which bounds FriBidi's time and memory. */
enum { PIECE = 4096, FIRST_HEBREW = 0x590, OBJECT = 0xFFFC };

struct work {
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    FriBidiChar characters[PIECE];
    FriBidiCharType types[PIECE];
    FriBidiBracketType brackets[PIECE];
    FriBidiLevel levels[PIECE];
    FriBidiArabicProp joins[PIECE];
};

static bool has_right_to_left(const struct text *text, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++) {
        const uint32_t character = text->chars[i].character;
        if (character < FIRST_HEBREW || character >= CHARACTER_ROM_CODE)
            continue;
        const int class = utf8proc_get_property((utf8proc_int32_t)character)->bidi_class;
        if (class == UTF8PROC_BIDI_CLASS_R || class == UTF8PROC_BIDI_CLASS_AL)
            return true;
    }
    return false;
}

static void order_piece(struct work *work, struct text_char *items, int count,
                        FriBidiParType *direction)
{
    for (int i = 0; i < count; i++)
        work->characters[i] = items[i].character < CHARACTER_ROM_CODE ? items[i].character : OBJECT;
    work->lib.fribidi_get_bidi_types(work->characters, count, work->types);
    work->lib.fribidi_get_bracket_types(work->characters, count, work->types, work->brackets);
    if (!work->lib.fribidi_get_par_embedding_levels_ex(work->types, work->brackets, count,
                                                       direction, work->levels))
        return;
    work->lib.fribidi_get_joining_types(work->characters, count, work->joins);
    work->lib.fribidi_join_arabic(work->types, count, work->levels, work->joins);
    work->lib.fribidi_shape(FRIBIDI_FLAGS_DEFAULT | FRIBIDI_FLAGS_ARABIC, work->levels, count,
                            work->joins, work->characters);
    for (int i = 0; i < count; i++) {
        if (items[i].character < CHARACTER_ROM_CODE)
            items[i].character = work->characters[i];
        items[i].level = (uint8_t)work->levels[i];
        items[i].leftward = *direction == FRIBIDI_PAR_RTL;
    }
}

static void order_line(struct work *work, struct text *text, size_t start, size_t end)
{
    if (!has_right_to_left(text, start, end))
        return;
    FriBidiParType direction = FRIBIDI_PAR_ON;
    for (size_t at = start; at < end; at += PIECE)
        order_piece(work, text->chars + at, (int)MIN(end - at, PIECE), &direction);
}

int text_find_levels(struct text *text, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    text->mixed = has_right_to_left(text, 0, text->count);
    if (!text->mixed)
        return 0;
    struct work *work = must_allocate(sizeof *work);
    const int status = library_load(LIBFRIBIDI, names, &work->lib, error);
    size_t start = 0;
    while (!status && start < text->count) {
        const size_t end = text_line_end(text, start);
        order_line(work, text, start, end);
        start = end + 1;
    }
    free(work);
    return status;
}

static void reverse(struct text_char *items, size_t start, size_t end)
{
    for (; start + 1 < end; start++, end--) {
        const struct text_char first = items[start];
        items[start] = items[end - 1];
        items[end - 1] = first;
    }
}

/* Marks are to follow their letter still, so where the row will be turned they are turned first. */
static void turn_marks(struct text *row)
{
    size_t at = 0;
    while (at < row->count) {
        const size_t next = text_next(row, at);
        for (size_t mark = at + 1; mark < next; mark++)
            row->chars[mark].level = row->chars[at].level;
        if (row->chars[at].level % 2)
            reverse(row->chars, at, next);
        at = next;
    }
}

/* Turns each stretch that has at least that level. */
static void turn_level(struct text *row, int level)
{
    size_t start = 0;
    while (start < row->count) {
        size_t end = start;
        while (end < row->count && row->chars[end].level >= level)
            end++;
        reverse(row->chars, start, end);
        start = end + 1;
    }
}

struct text text_as_seen(const struct text *text, size_t start, size_t end)
{
    struct text row = {.count = end - start};
    row.chars = must_allocate(row.count * sizeof *row.chars);
    int highest = 0;
    for (size_t i = 0; i < row.count; i++) {
        row.chars[i] = text->chars[start + i];
        highest = MAX(highest, row.chars[i].level);
    }
    if (highest)
        turn_marks(&row);
    for (int level = highest; level > 0; level--)
        turn_level(&row, level);
    return row;
}
