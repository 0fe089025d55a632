#include "text/repertoire.h"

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

void repertoire_draw_code(void *context, unsigned code, uint16_t rows[CELL_HEIGHT])
{
    struct repertoire *repertoire = context;
    const uint32_t character = rom_character(&repertoire->rom, code);
    struct glyph glyph;
    if (!character || !unifont_find(&repertoire->unifont, character, &glyph))
        return;
    if (code > 0xFF)
        widen(&glyph);
    for (int y = 0; y < CELL_HEIGHT; y++)
        rows[y] = code > 0xFF ? glyph.rows[y] : glyph.rows[y] & 0xFF00;
}

/* A drawn copy of a ROM character takes the same cells, so rotation changes no layout. */
static int from_rom(struct repertoire *repertoire, struct cell cells[2], uint32_t character,
                    unsigned code)
{
    if (!repertoire->all_drawn)
        return coded(cells, character, code, code > 0xFF);
    struct glyph glyph = {.wide = code > 0xFF};
    repertoire_draw_code(repertoire, code, glyph.rows);
    return drawn(cells, character ? character : rom_character(&repertoire->rom, code), &glyph);
}

/* The glyph of a character with the marks that have no composed form laid over it. */
static bool find_marked(struct repertoire *repertoire, const uint32_t *items, size_t count,
                        struct glyph *glyph)
{
    if (!unifont_find(&repertoire->unifont, items[0], glyph))
        return false;
    for (size_t i = 1; i < count; i++) {
        struct glyph mark;
        if (!unifont_find(&repertoire->unifont, items[i], &mark))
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

void repertoire_note_missing(struct repertoire *repertoire, uint32_t character)
{
    if (repertoire->missing++ == 0)
        repertoire->first_missing = character;
}

int repertoire_cells(struct repertoire *repertoire, const struct text *text, size_t *at,
                     struct cell cells[2])
{
    const size_t first = (*at)++;
    const uint32_t item = text->items[first];
    if (item >= ITEM_ROM_CODE)
        return from_rom(repertoire, cells, 0, item - ITEM_ROM_CODE);
    if (item - FIRST_USER_GLYPH < GLYPHS)
        return coded(cells, item, 2 * (item - FIRST_USER_GLYPH), true);
    while (*at < text->count && character_is_mark(text->items[*at]))
        ++*at;

    /* The ROM has accented letters only wide, for pinyin, which would tear a word apart. */
    const unsigned code = rom_code(&repertoire->rom, item);
    const bool prefer_font = !code || *at - first > 1 || character_is_accented(item);
    struct glyph glyph;
    if (prefer_font && find_marked(repertoire, text->items + first, *at - first, &glyph))
        return drawn(cells, item, &glyph);
    if (code)
        return from_rom(repertoire, cells, item, code);
    repertoire_note_missing(repertoire, item);
    return from_rom(repertoire, cells, '?', '?');
}

void repertoire_close(struct repertoire *repertoire)
{
    rom_close(&repertoire->rom);
    unifont_close(&repertoire->unifont);
}
