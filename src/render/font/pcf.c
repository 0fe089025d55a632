#include "render/font/pcf.h"

#include "base/mapping.h"
#include "render/font/unpack.h"

enum { TABLE_METRICS = 4, TABLE_BITMAPS = 8, TABLE_ENCODINGS = 32 };
enum { FORMAT_PADDING = 3, FORMAT_HIGH_FIRST = 4 | 8, FORMAT_SHORT_METRICS = 0x100 };
enum { HEADER_SIZE = 8, ENTRY_SIZE = 16, NO_GLYPH = 0xFFFF };

static uint32_t low_first(const uint8_t *bytes)
{
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

/* A number of a table, high byte first. Beyond the table's end all are 0. */
static uint32_t number(const struct pcf_table *table, size_t at, size_t size)
{
    uint32_t value = 0;
    for (size_t i = 0; at < table->size && size <= table->size - at && i < size; i++)
        value = value << 8 | table->bytes[at + i];
    return value;
}

static bool find_table(const struct pcf *font, uint32_t type, struct pcf_table *table)
{
    const size_t count = MIN(low_first(font->file + 4), (font->size - HEADER_SIZE) / ENTRY_SIZE);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *entry = font->file + HEADER_SIZE + i * ENTRY_SIZE;
        const size_t offset = low_first(entry + 12);
        if (low_first(entry) != type || offset > font->size - 4)
            continue;
        *table = (struct pcf_table){
            .bytes = font->file + offset + 4,
            .size = font->size - offset - 4,
            .format = low_first(entry + 4),
        };
        return (table->format & FORMAT_HIGH_FIRST) == FORMAT_HIGH_FIRST;
    }
    return false;
}

static bool find_tables(struct pcf *font)
{
    if (font->size < HEADER_SIZE || memcmp(font->file, "\1fcp", 4) != 0)
        return false;
    if (!find_table(font, TABLE_BITMAPS, &font->bitmaps) ||
        !find_table(font, TABLE_ENCODINGS, &font->encodings))
        return false;
    return find_table(font, TABLE_METRICS, &font->metrics) &&
           font->metrics.format & FORMAT_SHORT_METRICS;
}

bool pcf_open(struct pcf *font, const char *path)
{
    *font = (struct pcf){0};
    struct error ignored;
    const bool is_readable = font_unpack(path, &font->unpacked, &ignored) == 0;
    font->size = font->unpacked.size;
    if (is_readable)
        font->file = font->size ? font->unpacked.data : mapping_open(path, &font->size);
    if (font->file && find_tables(font))
        return true;
    pcf_close(font);
    return false;
}

void pcf_close(struct pcf *font)
{
    if (!font->unpacked.size)
        mapping_close(font->file, font->size);
    buffer_free(&font->unpacked);
    font->file = NULL;
}

/* The table has a glyph's number for each pair of bytes within two ranges. */
static uint32_t glyph_of(const struct pcf_table *encodings, uint32_t character)
{
    enum { GLYPHS_AT = 10 };
    const uint32_t first_low = number(encodings, 0, 2);
    const uint32_t last_low = number(encodings, 2, 2);
    const uint32_t first_high = number(encodings, 4, 2);
    const uint32_t last_high = number(encodings, 6, 2);
    const uint32_t low = character & 0xFF;
    const uint32_t high = character >> 8;
    if (low < first_low || low > last_low || high < first_high || high > last_high)
        return NO_GLYPH;
    const size_t place = (size_t)(high - first_high) * (last_low - first_low + 1) + low - first_low;
    return number(encodings, GLYPHS_AT + 2 * place, 2);
}

static int metric(const struct pcf *font, size_t index, size_t which)
{
    enum { METRICS_AT = 2, EACH = 5, ZERO = 0x80 };
    return (int)number(&font->metrics, METRICS_AT + EACH * index + which, 1) - ZERO;
}

bool pcf_find(struct pcf *font, uint32_t character, struct glyph *glyph)
{
    enum { LEFT, RIGHT, ADVANCE, ASCENT, DESCENT };
    enum { OFFSETS_AT = 4, SIZES = 16 };
    const size_t index = glyph_of(&font->encodings, character);
    if (index == NO_GLYPH)
        return false;
    *glyph = (struct glyph){
        .words = font->words,
        .size.width = metric(font, index, RIGHT) - metric(font, index, LEFT),
        .size.height = metric(font, index, ASCENT) + metric(font, index, DESCENT),
        .offset = {metric(font, index, LEFT), -metric(font, index, ASCENT)},
        .advance = metric(font, index, ADVANCE),
    };
    const struct size size = glyph->size;
    if (MIN(size.width, size.height) < 0 || MAX(size.width, size.height) > PCF_LARGEST ||
        glyph->advance < 0)
        return false;

    const struct pcf_table *bitmaps = &font->bitmaps;
    const int padding = 1 << (bitmaps->format & FORMAT_PADDING);
    const size_t pitch = (size_t)divide_up(size.width, 8 * padding) * (size_t)padding;
    const size_t first = OFFSETS_AT + 4 * (size_t)number(bitmaps, 0, 4) + SIZES;
    const size_t start = first + number(bitmaps, OFFSETS_AT + 4 * index, 4);
    const unsigned within = ~(0xFFFFU >> size.width);
    for (int y = 0; y < size.height; y++)
        font->words[y] = (uint16_t)(number(bitmaps, start + (size_t)y * pitch, 2) & within);
    return true;
}
