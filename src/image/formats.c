#include "image/formats.h"

#include <ctype.h>
#include <string.h>

struct image_format {
    const char *name;
    const char *magic;
    bool (*confirm)(struct reader *reader); /* where source code could begin with the magic too */
    int (*read)(struct image_stream *stream, struct image *image, struct error *error);
    bool streams;          /* another image may follow */
    const char *converter; /* for a format that is only recognised */
};

static const struct image_format formats[] = {
    {"Netpbm", "P", netpbm_confirm, .read = netpbm_read, .streams = true},
    {"PNG", "\x89PNG", .read = png_read, .streams = true},
    {"BMP", "BM", bmp_confirm, .read = bmp_read},
    {"JPEG", "\xFF\xD8\xFF", .converter = "jpegtopnm"},
    {"GIF", "GIF8", .converter = "giftopnm"},
    {"WebP", "RIFF", .converter = "dwebp -quiet -pam -o -"},
    {"TIFF", "II*", .converter = "tifftopnm"},
    {"SVG", "<", .converter = "rsvg-convert"},
};

/* Source code has no magic number: it is what remains. */
static const struct image_format source_code = {"byte array", .read = array_read};

static const struct image_format *recognise(struct reader *reader)
{
    for (int i = 0; i < COUNT(formats); i++)
        if (reader_starts_with(reader, formats[i].magic, strlen(formats[i].magic)) &&
            (!formats[i].confirm || formats[i].confirm(reader)))
            return &formats[i];
    return &source_code;
}

/* Editors on DOS ended their files with Ctrl-Z. */
static bool is_padding(int byte)
{
    return isspace(byte) || byte == 0x1A;
}

static int skip_padding(struct reader *reader)
{
    while (is_padding(reader_peek(reader)))
        reader_get(reader);
    return reader_peek(reader);
}

int image_stream_read(struct image_stream *stream, struct image *image, struct error *error)
{
    struct reader *reader = stream->reader;
    *image = (struct image){0};
    image_allow_header(reader);
    if (!stream->format && reader_decode(reader, NULL, error))
        return error->status;
    if (skip_padding(reader) == EOF)
        return READER_FAIL(reader, error, "empty, where an image was expected");
    const struct image_format *format = stream->format = recognise(reader);
    if (!format->read)
        return READER_FAIL(reader, error, "%s is not read here; convert it: %s %s | lcd gdram-blit",
                           format->name, format->converter, reader->fd > 0 ? reader->name : "FILE");
    const int status = format->read(stream, image, error);
    image_allow_header(reader);
    return status;
}

bool image_stream_continues(struct image_stream *stream)
{
    struct reader *reader = stream->reader;
    if (!stream->format->streams)
        return false;
    while (skip_padding(reader) == '#')
        while (reader_peek(reader) != '\n' && reader_get(reader) != EOF)
            continue;
    if (reader_peek(reader) == EOF)
        return reader->failure.status != 0; /* for the next read to report */
    stream->junk = !recognise(reader)->streams;
    return !stream->junk;
}

bool image_stream_is_ahead(struct image_stream *stream)
{
    while (reader_is_ready(stream->reader) && is_padding(reader_peek(stream->reader)))
        reader_get(stream->reader);
    return reader_is_ready(stream->reader) && image_stream_continues(stream);
}
