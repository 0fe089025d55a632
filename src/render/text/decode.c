#include "render/text/decode.h"

#include "picture/scene.h"
#include "render/text/order.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum {
    BELL = 0x07,
    ESCAPE = 0x1B,
    ZERO_WIDTH_SPACE = 0x200B,
    MAX_MARKS = 30, /* as in Unicode's stream-safe format: ordering more takes quadratic time */
};

/* Controls, joiners, direction marks, variation selectors, the skin tones of emoji and the like. */
static bool is_invisible(uint32_t character)
{
    if (character < 0xA0)
        return character < ' ' || character > '~';
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    return property->ignorable || property->category == UTF8PROC_CATEGORY_CF ||
           (character >= 0x1F3FB && character <= 0x1F3FF);
}

/* Invisible ones that tell how to order, join and break the others, and so are dropped last. */
static bool is_guide(uint32_t character)
{
    return (character >= ZERO_WIDTH_SPACE && character <= 0x200F) ||
           (character >= 0x202A && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069) || character == 0x061C;
}

static bool is_han_or_kana(uint32_t character)
{
    static const uint32_t ranges[][2] = {{0x3001, 0x312F},   {0x31A0, 0x9FFF},
                                         {0xF900, 0xFAFF},   {0xFF01, 0xFF9F},
                                         {0x20000, 0x3FFFF}, {ITEM_ROM_CODE + 0x100, UINT32_MAX}};
    for (int i = 0; i < COUNT(ranges) && character >= ranges[i][0]; i++)
        if (character <= ranges[i][1])
            return true;
    return false;
}

static void add_item(struct buffer *items, uint32_t item)
{
    *(uint32_t *)buffer_extend(items, sizeof item) = item;
}

/* Returns how many bytes were UTF-8. */
static size_t read_utf8(const struct buffer *bytes, bool lenient, struct buffer *items)
{
    buffer_truncate(items, 0);
    const utf8proc_uint8_t *data = bytes->data;
    size_t at = 0;
    while (at < bytes->size) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t size =
            utf8proc_iterate(data + at, (utf8proc_ssize_t)(bytes->size - at), &character);
        if (size < 0 && !lenient)
            break;
        add_item(items, size < 0 ? '?' : (uint32_t)character);
        at += size < 0 ? 1 : (size_t)size;
    }
    return at;
}

/* iconv reads two codes otherwise than Windows, which wrote the file, and than people type. */
static void use_windows_punctuation(struct buffer *items)
{
    uint32_t *item = items->data;
    for (size_t left = items->size / sizeof *item; left--; item++)
        *item = *item == 0x30FB ? 0x00B7 : *item == 0x2015 ? 0x2014 : *item;
}

static bool read_rom_encoding(const struct buffer *bytes, enum rom_kind rom, struct buffer *items)
{
    struct reader reader;
    struct buffer utf8 = {0};
    struct error ignored;
    reader_open_memory(&reader, "", bytes->data, bytes->size);
    bool whole = rom_encoding(rom) && reader_decode(&reader, rom_encoding(rom), &ignored) == 0;
    if (whole) {
        reader_rest(&reader, &utf8);
        whole = !reader.failure.status && read_utf8(&utf8, false, items) == utf8.size;
    }
    if (whole)
        use_windows_punctuation(items);
    reader_close(&reader);
    buffer_free(&utf8);
    return whole;
}

/* The items in hand. Each pass only shortens them, so it writes behind where it reads. */
struct pass {
    uint32_t *items;
    size_t at, count, kept;
};

static uint32_t peek(const struct pass *pass, size_t ahead)
{
    return pass->at + ahead < pass->count ? pass->items[pass->at + ahead] : 0;
}

/* Skips what follows ESC in a terminal's control sequence (ECMA-48). */
static void skip_sequence(struct pass *pass)
{
    const uint32_t kind = peek(pass, 0);
    if (kind == ']') { /* a window title or a link */
        while (peek(pass, 0) && peek(pass, 0) != BELL && peek(pass, 0) != ESCAPE &&
               peek(pass, 0) != '\n')
            pass->at++;
        return;
    }
    pass->at += kind == '[';
    while (peek(pass, 0) >= ' ' && peek(pass, 0) < (kind == '[' ? '@' : '0'))
        pass->at++;
    pass->at += peek(pass, 0) >= '0' && peek(pass, 0) <= '~';
}

/* The byte of a "\xNN" at the read position, or -1. */
static int byte_escape(const struct pass *pass, size_t ahead)
{
    const char digits[] = {(char)MIN(peek(pass, ahead + 2), 0x7F),
                           (char)MIN(peek(pass, ahead + 3), 0x7F)};
    return peek(pass, ahead) == '\\' && peek(pass, ahead + 1) == 'x' ? hex_pair(digits) : -1;
}

static int read_escape(struct pass *pass, uint32_t *item, struct error *error)
{
    const uint32_t kind = peek(pass, 1);
    const int byte = byte_escape(pass, 0);
    const int second = byte_escape(pass, 4);
    if (kind == 'n' || kind == 't' || kind == '\\') {
        *item = kind == 'n' ? '\n' : kind == 't' ? '\t' : '\\';
        pass->at += 2;
    } else if (kind == 'g' && peek(pass, 2) - '0' < GLYPHS) {
        *item = FIRST_USER_GLYPH + peek(pass, 2) - '0';
        pass->at += 3;
    } else if (byte >= 0x02 && byte <= 0x7F) {
        *item = ITEM_ROM_CODE + (uint32_t)byte;
        pass->at += 4;
    } else if (byte >= 0xA1 && second >= 0x40) {
        *item = ITEM_ROM_CODE + (uint32_t)(byte << 8 | second);
        pass->at += 8;
    } else if (byte >= 0) {
        return FAIL(error, EX_DATAERR,
                    "\\x%02X is no character: give \\x02 to \\x7F, or the two bytes of a wide one",
                    byte);
    } else {
        return FAIL(error, EX_DATAERR,
                    "unknown escape; -e reads \\n, \\t, \\\\, \\xNN and \\g0 to \\g3");
    }
    return 0;
}

static int clean(struct pass *pass, bool escapes, struct error *error)
{
    for (int marks = 0; pass->at < pass->count;) {
        uint32_t item = peek(pass, 0);
        if (item == '\\' && escapes) {
            if (read_escape(pass, &item, error))
                return error->status;
        } else if (item == '\r' || item == 0x2028 || item == 0x2029) {
            /* A terminal that relays CRLF makes it CR CR LF. */
            const size_t more =
                peek(pass, 1) == '\r' && peek(pass, 2) == '\n' ? 2 : peek(pass, 1) == '\n';
            pass->at += 1 + (item == '\r' ? more : 0);
            item = '\n';
        } else {
            pass->at++;
            if (item == ESCAPE)
                skip_sequence(pass);
            if (item != '\n' && item != '\t' && is_invisible(item) && !is_guide(item))
                continue;
        }
        marks = character_is_mark(item) ? marks + 1 : is_guide(item) ? marks : 0;
        if (marks <= MAX_MARKS)
            pass->items[pass->kept++] = item;
    }
    return 0;
}

static void add_character(struct buffer *out, uint32_t character)
{
    *(struct item *)buffer_extend(out, sizeof(struct item)) = (struct item){.character = character};
}

/* Appends a run of characters in normal form C, which changes none below the first mark. */
static void add_composed(struct buffer *out, const uint32_t *run, size_t count)
{
    size_t plain = 0;
    while (plain < count && run[plain] < FIRST_MARK)
        plain++;
    struct buffer utf8 = {0};
    for (size_t i = 0; plain < count && i < count; i++)
        character_print(&utf8, run[i]);
    utf8proc_uint8_t *composed = utf8.size ? utf8proc_NFC(utf8.data) : NULL;
    utf8proc_int32_t character;
    for (const utf8proc_uint8_t *at = composed; at && *at; add_character(out, (uint32_t)character))
        at += utf8proc_iterate(at, -1, &character);
    for (size_t i = 0; !composed && i < count; i++)
        add_character(out, run[i]);
    free(composed);
    buffer_free(&utf8);
}

static void compose_all(struct text *text, const uint32_t *items, size_t count)
{
    struct buffer out = {0};
    for (size_t start = 0, end; start < count; start = end + 1) {
        for (end = start; end < count && items[end] < ITEM_ROM_CODE && items[end] != '\n';)
            end++;
        add_composed(&out, items + start, end - start);
        if (end < count)
            add_character(&out, items[end]);
    }
    *text = (struct text){.items = out.data, .count = out.size / sizeof *text->items};
}

/* Drops the guides, and what joining has left of a ligature's second letter. */
static void finish_lines(struct text *text)
{
    enum { FILLER = 0xFEFF };
    size_t kept = 0;
    for (size_t start = 0, end; start < text->count; start = end + 1) {
        bool han = false;
        end = text_line_end(text, start);
        for (size_t i = start; i < end && !han; i++)
            han = is_han_or_kana(text->items[i].character);
        for (size_t i = start; i <= end && i < text->count; i++) {
            struct item item = text->items[i];
            item.among_han = han;
            if (item.character == ZERO_WIDTH_SPACE && kept)
                text->items[kept - 1].breaks = true;
            if (item.character < FIRST_MARK ||
                (!is_guide(item.character) && item.character != FILLER))
                text->items[kept++] = item;
        }
    }
    text->count = kept;
}

int text_decode(struct text *text, const struct buffer *bytes, const char *name, uint64_t offset,
                const struct text_options *options, enum reading *reading, struct error *error)
{
    *text = (struct text){0};
    struct buffer items = {0};
    int status = 0;
    const size_t valid = read_utf8(bytes, false, &items);
    *reading = valid == bytes->size                             ? READ_AS_UTF8
               : read_rom_encoding(bytes, options->rom, &items) ? READ_AS_ROM
                                                                : READ_IN_PART;
    if (*reading == READ_IN_PART && options->lenient)
        read_utf8(bytes, true, &items);
    else if (*reading == READ_IN_PART)
        status =
            FAIL(error, EX_DATAERR,
                 "%s: byte %02Xh at offset %" PRIu64
                 " is not UTF-8; name the encoding with --encoding NAME (GBK, BIG5, CP1252...)",
                 name, (uint8_t)buffer_text(bytes)[valid], offset + valid);
    struct pass pass = {.items = items.data, .count = items.size / sizeof *pass.items};
    if (!status && clean(&pass, options->escapes, error))
        status = error_locate(error, "%s", name);
    if (!status)
        compose_all(text, pass.items, pass.kept);
    buffer_free(&items);
    if (!status && (status = text_find_levels(text, error)))
        text_free(text);
    finish_lines(text);
    return status;
}
