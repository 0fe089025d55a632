#include "render/terminal/keys.h"

#include <stdlib.h>

enum { ESCAPE = 0x1B, DELETE = 0x7F };

/* Home and End are called Find and Select on a VT220. */
enum { KEY_FIND = 1, KEY_SELECT = 4, RXVT_HOME = 7, RXVT_END = 8, MISSING_F5 = 15 };

/* Modifiers are dropped, and so is a key that a VT220 lacks: a program would take it for Esc. */
static void translate_sequence(long number, char final, struct buffer *out)
{
    if (strchr("ABCD", final))
        buffer_print(out, "\033[%c", final);
    else if (strchr("PQRS", final))
        buffer_print(out, "\033O%c", final);
    else if (final == 'H' || (final == '~' && number == RXVT_HOME))
        buffer_print(out, "\033[%d~", KEY_FIND);
    else if (final == 'F' || (final == '~' && number == RXVT_END))
        buffer_print(out, "\033[%d~", KEY_SELECT);
    else if (final == '~' && number != MISSING_F5)
        buffer_print(out, "\033[%ld~", number);
}

/* The length of the sequence for one key that a text starts with, or 0. */
static size_t sequence_size(const char *text)
{
    if (text[0] != ESCAPE || (text[1] != '[' && text[1] != 'O'))
        return 0;
    const size_t final = 2 + strspn(text + 2, "0123456789;");
    return text[final] >= '@' ? final + 1 : 0;
}

void keys_translate(const char *typed, size_t size, struct buffer *out)
{
    size_t at = 0;
    while (at < size) {
        const size_t length = sequence_size(typed + at);
        if (length)
            translate_sequence(strtol(typed + at + 2, NULL, 10), typed[at + length - 1], out);
        else
            buffer_add_byte(out, typed[at] == DELETE ? TERMINAL_BACKSPACE : typed[at]);
        at += MAX(length, 1);
    }
}
