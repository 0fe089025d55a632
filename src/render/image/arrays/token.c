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
static const char *string_end(const char *at)
{
    const char quote = *at++;
    while (*at && *at != quote && *at != '\n' && *at != '\r')
        at += *at == '\\' && at[1] ? 2 : 1;
    return at + (*at == quote);
}

static const char *token_end(struct token *token)
{
    const char *at = token->text;
    token->kind = TOKEN_COMMENT;
    if (at[0] == '/' && at[1] == '*')
        return past(at + 2, "*/");
    if (*at == '#' || *at == '`' || (at[0] == '/' && at[1] == '/') ||
        (*at == ';' && token->assembler))
        return at + strcspn(at, "\r\n");
    if ((*at == '"' || *at == '\'') && at[1] == *at && at[2] == *at)
        return past(at + 3, *at == '"' ? "\"\"\"" : "\'\'\'");
    token->kind = TOKEN_STRING;
    const char *quote = at + (*at == 'b');
    if (*quote == '"' || *quote == '\'')
        return string_end(quote);
    token->kind = is_word_part(*at) ? TOKEN_WORD : *at ? TOKEN_SIGN : TOKEN_END;
    while (is_word_part(*at))
        at++;
    return at + (token->kind == TOKEN_SIGN);
}

bool token_next(struct token *token)
{
    const char *at = token->text;
    const char *end = at + token->size;
    token->starts_line = token->line == 0 || (token->kind == TOKEN_COMMENT && token->starts_line);
    token->line += token->line == 0;
    for (; at < end || isspace((unsigned char)*at) || *at == '\x1A' || *at == '\\'; at++) {
        token->starts_line |= *at == '\n' || *at == '\r';
        token->line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    }
    token->text = at;
    token->size = (int)(token_end(token) - at);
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

struct number digits_number(const char *digits, int count, int base)
{
    struct number number = {.value = count > 0 ? 0 : -1, .base = base, .digits = count};
    for (int i = 0; i < count && number.value >= 0; i++) {
        const int digit = hex_digit(digits[i]);
        number.value =
            digit < 0 || digit >= base ? -1 : MIN(number.value * base + digit, INT32_MAX);
    }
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
