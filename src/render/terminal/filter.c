#include "render/terminal/filter.h"

#include <ctype.h>
#include <stdlib.h>
#include <utf8proc.h>

enum { BELL = 0x07, CANCEL = 0x18, SUBSTITUTE = 0x1A, ESCAPE = 0x1B, DELETE = 0x7F };
/* libvterm has room for 16 parameters, and takes time in proportion to some. */
enum { MAX_PARAMETERS = 15, MAX_NUMBER = 999, MAX_MARKS = 4 };

static void hold(struct filter *filter, uint8_t byte)
{
    if (filter->held_size < (int)sizeof filter->held)
        filter->held[filter->held_size++] = byte;
}

static void pass_character(struct filter *filter, const uint8_t *bytes, int size,
                           struct buffer *out)
{
    utf8proc_int32_t character = *bytes;
    if (*bytes >= 0x80 && utf8proc_iterate(bytes, size, &character) != size) {
        character = *(bytes = (const uint8_t *)"?");
        size = 1;
    }
    const bool mark = character >= 0x80 && utf8proc_charwidth(character) == 0;
    filter->marks = mark ? filter->marks + 1 : 0;
    if ((character >= 0x80 && character < 0xA0) || filter->marks > MAX_MARKS) {
        filter->marks = MIN(filter->marks, MAX_MARKS);
        return;
    }
    buffer_add(out, bytes, (size_t)size);
    if (!mark) {
        memcpy(filter->last, bytes, (size_t)size);
        filter->last_size = size;
    }
}

/* ESC [, parameters, intermediates and a final byte. Repeating is done here, since libvterm
 * can hang in it. */
static void pass_sequence(struct filter *filter, struct buffer *out)
{
    const size_t before = out->size;
    long first = 0;
    int parameters = 1;
    for (int i = 0; i < filter->held_size; i++) {
        const char *at = (const char *)filter->held + i;
        parameters += *at == ';' || *at == ':';
        if (!isdigit(*at)) {
            buffer_add_byte(out, *at);
            continue;
        }
        char *end;
        const long number = strtol(at, &end, 10);
        const bool mode =
            filter->held[2] == '?' && strchr("hlp", filter->held[filter->held_size - 1]);
        buffer_print(out, "%ld", MIN(number, mode ? 10 * MAX_NUMBER : MAX_NUMBER));
        first = parameters == 1 ? MIN(number, MAX_NUMBER) : first;
        i += (int)(end - at) - 1;
    }
    /* libvterm takes "s" for margins, where programs mean it to save the cursor. */
    const bool repeats = filter->held[filter->held_size - 1] == 'b';
    if (repeats || parameters > MAX_PARAMETERS || filter->held[filter->held_size - 1] == 's')
        buffer_truncate(out, before);
    if (filter->held_size == 3 && strchr("su", filter->held[2]))
        buffer_print(out, "\033%c", filter->held[2] == 's' ? '7' : '8');
    for (long i = 0; repeats && i < MAX(first, 1); i++)
        buffer_add(out, filter->last, (size_t)filter->last_size);
}

/* After ESC: a choice of character set, or the alignment pattern. libvterm misreads others. */
static bool is_known_pair(uint8_t first, uint8_t second)
{
    return first == '#' ? second == '8' : strchr("()*+", first) && strchr("0AB", second);
}

static void take_escaped(struct filter *filter, uint8_t byte, struct buffer *out)
{
    const bool opens = filter->state == IN_ESCAPE && filter->held_size == 1;
    hold(filter, byte);
    if (opens && strchr("[]PX^_k", byte)) {
        filter->state = byte == '[' ? IN_SEQUENCE : IN_STRING;
    } else if (byte >= (filter->state == IN_SEQUENCE ? '@' : '0')) {
        const bool whole = byte < DELETE && filter->held_size < (int)sizeof filter->held;
        if (whole && filter->state == IN_SEQUENCE)
            pass_sequence(filter, out);
        else if (whole &&
                 (opens || (filter->held_size == 3 && is_known_pair(filter->held[1], byte))))
            buffer_add(out, filter->held, (size_t)filter->held_size);
        filter->state = IN_TEXT;
    }
}

static void take_control(struct filter *filter, uint8_t byte, struct buffer *out)
{
    if (byte == ESCAPE) {
        filter->state = IN_ESCAPE;
        filter->held_size = 0;
        hold(filter, byte);
    } else if (byte == CANCEL || byte == SUBSTITUTE ||
               (byte == BELL && filter->state == IN_STRING)) {
        filter->state = IN_TEXT;
    } else if (filter->state != IN_STRING) {
        buffer_add(out, "\r", byte == '\n' && filter->adds_return);
        buffer_add_byte(out, byte);
    }
}

static void take_byte(struct filter *filter, uint8_t byte, struct buffer *out)
{
    if (filter->state == IN_CHARACTER) {
        const bool continues = (byte & 0xC0) == 0x80;
        if (continues)
            hold(filter, byte);
        if (!continues || filter->held_size >= utf8proc_utf8class[*filter->held]) {
            pass_character(filter, filter->held, filter->held_size, out);
            filter->state = IN_TEXT;
        }
        if (continues)
            return;
    }
    if (byte < ' ') {
        take_control(filter, byte, out);
    } else if (filter->state == IN_ESCAPE || filter->state == IN_SEQUENCE) {
        take_escaped(filter, byte, out);
    } else if (filter->state == IN_TEXT && utf8proc_utf8class[byte] > 1) {
        filter->state = IN_CHARACTER;
        filter->held_size = 0;
        hold(filter, byte);
    } else if (filter->state == IN_TEXT && byte != DELETE) {
        pass_character(filter, &byte, 1, out);
    }
}

void filter_pass(struct filter *filter, const uint8_t *bytes, size_t size, struct buffer *out)
{
    for (size_t i = 0; i < size; i++)
        take_byte(filter, bytes[i], out);
}
