#include "render/numbers/pairs.h"

#include <ctype.h>
#include <stdio.h>

#define BLANKS " \t"

enum { WORD_SIZE = 100 };

/* Copies the first word, and returns what follows it. */
static const char *copy_word(const char *text, char word[WORD_SIZE])
{
    text += strspn(text, BLANKS);
    const size_t size = strcspn(text, BLANKS);
    snprintf(word, WORD_SIZE, "%.*s", (int)MIN(size, WORD_SIZE), text);
    return text + size;
}

const char *pair_find(const char *line, const char *name)
{
    for (const char *at = strcasestr(line, name); at; at = strcasestr(at + 1, name)) {
        const bool starts_word = at == line || !(isalnum((unsigned char)at[-1]) || at[-1] == '_');
        const char *sign = at + strlen(name);
        sign += strspn(sign, " \"");
        if (starts_word && (*sign == '=' || *sign == ':'))
            return sign + 1;
    }
    return NULL;
}

bool pair_is_nested(const char *value)
{
    value += strspn(value, BLANKS);
    return *value == '{' || (*value == '[' && value[strcspn(value, ",]")] != ']');
}

bool pair_read(const char *value, struct number_read *number)
{
    char word[WORD_SIZE];
    const char *rest = copy_word(value, word);
    word[strcspn(word, ";&}")] = '\0';
    /* A comma ends it too, unless it is within the number. */
    for (char *comma = strchr(word, ','); comma; comma = strchr(comma + 1, ','))
        if (!isdigit((unsigned char)comma[1]))
            *comma = '\0';
    if (pair_is_nested(value) || !number_read(word, number))
        return false;
    copy_word(rest, word);
    number_take_unit(number, word);
    return true;
}

bool pairs_are_in_a_list(const char *value, const char *next_value)
{
    for (const char *at = value; at < next_value; at++) {
        if (*at != '}')
            continue;
        const char *after = at + 1 + strspn(at + 1, BLANKS ",");
        if (*after == '{' && after < next_value)
            return true;
    }
    return false;
}
