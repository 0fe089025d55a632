#include "base/figures.h"

#include "base/util.h"

#include <utf8proc.h>

enum { FIRST_FULL_WIDTH = 0xFF01, LAST_FULL_WIDTH = 0xFF5E };

/* Gives 0 for a character that has no like in ASCII. */
static int ascii_like(utf8proc_int32_t character)
{
    switch (character) {
    case u'×':
    case u'✕':
    case u'＊':
    case '*':
        return 'x';
    case u'、':
        return ',';
    case u'。':
        return '.';
    case u'−':
        return '-';
    case u'\u00A0':
    case u'\u3000':
        return ' ';
    default:
        break;
    }
    if (character >= FIRST_FULL_WIDTH && character <= LAST_FULL_WIDTH)
        return '!' + character - FIRST_FULL_WIDTH;
    return 0;
}

void figures_to_ascii(const char *text, struct buffer *out)
{
    while (*text) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t read = utf8proc_iterate(
            (const utf8proc_uint8_t *)text, (utf8proc_ssize_t)strnlen(text, 4), &character);
        const size_t size = (size_t)MAX(read, 1);
        const int like = ascii_like(character);
        if (like)
            buffer_add_byte(out, like);
        else
            buffer_add(out, text, size);
        text += size;
    }
}
