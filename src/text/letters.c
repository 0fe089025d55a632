#include "text/letters.h"

#include <string.h>

static int coded(struct cell cells[2], uint32_t character, unsigned code, bool wide)
{
    cells[0] = (struct cell){character, (uint8_t)(wide ? code >> 8 : code), .wide = wide};
    cells[1] = (struct cell){0, (uint8_t)code, .wide = wide};
    return 1 + wide;
}

static int drawn(struct cell cells[2], uint32_t character, const struct glyph *glyph)
{
    for (int i = 0; i < 2; i++) {
        cells[i] = (struct cell){i ? 0 : character, ' ', .wide = glyph->wide};
        for (int y = 0; y < CELL_HEIGHT; y++)
            cells[i].drawn[y] = (uint8_t)(glyph->rows[y] >> (i ? 0 : 8));
    }
    return 1 + glyph->wide;
}

/* A narrow glyph goes into the middle of a wide cell. */
static void widen(struct glyph *glyph)
{
    for (int y = 0; !glyph->wide && y < CELL_HEIGHT; y++)
        glyph->rows[y] >>= CELL_WIDTH / 2;
    glyph->wide = true;
}

void letters_draw_code(void *context, unsigned code, uint16_t rows[CELL_HEIGHT])
{
    struct letters *letters = context;
    const uint32_t character = rom_character(&letters->rom, code);
    struct glyph glyph;
    if (!character || !unifont_find(&letters->font, character, &glyph))
        return;
    if (code > 0xFF)
        widen(&glyph);
    for (int y = 0; y < CELL_HEIGHT; y++)
        rows[y] = code > 0xFF ? glyph.rows[y] : glyph.rows[y] & 0xFF00;
}

/* A drawn copy of a ROM character takes the same cells, so rotation changes no layout. */
static int from_rom(struct letters *letters, struct cell cells[2], uint32_t character,
                    unsigned code)
{
    if (!letters->all_drawn)
        return coded(cells, character, code, code > 0xFF);
    struct glyph glyph = {.wide = code > 0xFF};
    letters_draw_code(letters, code, glyph.rows);
    return drawn(cells, character ? character : rom_character(&letters->rom, code), &glyph);
}

/* The glyph of a character with the marks that have no composed form laid over it. */
static bool find_marked(struct letters *letters, const uint32_t *items, size_t count,
                        struct glyph *glyph)
{
    if (!unifont_find(&letters->font, items[0], glyph))
        return false;
    for (size_t i = 1; i < count; i++) {
        struct glyph mark;
        if (!unifont_find(&letters->font, items[i], &mark))
            continue;
        if (mark.wide || glyph->wide) {
            widen(&mark);
            widen(glyph);
        }
        for (int y = 0; y < CELL_HEIGHT; y++)
            glyph->rows[y] |= mark.rows[y];
    }
    return true;
}

void letters_note_missing(struct letters *letters, uint32_t character)
{
    if (letters->missing++ == 0)
        letters->first_missing = character;
}

int letters_next(struct letters *letters, const struct text *text, size_t *at, struct cell cells[2])
{
    const size_t first = (*at)++;
    const uint32_t item = text->items[first];
    if (item >= ITEM_ROM_CODE)
        return from_rom(letters, cells, 0, item - ITEM_ROM_CODE);
    if (item - FIRST_USER_GLYPH < GLYPHS)
        return coded(cells, item, 2 * (item - FIRST_USER_GLYPH), true);
    while (*at < text->count && character_is_mark(text->items[*at]))
        ++*at;

    /* The ROM has accented letters only wide, for pinyin, which would tear a word apart. */
    const unsigned code = rom_code(&letters->rom, item);
    const bool prefer_font = !code || *at - first > 1 || character_is_accented(item);
    struct glyph glyph;
    if (prefer_font && find_marked(letters, text->items + first, *at - first, &glyph))
        return drawn(cells, item, &glyph);
    if (code)
        return from_rom(letters, cells, item, code);
    letters_note_missing(letters, item);
    return from_rom(letters, cells, '?', '?');
}

void letters_close(struct letters *letters)
{
    rom_close(&letters->rom);
    unifont_close(&letters->font);
}
