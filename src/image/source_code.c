#include "image/source_code.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct token {
    const char *text;
    int size; /* 0 at the end */
    int line;
    bool starts_line;
};

static bool is_word_part(char c)
{
    return isalnum((unsigned char)c) || (c && strchr("_$.#%", c)) || (unsigned char)c >= 0x80;
}

/* Moves to the next word, or single other character. */
static bool advance(struct token *token)
{
    const char *at = token->text + token->size;
    token->starts_line = token->line == 0;
    token->line += token->starts_line;
    for (; isspace((unsigned char)*at) || *at == '\x1A'; at++) {
        token->starts_line |= *at == '\n' || *at == '\r';
        token->line += *at == '\n';
    }
    token->text = at;
    while (is_word_part(*at))
        at++;
    token->size = at > token->text ? (int)(at - token->text) : *at != '\0';
    return token->size > 0;
}

static bool is(const struct token *token, const char *word)
{
    return (int)strlen(word) == token->size && strncasecmp(token->text, word, strlen(word)) == 0;
}

static bool ends_with(const struct token *token, const char *suffix)
{
    const int size = (int)strlen(suffix);
    return token->size >= size &&
           strncmp(token->text + token->size - size, suffix, (size_t)size) == 0;
}

static int64_t digits_value(const char *digits, int count, int base)
{
    int64_t value = count > 0 ? 0 : -1;
    for (int i = 0; i < count; i++) {
        const int digit = hex_digit(digits[i]);
        if (digit < 0 || digit >= base)
            return -1;
        value = MIN(value * base + digit, INT32_MAX);
    }
    return value;
}

/* The value of a number in any of the notations in use, or -1. */
static int64_t number(const struct token *token, bool octal)
{
    static const struct {
        const char *prefix, *suffix;
        int base;
    } notations[] = {{"0x", "", 16}, {"0x", "u", 16}, {"$", "", 16}, {"", "h", 16}, {"0b", "", 2},
                     {"b", "", 2},   {"%", "", 2},    {"", "b", 2},  {"0", "", 8},  {"", "", 10}};
    for (int i = 0; i < COUNT(notations); i++) {
        const size_t before = strlen(notations[i].prefix), after = strlen(notations[i].suffix);
        const int count = token->size - (int)(before + after);
        if (count < 1 || (notations[i].base == 8 && !octal) ||
            strncasecmp(token->text, notations[i].prefix, before) != 0 ||
            strncasecmp(token->text + before + count, notations[i].suffix, after) != 0)
            continue;
        const int64_t value = digits_value(token->text + before, count, notations[i].base);
        if (value >= 0)
            return value;
    }
    return -1;
}

/* As much of a token as a message shows, without cutting a UTF-8 character. */
static int quoted_size(const struct token *token)
{
    int size = MIN(token->size, 20);
    while (size < token->size && size > 0 && (token->text[size] & 0xC0) == 0x80)
        size--;
    return size;
}

static int add_number(struct source *source, const struct token *token, bool octal,
                      struct error *error)
{
    const int64_t value = number(token, octal);
    if (value < 0 || value > (source->shorts ? 0xFFFF : 0xFF))
        return FAIL(error, EX_DATAERR, "line %d: '%.*s' is not a byte", token->line,
                    quoted_size(token), token->text);
    buffer_add_byte(&source->bytes, (int)value & 0xFF);
    if (source->shorts)
        buffer_add_byte(&source->bytes, (int)value >> 8);
    return 0;
}

/* Blanks comments, keeping their line ends. A semicolon starts one if `assembler`. */
static void blank_comments(char *text, bool assembler)
{
    for (char *at = text; *at;) {
        size_t size = 0;
        if (at[0] == '/' && at[1] == '*') {
            for (size = 2; at[size] && !(size > 3 && at[size - 2] == '*' && at[size - 1] == '/');)
                size++;
        } else if ((at[0] == '/' && at[1] == '/') ||
                   (assembler && (at[0] == ';' || at[0] == '#'))) {
            size = strcspn(at, "\r\n");
        } else {
            at++;
        }
        for (; size; size--, at++)
            *at = *at == '\n' ? '\n' : ' ';
    }
}

/* Whether a brace opens an initialiser or a row of numbers, and is not in an assembler comment. */
static bool is_c(const char *text)
{
    char before = '\0';
    for (struct token token = {.text = text}; advance(&token); before = token.text[0])
        if (is(&token, "{") && (token.starts_line || before == '='))
            return true;
    return false;
}

static void note_declaration(struct source *source, struct token token)
{
    if (is(&token, "#define") && advance(&token)) {
        int *side = ends_with(&token, "width")    ? &source->size.width
                    : ends_with(&token, "height") ? &source->size.height
                                                  : NULL;
        if (side && advance(&token))
            *side = (int)number(&token, true);
    }
    source->shorts |= is(&token, "short");
    source->xbm |= ends_with(&token, "bits") && source->size.width > 0 && source->size.height > 0;
}

/* Takes the first array. Some converters write its rows in braces, with none around them all. */
static int parse_c(struct source *source, const char *text, struct error *error)
{
    int depth = 0;
    for (struct token token = {.text = text}; advance(&token);) {
        if (is(&token, "{")) {
            source->shorts &= source->xbm;
            depth++;
        } else if (is(&token, "}")) {
            depth--;
        } else if (depth > 0) {
            if (!is(&token, ",") && add_number(source, &token, true, error))
                return error->status;
        } else if (!source->bytes.size) {
            note_declaration(source, token);
        } else if (is(&token, ";")) {
            break;
        }
    }
    return depth > 0 ? FAIL(error, EX_DATAERR, "the array is truncated: it has no closing brace")
                     : 0;
}

static bool is_directive(const struct token *token)
{
    static const char *const names[] = {"db", ".db", ".byte", "defb", "dcb", "dc.b", "fcb"};
    for (int i = 0; i < COUNT(names); i++)
        if (is(token, names[i]))
            return true;
    return false;
}

static int parse_assembler(struct source *source, const char *text, struct error *error)
{
    bool data = false;
    for (struct token token = {.text = text}; advance(&token);) {
        data &= !token.starts_line;
        if (data && !is(&token, ",") && add_number(source, &token, false, error))
            return error->status;
        data |= is_directive(&token);
    }
    return 0;
}

/* A list of nothing but bytes: "FF 00", "FF00" or "0xFF, 0x00". */
static bool parse_list(struct source *source, const char *text, bool *directives)
{
    for (struct token token = {.text = text}; advance(&token);) {
        *directives |= token.starts_line && is_directive(&token);
        if (token.size % 2 == 0 && digits_value(token.text, token.size, 16) >= 0) {
            for (int i = 0; i < token.size; i += 2)
                buffer_add_byte(&source->bytes, hex_pair(token.text + i));
        } else if (!is(&token, ",") && add_number(source, &token, false, &(struct error){0})) {
            return false;
        }
    }
    return true;
}

int source_parse(struct source *source, char *text, size_t expected, struct error *error)
{
    make_blanks_plain(text);
    blank_comments(text, false);
    if (is_c(text))
        return parse_c(source, text, error);
    blank_comments(text, true);
    bool directives = false;
    if (parse_list(source, text, &directives) && (!directives || source->bytes.size == expected))
        return 0;
    buffer_truncate(&source->bytes, 0);
    return parse_assembler(source, text, error);
}
