#include "render/text/decode.h"

#include "picture/scene.h"
#include "render/text/order.h"

#include <ctype.h>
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
    static const struct {
        uint32_t first;
        uint32_t last;
    } ranges[] = {
        {.first = 0x3001, .last = 0x312F},
        {.first = 0x31A0, .last = 0x9FFF},
        {.first = 0xF900, .last = 0xFAFF},
        {.first = 0xFF01, .last = 0xFF9F},
        {.first = 0x20000, .last = 0x3FFFF},
        {.first = CHARACTER_ROM_CODE + 0x100, .last = UINT32_MAX},
    };
    for (int i = 0; i < COUNT(ranges) && character >= ranges[i].first; i++)
        if (character <= ranges[i].last)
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
    enum { KATAKANA_DOT = 0x30FB, MIDDLE_DOT = 0x00B7, HORIZONTAL_BAR = 0x2015, EM_DASH = 0x2014 };
    uint32_t *characters = items->data;
    for (size_t i = 0; i < BUFFER_COUNT(items, uint32_t); i++) {
        if (characters[i] == KATAKANA_DOT)
            characters[i] = MIDDLE_DOT;
        else if (characters[i] == HORIZONTAL_BAR)
            characters[i] = EM_DASH;
    }
}

/* GBK lets a letter follow a high byte, so a word in Latin-1, such as Müller, is valid GBK too.
 * This is whether every high byte looks like a part of such a word. */
static bool looks_western(const struct buffer *bytes)
{
    const uint8_t *data = bytes->data;
    for (size_t i = 0; i + 1 < bytes->size; i++) {
        if (data[i] < 0x80)
            continue;
        const bool within_capitals = i > 0 && isupper(data[i - 1]) && isupper(data[i + 1]);
        if (!islower(data[i + 1]) && !within_capitals)
            return false;
    }
    return true;
}

/* Returns whether all the bytes are in that encoding, which may be NULL. */
static bool read_encoding(const struct buffer *bytes, const char *encoding, struct buffer *items)
{
    struct reader reader;
    struct buffer utf8 = {0};
    struct error ignored;
    reader_open_memory(&reader, "", bytes->data, bytes->size);
    bool whole = encoding && reader_decode(&reader, encoding, &ignored) == 0;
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
    size_t count;
    size_t at;
    size_t kept;
    int marks; /* on the last letter */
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
    const uint32_t first_final = kind == '[' ? '@' : '0';
    if (kind == '[')
        pass->at++;
    while (peek(pass, 0) >= ' ' && peek(pass, 0) < first_final)
        pass->at++;
    if (peek(pass, 0) >= '0' && peek(pass, 0) <= '~')
        pass->at++;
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
    if (kind == 'n' || kind == 't') {
        *item = kind == 'n' ? '\n' : '\t';
        pass->at += 2;
    } else if (kind == '\\') {
        *item = '\\';
        pass->at += 2;
    } else if (kind == 'g' && peek(pass, 2) - '0' < GLYPHS) {
        *item = FIRST_USER_GLYPH + peek(pass, 2) - '0';
        pass->at += 3;
    } else if (byte >= 0x02 && byte <= 0x7F) {
        *item = CHARACTER_ROM_CODE + (uint32_t)byte;
        pass->at += 4;
    } else if (byte >= 0xA1 && second >= 0x40) {
        *item = CHARACTER_ROM_CODE + (uint32_t)(byte << 8 | second);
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

/* The length of the line end at the read position, or 0. A terminal that relays CRLF makes it CR CR
 * LF. */
static size_t line_end_size(const struct pass *pass)
{
    enum { LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029 };
    const uint32_t first = peek(pass, 0);
    if (first == '\n' || first == LINE_SEPARATOR || first == PARAGRAPH_SEPARATOR)
        return 1;
    if (first != '\r')
        return 0;
    if (peek(pass, 1) == '\r' && peek(pass, 2) == '\n')
        return 3;
    return peek(pass, 1) == '\n' ? 2 : 1;
}

static void keep(struct pass *pass, uint32_t item)
{
    if (character_is_mark(item))
        pass->marks++;
    else if (!is_guide(item))
        pass->marks = 0;
    if (pass->marks > MAX_MARKS)
        return;
    pass->items[pass->kept] = item;
    pass->kept++;
}

/* Reads escapes, makes all line ends alike, and drops what cannot be seen. */
static int clean(struct pass *pass, bool escapes, struct error *error)
{
    while (pass->at < pass->count) {
        uint32_t item = peek(pass, 0);
        const size_t line_end = line_end_size(pass);
        if (item == '\\' && escapes) {
            if (read_escape(pass, &item, error))
                return error->status;
            keep(pass, item);
        } else if (line_end) {
            pass->at += line_end;
            keep(pass, '\n');
        } else {
            pass->at++;
            if (item == ESCAPE)
                skip_sequence(pass);
            else if (item == '\t' || !is_invisible(item) || is_guide(item))
                keep(pass, item);
        }
    }
    return 0;
}

static void add_character(struct buffer *out, uint32_t character)
{
    *(struct text_char *)buffer_extend(out, sizeof(struct text_char)) =
        (struct text_char){.character = character};
}

/* The run in normal form C, as UTF-8 that the caller frees; or NULL if it is in that form already,
 * as every run is that has nothing from the first mark on. */
static utf8proc_uint8_t *composed_form(const uint32_t *run, size_t count)
{
    size_t plain = 0;
    while (plain < count && run[plain] < FIRST_MARK)
        plain++;
    if (plain == count)
        return NULL;
    struct buffer utf8 = {0};
    for (size_t i = 0; i < count; i++)
        character_print(&utf8, run[i]);
    utf8proc_uint8_t *composed = utf8proc_NFC(utf8.data);
    buffer_free(&utf8);
    return composed;
}

/* Appends a run of characters, each composed with its marks where Unicode has that form. */
static void add_composed(struct buffer *out, const uint32_t *run, size_t count)
{
    utf8proc_uint8_t *composed = composed_form(run, count);
    if (!composed) {
        for (size_t i = 0; i < count; i++)
            add_character(out, run[i]);
        return;
    }
    const utf8proc_uint8_t *at = composed;
    while (*at) {
        utf8proc_int32_t character;
        at += utf8proc_iterate(at, -1, &character);
        add_character(out, (uint32_t)character);
    }
    free(composed);
}

static void compose_all(struct text *text, const uint32_t *items, size_t count)
{
    struct buffer out = {0};
    size_t start = 0;
    while (start < count) {
        size_t end = start;
        while (end < count && items[end] < CHARACTER_ROM_CODE && items[end] != '\n')
            end++;
        add_composed(&out, items + start, end - start);
        if (end < count)
            add_character(&out, items[end]);
        start = end + 1;
    }
    *text = (struct text){.chars = out.data, .count = BUFFER_COUNT(&out, struct text_char)};
}

static bool line_has_han(const struct text *text, size_t start)
{
    for (size_t i = start; i < text->count && text->chars[i].character != '\n'; i++)
        if (is_han_or_kana(text->chars[i].character))
            return true;
    return false;
}

/* Drops the guides, and what joining has left of a ligature's second letter. */
static void finish_lines(struct text *text)
{
    enum { FILLER = 0xFEFF };
    size_t kept = 0;
    bool starts_line = true;
    bool among_han = false;
    for (size_t i = 0; i < text->count; i++) {
        struct text_char item = text->chars[i];
        if (starts_line)
            among_han = line_has_han(text, i);
        starts_line = item.character == '\n';
        item.among_han = among_han;
        if (item.character == ZERO_WIDTH_SPACE && kept)
            text->chars[kept - 1].breaks = true;
        if (is_guide(item.character) || item.character == FILLER)
            continue;
        text->chars[kept] = item;
        kept++;
    }
    text->count = kept;
}

/* Gives the characters in whichever way the bytes can be read. `valid` is how many were UTF-8. */
static enum reading read_characters(const struct buffer *bytes, const struct text_options *options,
                                    struct buffer *items, size_t *valid)
{
    *valid = read_utf8(bytes, false, items);
    if (*valid == bytes->size)
        return READ_AS_UTF8;
    if (read_encoding(bytes, rom_encoding(options->rom), items))
        return READ_AS_ROM;
    /* What Notepad saves on a Chinese Windows. */
    if (options->rom == ROM_GB2312 && !looks_western(bytes) && read_encoding(bytes, "GBK", items))
        return READ_AS_GBK;
    if (options->lenient)
        read_utf8(bytes, true, items);
    return READ_IN_PART;
}

static int make_text(struct text *text, const struct buffer *items, const char *name, bool escapes,
                     struct error *error)
{
    struct pass pass = {.items = items->data, .count = BUFFER_COUNT(items, uint32_t)};
    if (clean(&pass, escapes, error))
        return error_locate(error, "%s", name);
    compose_all(text, pass.items, pass.kept);
    if (text_find_levels(text, error)) {
        text_free(text);
        return error->status;
    }
    finish_lines(text);
    return 0;
}

int text_decode(struct text *text, const struct buffer *bytes, const char *name, uint64_t offset,
                const struct text_options *options, enum reading *reading, struct error *error)
{
    *text = (struct text){0};
    struct buffer items = {0};
    size_t valid;
    *reading = read_characters(bytes, options, &items, &valid);
    int status;
    if (*reading == READ_IN_PART && !options->lenient)
        status =
            FAIL(error, EX_DATAERR,
                 "%s: byte %02Xh at offset %" PRIu64
                 " is not UTF-8; name the encoding with --encoding NAME (GBK, BIG5, CP1252...)",
                 name, (uint8_t)buffer_text(bytes)[valid], offset + valid);
    else
        status = make_text(text, &items, name, options->escapes, error);
    buffer_free(&items);
    return status;
}
