#include "render/text/font_set.h"

#include <string.h>

/* This and the next fill the cells of one character, and return how many those are. */
static int coded(struct cell cells[2], uint32_t character, unsigned code, bool wide)
{
    cells[0] = (struct cell){.character = character, .code = (uint8_t)code, .wide = wide};
    if (!wide)
        return 1;
    cells[0].code = (uint8_t)(code >> 8);
    cells[1] = (struct cell){.code = (uint8_t)code, .wide = true};
    return 2;
}

static int drawn(struct cell cells[2], uint32_t character, const struct hex_glyph *glyph)
{
    cells[0] = (struct cell){.character = character, .code = ' ', .wide = glyph->wide};
    cells[1] = (struct cell){.code = ' ', .wide = glyph->wide};
    for (int y = 0; y < CELL_HEIGHT; y++) {
        cells[0].drawn[y] = (uint8_t)(glyph->rows[y] >> 8);
        cells[1].drawn[y] = (uint8_t)glyph->rows[y];
    }
    return glyph->wide ? 2 : 1;
}

/* A narrow glyph goes into the middle of a wide cell. */
static void widen(struct hex_glyph *glyph)
{
    for (int y = 0; !glyph->wide && y < CELL_HEIGHT; y++)
        glyph->rows[y] >>= CELL_WIDTH / 2;
    glyph->wide = true;
}

void font_set_draw_code(void *context, unsigned code, uint16_t rows[CELL_HEIGHT])
{
    struct font_set *fonts = context;
    const uint32_t character = rom_character(&fonts->rom, code);
    struct hex_glyph glyph;
    if (!character || !unifont_find(&fonts->unifont, character, &glyph))
        return;
    if (code > 0xFF)
        widen(&glyph);
    for (int y = 0; y < CELL_HEIGHT; y++)
        rows[y] = code > 0xFF ? glyph.rows[y] : glyph.rows[y] & 0xFF00;
}

/* A drawn copy of a ROM character takes the same cells, so rotation changes no layout. */
static int from_rom(struct font_set *fonts, struct cell cells[2], uint32_t character, unsigned code)
{
    if (!fonts->all_drawn)
        return coded(cells, character, code, code > 0xFF);
    struct hex_glyph glyph = {.wide = code > 0xFF};
    font_set_draw_code(fonts, code, glyph.rows);
    return drawn(cells, character ? character : rom_character(&fonts->rom, code), &glyph);
}

/* The glyph of a character with the marks that have no composed form laid over it. */
static bool find_marked(struct font_set *fonts, const struct text_char *items, size_t count,
                        struct hex_glyph *glyph)
{
    if (!unifont_find(&fonts->unifont, items[0].character, glyph))
        return false;
    for (size_t i = 1; i < count; i++) {
        struct hex_glyph mark;
        if (!unifont_find(&fonts->unifont, items[i].character, &mark))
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

void font_set_note_missing(struct font_set *fonts, uint32_t character)
{
    if (!fonts->missing)
        fonts->first_missing = character;
    fonts->missing++;
}

/* Quotes, dashes, middle dots and ellipses, which Chinese writes wide. */
static bool is_shared_punctuation(uint32_t character)
{
    return character == 0xB7 || (character >= 0x2010 && character <= 0x201F) ||
           character == 0x2022 || character >= 0x2025;
}

/* Whether a narrow glyph, if there is one, is better than the ROM's wide one. */
static bool wants_narrow(const struct font_set *fonts, const struct text_char *item)
{
    enum { LAST_WESTERN = 0x2027, FIRST_CJK = 0x2E80 };
    if (fonts->ambiguous != AMBIGUOUS_AUTO)
        return fonts->ambiguous == AMBIGUOUS_NARROW && item->character < FIRST_CJK;
    return item->character <= LAST_WESTERN &&
           !(item->among_han && is_shared_punctuation(item->character));
}

/* Gives the glyph of a character that is better drawn than taken from the ROM, which has it under
 * `code`, or not at all. */
static bool find_drawn(struct font_set *fonts, const struct text_char *item, size_t count,
                       unsigned code, struct hex_glyph *glyph)
{
    const bool has_marks = count > 1;
    if (!code || has_marks)
        return find_marked(fonts, item, count, glyph);
    if (code <= 0xFF || !wants_narrow(fonts, item))
        return false;
    return find_marked(fonts, item, count, glyph) && !glyph->wide;
}

int font_set_cells(struct font_set *fonts, const struct text *text, size_t *at,
                   struct cell cells[2])
{
    const struct text_char *item = &text->chars[*at];
    const uint32_t character = item->character;
    if (character >= CHARACTER_ROM_CODE) {
        *at += 1;
        return from_rom(fonts, cells, 0, character - CHARACTER_ROM_CODE);
    }
    if (character_is_user_glyph(character)) {
        *at += 1;
        return coded(cells, character, 2 * (character - FIRST_USER_GLYPH), true);
    }
    const size_t count = text_next(text, *at) - *at;
    *at += count;
    const unsigned code = rom_code(&fonts->rom, character);
    struct hex_glyph glyph;
    if (find_drawn(fonts, item, count, code, &glyph)) {
        const int width = drawn(cells, character, &glyph);
        for (size_t i = 1; i < count && i <= CELL_MARKS; i++)
            cells->marks[i - 1] = item[i].character;
        return width;
    }
    if (code)
        return from_rom(fonts, cells, character, code);
    font_set_note_missing(fonts, character);
    return from_rom(fonts, cells, '?', '?');
}

void font_set_close(struct font_set *fonts)
{
    rom_close(&fonts->rom);
    font_cache_close(&fonts->cache);
    faces_close(&fonts->faces);
    unifont_close(&fonts->unifont);
}
