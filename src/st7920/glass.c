#include "st7920/glass.h"

#include <string.h>

bool glass_is_lit(const struct modes *modes)
{
    return modes->display && modes->power == POWER_AWAKE;
}

static void draw_word(const struct chip *chip, struct rom_face face, int word,
                      uint16_t rows[CELL_HEIGHT])
{
    const unsigned code = chip->ddram[word];
    memset(rows, 0, CELL_HEIGHT * sizeof *rows);
    if (glyph_slot(code) >= 0) {
        memcpy(rows, &chip->cgram[(size_t)glyph_slot(code) * GLYPH_SIZE],
               GLYPH_SIZE * sizeof *rows);
    } else if (word_is_wide(code)) {
        face.draw(face.context, code, rows);
    } else if (code != BLANK_WORD) {
        uint16_t right[CELL_HEIGHT] = {0};
        face.draw(face.context, code >> 8, rows);
        face.draw(face.context, code & 0xFF, right);
        for (int y = 0; y < CELL_HEIGHT; y++)
            rows[y] |= right[y] >> 8;
    }
    if (chip->ram != RAM_DDRAM || chip->address != word)
        return;
    if (chip->modes.underline)
        rows[CELL_HEIGHT - 1] = 0xFFFF;
    /* A blinking cursor is shown in its dark phase. */
    for (int y = 0; chip->modes.blink && y < CELL_HEIGHT; y++)
        rows[y] ^= 0xFFFF;
}

void glass_render(const struct chip *chip, const struct geometry *geometry, struct rom_face face,
                  struct canvas *picture)
{
    canvas_init(picture, geometry->size);
    if (!glass_is_lit(&chip->modes))
        return;
    struct canvas mixed;
    canvas_init(&mixed, (struct size){LINE_WORDS * WORD_DOTS, GDRAM_ROWS});
    if (chip->graphics)
        memcpy(mixed.words, chip->gdram, sizeof chip->gdram);
    for (int word = 0; word < TEXT_WORDS; word++) {
        const int line = word / LINE_WORDS;
        const int x = wrap(word - chip->modes.shift, LINE_WORDS);
        uint16_t rows[CELL_HEIGHT];
        draw_word(chip, face, word, rows);
        for (int y = 0; y < CELL_HEIGHT; y++)
            mixed.words[(line * CELL_HEIGHT + y) * LINE_WORDS + x] ^=
                chip->modes.reversed_lines[line] ? (uint16_t)~rows[y] : rows[y];
    }
    for (int y = 0; y < geometry->size.height; y++) {
        for (int x = 0; x < geometry->size.width; x++) {
            const struct point dot = fold_dot(geometry, (struct point){x, y});
            if (canvas_get(&mixed, dot.x, (dot.y + chip->modes.scroll) % GDRAM_ROWS))
                canvas_set(picture, x, y);
        }
    }
}
