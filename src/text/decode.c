#include "text/decode.h"

#include "scene/scene.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum {
    BELL = 0x07,
    ESCAPE = 0x1B,
    FIRST_MARK = 0x300, /* no text below it needs normalising */
    MAX_MARKS = 30,     /* as in Unicode's stream-safe format: ordering more takes quadratic time */
};

static utf8proc_category_t category(uint32_t character)
{
    return utf8proc_category((utf8proc_int32_t)character);
}

bool character_is_mark(uint32_t character)
{
    return character >= FIRST_MARK && (category(character) == UTF8PROC_CATEGORY_MN ||
                                       category(character) == UTF8PROC_CATEGORY_ME);
}

bool character_is_accented(uint32_t character)
{
    return character >= 0xC0 && character < 0x250 &&
           (category(character) == UTF8PROC_CATEGORY_LL ||
            category(character) == UTF8PROC_CATEGORY_LU);
}

void character_print(struct buffer *out, uint32_t character)
{
    utf8proc_uint8_t bytes[4];
    buffer_add(out, bytes, (size_t)utf8proc_encode_char((utf8proc_int32_t)character, bytes));
}

/* Controls, joiners, direction marks, variation selectors and the like. */
static bool is_invisible(uint32_t character)
{
    if (character < 0xA0)
        return character < ' ' || character > '~';
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    return property->ignorable || property->category == UTF8PROC_CATEGORY_CF;
}

static void add_item(struct buffer *items, uint32_t item)
{
    buffer_add(items, &item, sizeof item);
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
    const int byte = byte_escape(pass, 0), second = byte_escape(pass, 4);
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
            if (item != '\n' && item != '\t' && is_invisible(item))
                continue;
        }
        marks = item < ITEM_ROM_CODE && character_is_mark(item) ? marks + 1 : 0;
        if (marks <= MAX_MARKS)
            pass->items[pass->kept++] = item;
    }
    return 0;
}

/* Appends a run of characters in normal form C. */
static void add_composed(struct buffer *out, const uint32_t *run, size_t count)
{
    size_t plain = 0;
    while (plain < count && run[plain] < FIRST_MARK)
        plain++;
    struct buffer utf8 = {0};
    for (size_t i = 0; plain < count && i < count; i++)
        character_print(&utf8, run[i]);
    utf8proc_uint8_t *composed = utf8.size ? utf8proc_NFC(utf8.data) : NULL;
    if (composed) {
        utf8proc_int32_t character;
        for (const utf8proc_uint8_t *at = composed; *at; add_item(out, (uint32_t)character))
            at += utf8proc_iterate(at, -1, &character);
    } else {
        buffer_add(out, run, count * sizeof *run);
    }
    free(composed);
    buffer_free(&utf8);
}

static void compose_all(struct text *text, const uint32_t *items, size_t count)
{
    struct buffer out = {0};
    for (size_t start = 0, end; start < count; start = end + 1) {
        for (end = start; end < count && items[end] < ITEM_ROM_CODE;)
            end++;
        add_composed(&out, items + start, end - start);
        if (end < count)
            add_item(&out, items[end]);
    }
    text->items = out.data;
    text->count = out.size / sizeof *text->items;
}

int text_decode(struct text *text, const struct buffer *bytes, const char *name, uint64_t offset,
                const struct text_options *options, struct error *error)
{
    *text = (struct text){0};
    struct buffer items = {0};
    int status = 0;
    const size_t valid = read_utf8(bytes, false, &items);
    if (valid < bytes->size)
        text->reading = read_rom_encoding(bytes, options->rom, &items) ? READ_AS_ROM : READ_IN_PART;
    if (text->reading == READ_IN_PART) {
        if (options->lenient)
            read_utf8(bytes, true, &items);
        else
            status =
                FAIL(error, EX_DATAERR,
                     "%s: byte %02Xh at offset %" PRIu64
                     " is not UTF-8; name the encoding with --encoding NAME (GBK, BIG5, CP1252...)",
                     name, (uint8_t)buffer_text(bytes)[valid], offset + valid);
    }
    struct pass pass = {items.data, .count = items.size / sizeof *pass.items};
    if (!status && clean(&pass, options->escapes, error))
        status = error_locate(error, "%s", name);
    if (!status)
        compose_all(text, pass.items, pass.kept);
    buffer_free(&items);
    return status;
}

void text_free(struct text *text)
{
    free(text->items);
    *text = (struct text){0};
}
