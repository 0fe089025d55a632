#include "text/set_dots.h"

enum { UNIFONT_ASCENT = 14, TAB_BLANKS = 4 };

/* A stamp, with room for the dots of one that comes from Unifont. */
struct letter {
    struct stamp stamp;
    uint8_t bits[2 * CELL_HEIGHT];
};

static bool find_in_unifont(struct unifont *font, uint32_t character, struct letter *letter)
{
    struct glyph glyph;
    if (!unifont_find(font, character, &glyph))
        return false;
    for (size_t y = 0; y < CELL_HEIGHT; y++) {
        letter->bits[2 * y] = (uint8_t)(glyph.rows[y] >> 8);
        letter->bits[2 * y + 1] = (uint8_t)glyph.rows[y];
    }
    const int width = glyph.wide ? 2 * CELL_WIDTH : CELL_WIDTH;
    const bool mark = character_is_mark(character);
    letter->stamp = (struct stamp){
        .bits = letter->bits,
        .stride = 2,
        .depth = 1,
        .size = {width, CELL_HEIGHT},
        .offset = {mark ? -width : 0, -UNIFONT_ASCENT},
        .advance = mark ? 0 : width,
        .ascent = UNIFONT_ASCENT,
        .descent = CELL_HEIGHT - UNIFONT_ASCENT,
        .native = CELL_HEIGHT,
    };
    return true;
}

static bool find(const struct lettering *lettering, uint32_t character, struct letter *letter)
{
    return (lettering->font && font_find(lettering->font, character, &letter->stamp)) ||
           find_in_unifont(&lettering->repertoire->unifont, character, letter);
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

/* A length of a bitmap font, at the size that was asked for. */
static int scaled(const struct lettering *lettering, const struct stamp *stamp, int length)
{
    if (!lettering->size || !stamp->native)
        return length;
    const int halves = 2 * length * lettering->size + stamp->native;
    return (halves - wrap(halves, 2 * stamp->native)) / (2 * stamp->native);
}

static void print_stamp(const struct lettering *lettering, const struct stamp *stamp,
                        struct point pen, struct canvas *ink)
{
    for (int y = 0; y < stamp->size.height; y++) {
        const int top = scaled(lettering, stamp, stamp->offset.y + y);
        const int bottom = scaled(lettering, stamp, stamp->offset.y + y + 1);
        const uint8_t *row = stamp->bits + (ptrdiff_t)y * stamp->stride;
        for (int x = 0; x < stamp->size.width; x++) {
            const int bit = x * stamp->depth;
            if (!(row[bit / 8] & 0x80 >> bit % 8))
                continue;
            const int left = scaled(lettering, stamp, stamp->offset.x + x);
            const int right = scaled(lettering, stamp, stamp->offset.x + x + 1);
            canvas_fill(ink, (struct rect){{pen.x + left, pen.y + top},
                                           {MAX(1, right - left), MAX(1, bottom - top)}});
        }
    }
}

/* Returns the height of the line, whose characters share the baseline of the tallest. */
static int draw_line(const struct lettering *lettering, const uint32_t *items, size_t count,
                     struct point at, struct canvas *ink, struct canvas *box)
{
    struct letter letter;
    const struct stamp *stamp = &letter.stamp;
    int ascent = 0, descent = 0;
    for (size_t i = 0; i < MAX(count, 1); i++) {
        find_or_replace(lettering, count ? items[i] : ' ', &letter);
        ascent = MAX(ascent, -scaled(lettering, stamp, -stamp->ascent));
        descent = MAX(descent, scaled(lettering, stamp, stamp->descent));
    }
    struct point pen = {at.x, at.y + ascent};
    for (size_t i = 0; i < count; i++) {
        if (!find_or_replace(lettering, items[i], &letter))
            repertoire_note_missing(lettering->repertoire, items[i]);
        print_stamp(lettering, stamp, pen, ink);
        pen.x += scaled(lettering, stamp, stamp->advance);
    }
    canvas_fill(box, (struct rect){at, {pen.x - at.x, ascent + descent}});
    return ascent + descent;
}

void lettering_draw(const struct lettering *lettering, const struct text *text, struct point at,
                    struct canvas *ink, struct canvas *box)
{
    for (size_t start = 0, end; start < text->count; start = end + 1) {
        for (end = start; end < text->count && text->items[end] != '\n';)
            end++;
        at.y += draw_line(lettering, text->items + start, end - start, at, ink, box);
    }
}
