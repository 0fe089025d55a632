#include "session/values.h"

#include "render/text/decode.h"
#include "session/text_style.h"

enum { MAX_VALUE_BYTES = 2 * KIB };

static bool is_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

struct slice slice_trimmed(struct slice slice)
{
    while (slice.size && is_space(slice.bytes[0])) {
        slice.bytes++;
        slice.size--;
    }
    while (slice.size && is_space(slice.bytes[slice.size - 1]))
        slice.size--;
    return slice;
}

struct slice slice_take_line(struct slice *rest)
{
    const char *end = rest->has_only_cr ? NULL : memchr(rest->bytes, '\n', rest->size);
    rest->has_only_cr = !end;
    if (!end)
        end = memchr(rest->bytes, '\r', rest->size);
    struct slice line = {.bytes = rest->bytes,
                         .size = end ? (size_t)(end - rest->bytes) : rest->size};
    const size_t taken = end ? line.size + 1 : line.size;
    rest->bytes += taken;
    rest->size -= taken;
    if (line.size && line.bytes[line.size - 1] == '\r')
        line.size--;
    return line;
}

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* Latin, Greek and Cyrillic break at blanks, which spares loading a library. */
static bool find_plain_breaks(struct text *text)
{
    for (size_t i = 0; i < text->count; i++)
        if (text->chars[i].character > U'ӿ')
            return false;
    for (size_t i = 0; i < text->count; i++)
        text->chars[i].breaks = text_is_blank(text, i);
    return true;
}

int value_decode(struct session *session, struct view *view, struct slice value, struct text *text,
                 struct error *error)
{
    size_t kept = MIN(value.size, MAX_VALUE_BYTES);
    while (kept && kept < value.size && continues_character(value.bytes[kept]))
        kept--;
    struct buffer start = {0};
    buffer_add(&start, value.bytes, kept);
    const struct text_options options = {.rom = session->fonts.rom.kind, .lenient = true};
    enum reading reading;
    const int status = text_decode(text, &start, session->command, 0, &options, &reading, error);
    buffer_free(&start);
    if (status)
        return status;
    while (text->count && text->chars[text->count - 1].character == '\n')
        text->count--;
    struct error ignored; /* words are then split where the line ends */
    if (!find_plain_breaks(text))
        text_find_breaks(text, &ignored);
    return text_style_prepare(session, &view->typeface.base, text, WRAP_NONE, error);
}

int value_decode_line(struct session *session, struct view *view, struct slice value,
                      struct text *text, struct error *error)
{
    if (value_decode(session, view, value, text, error))
        return error->status;
    text_join_lines(text);
    return 0;
}
