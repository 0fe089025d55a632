#include "base/quote.h"

#include <ctype.h>

static bool needs_quotes(const char *word)
{
    for (const char *at = word; *at; at++) {
        const unsigned char c = (unsigned char)*at;
        if (c < 0x80 && !isalnum(c) && !strchr("%+,-./:=@_", c))
            return true;
    }
    return !*word;
}

void quote_word(const char *word, struct buffer *out)
{
    if (!needs_quotes(word)) {
        buffer_add_text(out, word);
        return;
    }
    buffer_add_byte(out, '\'');
    for (const char *at = word; *at; at++) {
        if (*at == '\'')
            buffer_add_text(out, "'\\''");
        else
            buffer_add_byte(out, *at);
    }
    buffer_add_byte(out, '\'');
}
