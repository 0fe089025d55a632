#include "render/text/set_dots.h"

#include "render/text/order.h"

#include <stdlib.h>

enum { TAB_BLANKS = 4, FAR_AWAY = 1 << 30 };

/* A stamp, with room for the dots of one that is 16 high. */
struct letter {
    struct stamp stamp;
    struct glyph glyph;
};

struct placed {
    uint32_t character;
    int x;
    int reach;
};

static bool find(const struct lettering *lettering, uint32_t character, struct letter *letter)
{
    const struct stamp *own =
        lettering->font ? font_find(lettering->font, lettering->size, character) : NULL;
    if (own) {
        letter->stamp = *own;
        return true;
    }
    const bool users = character - FIRST_USER_GLYPH < GLYPHS;
    const bool mark = character_is_mark(character);
    if (!users && !unifont_find(&lettering->repertoire->unifont, character, &letter->glyph))
        return false;
    const int width = users || letter->glyph.wide ? 2 * CELL_WIDTH : CELL_WIDTH;
    letter->stamp = (struct stamp){
        .words = users ? lettering->glyphs[character - FIRST_USER_GLYPH] : letter->glyph.rows,
        .size = {width, CELL_HEIGHT},
        .offset = {mark ? -width : 0, -UNIFONT_ASCENT},
        .advance = mark ? 0 : width,
        .ascent = UNIFONT_ASCENT,
        .descent = CELL_HEIGHT - UNIFONT_ASCENT,
        .native = CELL_HEIGHT,
    };
    return true;
}

/* Falls back on '?', and then on nothing at all. Returns whether the character itself was found. */
static bool find_or_replace(const struct lettering *lettering, uint32_t character,
                            struct letter *letter)
{
    const bool found = find(lettering, character == '\t' ? ' ' : character, letter);
    if (!found && !find(lettering, '?', letter))
        letter->stamp = (struct stamp){0};
    if (character == '\t')
        letter->stamp.advance *= TAB_BLANKS;
    return found;
}

static bool is_scaled(const struct lettering *lettering, const struct stamp *stamp)
{
    return lettering->size && stamp->native && lettering->size != stamp->native;
}

/* A length of a bitmap font, at the size that was asked for. */
static int scaled(const struct lettering *lettering, const struct stamp *stamp, int length)
{
    if (!is_scaled(lettering, stamp))
        return length;
    const int halves = 2 * length * lettering->size + stamp->native;
    return (halves - wrap(halves, 2 * stamp->native)) / (2 * stamp->native);
}

/* Draws one row of a column of the stamp, whose first dot is `from` the pen. */
static void print_scaled(const struct lettering *lettering, const struct stamp *stamp,
                         unsigned dots, struct point from, struct point pen, struct canvas *ink)
{
    const int top = scaled(lettering, stamp, from.y);
    const int bottom = scaled(lettering, stamp, from.y + 1);
    for (; dots; dots &= dots - 1) {
        const int x = from.x + WORD_DOTS - 1 - __builtin_ctz(dots);
        const int left = scaled(lettering, stamp, x);
        const int right = scaled(lettering, stamp, x + 1);
        canvas_fill(ink, (struct rect){.at = {pen.x + left, pen.y + top},
                                       .size = {MAX(1, right - left), MAX(1, bottom - top)}});
    }
}

static void print_stamp(const struct lettering *lettering, const struct stamp *stamp,
                        struct point pen, struct canvas *ink)
{
    const uint16_t *words = stamp->words;
    for (int x = 0; x < stamp->size.width; x += WORD_DOTS, words += stamp->size.height) {
        const struct point from = {stamp->offset.x + x, stamp->offset.y};
        if (!is_scaled(lettering, stamp))
            canvas_put_column(ink, (struct point){pen.x + from.x, pen.y + from.y}, words,
                              stamp->size.height);
        else
            for (int y = 0; y < stamp->size.height; y++)
                print_scaled(lettering, stamp, words[y], (struct point){from.x, from.y + y}, pen,
                             ink);
    }
}

static bool is_cropped(const struct lettering *lettering, const struct stamp *stamp, int baseline,
                       int height)
{
    const int count = (stamp->size.width + WORD_DOTS - 1) / WORD_DOTS * stamp->size.height;
    for (int i = 0; i < count; i++) {
        const int y = stamp->offset.y + i % stamp->size.height;
        if (stamp->words[i] && (baseline + scaled(lettering, stamp, y) < 0 ||
                                baseline + scaled(lettering, stamp, y + 1) > height))
            return true;
    }
    return false;
}

bool lettering_put(const struct lettering *lettering, uint32_t character, struct point pen,
                   struct canvas *ink)
{
    struct letter letter;
    const bool found = find(lettering, character, &letter);
    if (found)
        print_stamp(lettering, &letter.stamp, pen, ink);
    return found;
}

void run_set(struct run *run, const struct lettering *lettering, const struct text *text,
             size_t start, size_t end)
{
    struct text seen = text_as_seen(text, start, end);
    struct letter letter;
    const struct stamp *stamp = &letter.stamp;
    int descent = 0;
    *run = (struct run){0};
    struct placed *placed =
        (struct placed *)buffer_extend(&run->letters, seen.count * sizeof *placed);
    for (size_t i = 0; i < MAX(seen.count, 1); i++) {
        const uint32_t character = seen.count ? seen.items[i].character : ' ';
        if (!find_or_replace(lettering, character, &letter) && seen.count)
            repertoire_note_missing(lettering->repertoire, character);
        run->ascent = MAX(run->ascent, -scaled(lettering, stamp, -stamp->ascent));
        descent = MAX(descent, scaled(lettering, stamp, stamp->descent));
        if (!seen.count)
            break;
        placed[i] = (struct placed){
            .character = character,
            .x = run->width,
            .reach = scaled(lettering, stamp, abs(stamp->offset.x) + stamp->size.width) + 1};
        run->width = MIN(run->width + scaled(lettering, stamp, stamp->advance), FAR_AWAY);
    }
    run->height = run->ascent + descent;
    text_free(&seen);
}

bool run_draw(const struct run *run, const struct lettering *lettering, struct point at,
              struct canvas *ink)
{
    const bool overhangs = at.y < 0 || at.y + run->height > ink->size.height;
    const struct placed *placed = run->letters.data;
    bool whole = true;
    for (size_t left = run->letters.size / sizeof *placed; left--; placed++) {
        const struct point pen = {at.x + placed->x, at.y + run->ascent};
        struct letter letter;
        if (pen.x + placed->reach < 0 || pen.x - placed->reach > ink->size.width)
            continue;
        find_or_replace(lettering, placed->character, &letter);
        print_stamp(lettering, &letter.stamp, pen, ink);
        whole &= !overhangs || !is_cropped(lettering, &letter.stamp, pen.y, ink->size.height);
    }
    return whole;
}

void run_free(struct run *run)
{
    buffer_free(&run->letters);
}

static int measure(void *context, const struct text *text, size_t at, int x)
{
    struct letter letter;
    for (const size_t next = text_next(text, at); at < next; at++) {
        find_or_replace(context, text->items[at].character, &letter);
        x += scaled(context, &letter.stamp, letter.stamp.advance);
    }
    return x;
}

struct ruler lettering_ruler(const struct lettering *lettering)
{
    return (struct ruler){.advance = measure, .context = (void *)lettering};
}

void set_dots(const struct lettering *lettering, const struct text *text, struct point at,
              struct canvas *ink, struct canvas *paper)
{
    for (size_t start = 0, end; start < text->count; start = end + 1) {
        struct run run;
        end = text_line_end(text, start);
        run_set(&run, lettering, text, start, end);
        run_draw(&run, lettering, at, ink);
        if (paper)
            canvas_fill(paper, (struct rect){.at = at, .size = {run.width, run.height}});
        at.y += run.height;
        run_free(&run);
    }
}
