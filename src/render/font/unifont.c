#include "render/font/unifont.h"

#include "base/mapping.h"
#include "config.h"
#include "render/font/locate.h"

#include <unistd.h>

bool unifont_is_installed(struct unifont *font)
{
    if (font->opened)
        return font->text != NULL;
    font->opened = true;
    font->text = mapping_open(font->path, &font->size);
    if (!font->text && strcmp(font->path, UNIFONT_USUAL_PATH) == 0)
        font->text = mapping_open(LCD_DATA "/unifont.hex", &font->size);
    return font->text != NULL;
}

/* `at` follows the colon. */
static bool parse_glyph(const char *at, const char *end, struct hex_glyph *glyph)
{
    int digits = 0;
    while (at + digits < end && hex_digit(at[digits]) >= 0)
        digits++;
    if (digits != 2 * CELL_HEIGHT && digits != 4 * CELL_HEIGHT)
        return false;
    glyph->wide = digits == 4 * CELL_HEIGHT;
    for (int y = 0; y < CELL_HEIGHT; y++) {
        const char *row = at + y * digits / CELL_HEIGHT;
        const unsigned left = (unsigned)hex_pair(row);
        const unsigned right = glyph->wide ? (unsigned)hex_pair(row + 2) : 0;
        glyph->rows[y] = (uint16_t)(left << 8 | right);
    }
    return true;
}

static bool find_in_hex(struct unifont *font, uint32_t character, struct hex_glyph *glyph)
{
    if (!unifont_is_installed(font))
        return false;
    const char *low = font->text;
    const char *high = font->text + font->size;
    while (low < high) {
        const char *middle = low + (high - low) / 2;
        const char *before = memrchr(low, '\n', (size_t)(middle - low));
        const char *after = memchr(middle, '\n', (size_t)(high - middle));
        const char *start = before ? before + 1 : low;
        const char *end = after ? after + 1 : high;

        uint32_t found = 0;
        const char *at = start;
        for (; at < end && hex_digit(*at) >= 0; at++)
            found = found << 4 | (uint32_t)hex_digit(*at);
        if (found == character && at < end && *at == ':')
            return parse_glyph(at + 1, end, glyph);
        if (found < character)
            low = end;
        else
            high = start;
    }
    return false;
}

static void open_upper(struct unifont *font)
{
    struct buffer path = {0};
    int index;
    struct error ignored;
    const char *own = LCD_DATA "/unifont_upper.otf";
    if (font_locate(access(own, R_OK) == 0 ? own : "unifont_upper", &path, &index, &ignored) == 0)
        font_open(path.data, index, &font->upper, &ignored);
    buffer_free(&path);
    font->upper_tried = true;
}

/* Its outlines are squares that fall on whole dots at this size. */
static bool find_in_upper(struct unifont *font, uint32_t character, struct hex_glyph *hex)
{
    if (!font->upper_tried)
        open_upper(font);
    const struct glyph *glyph = font->upper ? font_find(font->upper, CELL_HEIGHT, character) : NULL;
    if (!glyph)
        return false;
    struct canvas cell;
    canvas_init(&cell, (struct size){WORD_DOTS, CELL_HEIGHT});
    const bool is_mark = !glyph->advance && glyph->offset.x < 0;
    const int left = is_mark ? glyph->offset.x + WORD_DOTS : glyph->offset.x;
    canvas_put_column(&cell, (struct point){left, UNIFONT_ASCENT + glyph->offset.y}, glyph->words,
                      glyph->size.width ? glyph->size.height : 0);
    hex->wide = glyph->advance != CELL_WIDTH;
    memcpy(hex->rows, cell.words, sizeof hex->rows);
    return true;
}

bool unifont_find(struct unifont *font, uint32_t character, struct hex_glyph *glyph)
{
    return find_in_hex(font, character, glyph) ||
           (character > LAST_IN_HEX && find_in_upper(font, character, glyph));
}

void unifont_close(struct unifont *font)
{
    font_close(font->upper);
    mapping_close(font->text, font->size);
}
