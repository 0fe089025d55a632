#include "render/image/arrays/token.h"

#include <ctype.h>

static bool is_word_part(char c)
{
    return isalnum((unsigned char)c) || (c && strchr("_$.%", c)) || (unsigned char)c >= 0x80;
}

static const char *past(const char *text, const char *end)
{
    for (; *text; text++) /* strstr() may measure all of the text first */
        if (*text == *end && strncmp(text, end, strlen(end)) == 0)
            return text + strlen(end);
    return text;
}

/* One that is not closed ends with its line. */
static const char *string_end(const char *start)
{
    const char quote = *start;
    const char *at = start + 1;
    while (*at && *at != quote && *at != '\n' && *at != '\r') {
        if (starts_with(at, "\\\r\n"))
            at += strlen("\\\r\n");
        else
            at += *at == '\\' && at[1] ? 2 : 1;
    }
    return *at == quote ? at + 1 : at;
}

/* The end of the comment that starts here, or NULL if none does. */
static const char *comment_end(const char *at, bool assembler)
{
    if (starts_with(at, "/*"))
        return past(at + 2, "*/");
    if (*at == '#' || *at == '`' || starts_with(at, "//") || (*at == ';' && assembler))
        return at + strcspn(at, "\r\n");
    if (starts_with(at, "\"\"\""))
        return past(at + 3, "\"\"\"");
    if (starts_with(at, "'''"))
        return past(at + 3, "'''");
    return NULL;
}

/* Sets the kind and size of a token whose start is known. */
static void measure(struct token *token)
{
    const char *start = token->text;
    const char *quote = *start == 'b' ? start + 1 : start;
    const char *end = comment_end(start, token->assembler);
    if (end) {
        token->kind = TOKEN_COMMENT;
    } else if (*quote == '"' || *quote == '\'') {
        token->kind = TOKEN_STRING;
        end = string_end(quote);
    } else if (is_word_part(*start)) {
        token->kind = TOKEN_WORD;
        end = start;
        while (is_word_part(*end))
            end++;
    } else {
        token->kind = *start ? TOKEN_SIGN : TOKEN_END;
        end = *start ? start + 1 : start;
    }
    token->size = (int)(end - start);
}

static bool is_gap(char c)
{
    return isspace((unsigned char)c) || c == '\x1A' || c == '\\';
}

bool token_next(struct token *token)
{
    /* A comment does not keep what follows it from starting the line. */
    if (token->line == 0) {
        token->line = 1;
        token->starts_line = true;
    } else if (token->kind != TOKEN_COMMENT) {
        token->starts_line = false;
    }
    const char *end = token->text + token->size;
    const char *at = token->text;
    for (; at < end || is_gap(*at); at++) {
        if (*at == '\n' || *at == '\r')
            token->starts_line = true;
        if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
            token->line++;
    }
    token->text = at;
    measure(token);
    return token->kind != TOKEN_END;
}

bool token_next_code(struct token *token)
{
    while (token_next(token) && token->kind == TOKEN_COMMENT)
        continue;
    return token->kind != TOKEN_END;
}

bool token_is(const struct token *token, const char *word)
{
    return (int)strlen(word) == token->size && strncasecmp(token->text, word, strlen(word)) == 0;
}

bool token_has(const struct token *token, const char *part)
{
    for (int at = 0; at + (int)strlen(part) <= token->size; at++)
        if (strncasecmp(token->text + at, part, strlen(part)) == 0)
            return true;
    return false;
}

bool token_ends_with(const struct token *token, const char *suffix)
{
    const int size = (int)strlen(suffix);
    return token->size >= size &&
           strncasecmp(token->text + token->size - size, suffix, (size_t)size) == 0;
}

bool token_is_any(const struct token *token, const char *const *words)
{
    for (int i = 0; words[i]; i++)
        if (token_is(token, words[i]))
            return true;
    return false;
}

bool token_is_sign(const struct token *token, const char *signs)
{
    return token->kind == TOKEN_SIGN && strchr(signs, *token->text);
}

struct number digits_number(const char *digits, int count, int base)
{
    struct number number = {.value = -1, .base = base, .digits = count};
    int64_t value = 0;
    for (int i = 0; i < count; i++) {
        const int digit = hex_digit(digits[i]);
        if (digit < 0 || digit >= base)
            return number;
        value = MIN(value * base + digit, INT32_MAX);
    }
    if (count > 0)
        number.value = value;
    return number;
}

struct number token_number(const struct token *token, bool octal)
{
    static const struct {
        const char *prefix, *suffix;
        int base;
    } notations[] = {
        {.prefix = "0x", .suffix = "", .base = 16}, {.prefix = "0x", .suffix = "u", .base = 16},
        {.prefix = "$", .suffix = "", .base = 16},  {.prefix = "", .suffix = "h", .base = 16},
        {.prefix = "0b", .suffix = "", .base = 2},  {.prefix = "b", .suffix = "", .base = 2},
        {.prefix = "%", .suffix = "", .base = 2},   {.prefix = "", .suffix = "b", .base = 2},
        {.prefix = "0", .suffix = "", .base = 8},   {.prefix = "", .suffix = "", .base = 10}};
    for (int i = 0; i < COUNT(notations) && token->kind == TOKEN_WORD; i++) {
        const size_t before = strlen(notations[i].prefix);
        const size_t after = strlen(notations[i].suffix);
        const int count = token->size - (int)(before + after);
        if (count < 1 || (notations[i].base == 8 && !octal) ||
            strncasecmp(token->text, notations[i].prefix, before) != 0 ||
            strncasecmp(token->text + before + count, notations[i].suffix, after) != 0)
            continue;
        const struct number number = digits_number(token->text + before, count, notations[i].base);
        if (number.value >= 0)
            return number;
    }
    return (struct number){.value = -1};
}

int token_shown_size(const struct token *token)
{
    int size = MIN(token->size, 40);
    while (size < token->size && size > 0 && (token->text[size] & 0xC0) == 0x80)
        size--;
    return size;
}
