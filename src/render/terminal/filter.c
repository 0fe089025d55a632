#include "render/terminal/filter.h"

#include <ctype.h>
#include <stdlib.h>
#include <utf8proc.h>

enum { BELL = 0x07, CANCEL = 0x18, SUBSTITUTE = 0x1A, ESCAPE = 0x1B, DELETE = 0x7F };
/* libvterm has room for 16 parameters, and takes time in proportion to some. */
enum { MAX_PARAMETERS = 15, MAX_NUMBER = 999, MAX_MODE = 9990, MAX_MARKS = 4 };

enum { FIRST_EMOJI = 0x1F000, EMOJI_COUNT = 0xB00, FIRST_STAND_IN = 0x3F000 };

#define SAVE_CURSOR "\0337"
#define RESTORE_CURSOR "\0338"

static void hold(struct filter *filter, uint8_t byte)
{
    if (filter->held_size == (int)sizeof filter->held)
        return;
    filter->held[filter->held_size] = byte;
    filter->held_size++;
}

static bool is_wide_emoji(utf8proc_int32_t character)
{
    return character >= FIRST_EMOJI && character < FIRST_EMOJI + EMOJI_COUNT &&
           utf8proc_charwidth(character) == 2;
}

uint32_t filter_restore(uint32_t code)
{
    const bool stands_in = code >= FIRST_STAND_IN && code < FIRST_STAND_IN + EMOJI_COUNT;
    return stands_in ? code - FIRST_STAND_IN + FIRST_EMOJI : code;
}

static void pass_character(struct filter *filter, const uint8_t *bytes, int size,
                           struct buffer *out)
{
    static const uint8_t unknown[] = "?";
    utf8proc_int32_t character = *bytes;
    if (*bytes >= 0x80 && utf8proc_iterate(bytes, size, &character) != size) {
        character = *unknown;
        bytes = unknown;
        size = 1;
    }
    uint8_t stand_in[4];
    if (is_wide_emoji(character)) {
        size = (int)utf8proc_encode_char(character - FIRST_EMOJI + FIRST_STAND_IN, stand_in);
        bytes = stand_in;
    }
    const bool is_mark = character >= 0x80 && utf8proc_charwidth(character) == 0;
    if (is_mark && filter->marks == MAX_MARKS)
        return;
    filter->marks = is_mark ? filter->marks + 1 : 0;
    const bool is_control = character >= 0x80 && character < 0xA0;
    if (is_control)
        return;
    buffer_add(out, bytes, (size_t)size);
    if (!is_mark) {
        memcpy(filter->last, bytes, (size_t)size);
        filter->last_size = size;
    }
}

static int count_parameters(const char *sequence)
{
    int count = 1;
    for (const char *at = sequence; *at; at++)
        if (*at == ';' || *at == ':')
            count++;
    return count;
}

/* Passes a sequence on, with each of its numbers cut to a limit. */
static void pass_bounded(const char *sequence, long limit, struct buffer *out)
{
    const char *at = sequence;
    while (*at) {
        if (!isdigit((unsigned char)*at)) {
            buffer_add_byte(out, *at);
            at++;
            continue;
        }
        char *end;
        const long number = strtol(at, &end, 10);
        buffer_print(out, "%ld", MIN(number, limit));
        at = end;
    }
}

/* This is done here, since libvterm can hang in it. */
static void repeat_last(const struct filter *filter, const char *parameters, struct buffer *out)
{
    const long asked = strtol(parameters, NULL, 10);
    for (long i = 0; i < CLAMP(asked, 1, MAX_NUMBER); i++)
        buffer_add(out, filter->last, (size_t)filter->last_size);
}

/* ESC [, parameters, intermediates and a final byte. */
static void pass_sequence(struct filter *filter, struct buffer *out)
{
    hold(filter, '\0');
    const char *sequence = (const char *)filter->held;
    const char *parameters = sequence + strlen("\033[");
    const char final = sequence[strlen(sequence) - 1];
    const bool sets_mode = *parameters == '?' && strchr("hlp", final);
    /* libvterm takes "s" for margins, where programs mean it to save the cursor. */
    if (strcmp(parameters, "s") == 0)
        buffer_add_text(out, SAVE_CURSOR);
    else if (strcmp(parameters, "u") == 0)
        buffer_add_text(out, RESTORE_CURSOR);
    else if (final == 'b')
        repeat_last(filter, parameters, out);
    else if (final != 's' && count_parameters(parameters) <= MAX_PARAMETERS)
        pass_bounded(sequence, sets_mode ? MAX_MODE : MAX_NUMBER, out);
}

/* After ESC: a choice of character set, or the alignment pattern. libvterm misreads others. */
static bool is_known_pair(uint8_t first, uint8_t second)
{
    return first == '#' ? second == '8' : strchr("()*+", first) && strchr("0AB", second);
}

static void finish_escape(struct filter *filter, uint8_t final, struct buffer *out)
{
    const bool whole = final < DELETE && filter->held_size < (int)sizeof filter->held;
    if (!whole)
        return;
    if (filter->state == IN_SEQUENCE)
        pass_sequence(filter, out);
    else if (filter->held_size == 2 ||
             (filter->held_size == 3 && is_known_pair(filter->held[1], final)))
        buffer_add(out, filter->held, (size_t)filter->held_size);
}

static void take_escaped(struct filter *filter, uint8_t byte, struct buffer *out)
{
    const bool follows_escape = filter->state == IN_ESCAPE && filter->held_size == 1;
    const uint8_t first_final = filter->state == IN_SEQUENCE ? '@' : '0';
    hold(filter, byte);
    if (follows_escape && byte == '[') {
        filter->state = IN_SEQUENCE;
    } else if (follows_escape && strchr("]PX^_k", byte)) {
        filter->state = IN_STRING;
    } else if (byte >= first_final) {
        finish_escape(filter, byte, out);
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
        if (byte == '\n' && filter->adds_return)
            buffer_add_byte(out, '\r');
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
