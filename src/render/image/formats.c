#include "render/image/formats.h"

#include "base/quote.h"
#include "render/image/codecs.h"

#include <ctype.h>

struct image_format {
    const char *name;
    const char *magic;                      /* in which '?' is any byte, and '0' a NUL */
    bool (*confirm)(struct reader *reader); /* where source code could begin with the magic too */
    int (*read)(struct image_stream *stream, struct image *image, struct error *error);
    bool streams; /* another image may follow */
    /* For a format that is only recognised: a filter that gives a PNG, and its package. */
    const char *converter;
    const char *package;
    bool is_scalable; /* the filter is to be told a size */
};

#define MAGICK(type)                                                                               \
    .converter = "convert '" type ":-[0]' -auto-orient png:-", .package = "imagemagick"

static const struct image_format formats[] = {
    {.name = "Netpbm",
     .magic = "P",
     .confirm = netpbm_confirm,
     .read = netpbm_read,
     .streams = true},
    {.name = "PNG", .magic = "\x89PNG", .read = png_read, .streams = true},
    {.name = "BMP", .magic = "BM", .confirm = bmp_confirm, .read = bmp_read, .streams = true},
    {.name = "JPEG", .magic = "\xFF\xD8\xFF", .read = jpeg_read, .streams = true},
    {.name = "GIF", .magic = "GIF8?a", .read = gif_read},
    {.name = "WebP", .magic = "RIFF????WEBP", MAGICK("webp")},
    {.name = "TIFF", .magic = "II*0", MAGICK("tiff")},
    {.name = "TIFF", .magic = "MM0*", MAGICK("tiff")},
    {.name = "ICO",
     .magic = "00\1"
              "0",
     MAGICK("ico")},
    {.name = "HEIF or AVIF", .magic = "000?ftyp", MAGICK("heic")},
    {.name = "XPM", .magic = "/* XPM */", MAGICK("xpm")},
    {
        .name = "SVG",
        .magic = "<",
        .converter = "rsvg-convert -a",
        .package = "librsvg2-bin",
        .is_scalable = true,
    },
};

/* Source code has no magic number: it is what remains. */
static const struct image_format source_code = {.name = "byte array", .read = array_read};

/* Byte by byte, so as not to wait for input that cannot change the answer. */
static bool has_magic(struct reader *reader, const char *magic)
{
    for (size_t i = 0; magic[i]; i++) {
        const uint8_t *bytes = reader_look(reader, i + 1);
        if (!bytes)
            return false;
        const uint8_t wanted = magic[i] == '0' ? 0 : (uint8_t)magic[i];
        if (magic[i] != '?' && bytes[i] != wanted)
            return false;
    }
    return true;
}

static const struct image_format *recognise(struct reader *reader)
{
    for (int i = 0; i < COUNT(formats); i++)
        if (has_magic(reader, formats[i].magic) &&
            (!formats[i].confirm || formats[i].confirm(reader)))
            return &formats[i];
    return &source_code;
}

/* Editors on DOS ended their files with Ctrl-Z, and cameras fill a frame up with NUL. */
static bool is_padding(const struct image_stream *stream, int byte)
{
    return isspace(byte) || byte == 0x1A || (byte == 0 && stream->format);
}

/* A camera on the network puts "--boundary", some headers and an empty line before each JPEG. */
static void skip_part_header(struct reader *reader)
{
    static const char end[] = "\r\n\r\n\xFF\xD8";
    enum { JPEG_START = 2 };
    for (size_t size = sizeof end; size < KIB && has_magic(reader, "--"); size++) {
        const uint8_t *bytes = reader_look(reader, size);
        if (!bytes)
            return;
        if (memcmp(bytes + size - strlen(end), end, strlen(end)) == 0)
            reader_skip(reader, size - JPEG_START);
    }
}

static int skip_padding(struct image_stream *stream)
{
    while (is_padding(stream, reader_peek(stream->reader)))
        reader_get(stream->reader);
    skip_part_header(stream->reader);
    return reader_peek(stream->reader);
}

/* A drawing is best made larger than its place, and shrunk. If it would not be shrunk, it must fit.
 */
static struct size size_to_draw(const struct fitting *fitting)
{
    const struct size large = {256, 256};
    return fitted_size(large, fitting).height == large.height ? fitting->frame : large;
}

/* The user's own command, behind a filter that converts the file. */
static void print_remedy(const struct image_stream *stream, struct buffer *out)
{
    const struct reader *reader = stream->reader;
    const char *const *typed = stream->wishes->typed;
    buffer_add_text(out, stream->format->converter);
    if (stream->format->is_scalable) {
        const struct size size = size_to_draw(&stream->wishes->fitting);
        buffer_print(out, " -w %d -h %d", size.width, size.height);
    }
    buffer_add_text(out, " <");
    quote_word(reader->fd > 0 ? reader->name : "FILE", out);
    buffer_add_text(out, " | lcd");
    for (int i = 0; typed && typed[i]; i++) {
        buffer_add_byte(out, ' ');
        quote_word(typed[i] == reader->name ? "-" : typed[i], out);
    }
}

static int refuse(const struct image_stream *stream, struct error *error)
{
    struct buffer remedy = {0};
    print_remedy(stream, &remedy);
    const int status =
        READER_FAIL(stream->reader, error, "%s is not read here; with the package %s: %s",
                    stream->format->name, stream->format->package, buffer_text(&remedy));
    buffer_free(&remedy);
    return status;
}

static int start_image(struct image_stream *stream, struct error *error)
{
    struct reader *reader = stream->reader;
    const struct image_wishes *wishes = stream->wishes;
    const bool first = !stream->format;
    image_allow_header(reader);
    if (first && reader_decode(reader, NULL, error))
        return error->status;
    if (skip_padding(stream) == EOF)
        return READER_FAIL(reader, error, "empty, where an image was expected");
    stream->format = recognise(reader);
    if (first && stream->format != &source_code && wishes->size.width)
        image_stream_remark(
            stream,
            "--size is for byte arrays; to scale a %s image, give it a place with --box X,Y,%dx%d",
            stream->format->name, wishes->size.width, wishes->size.height);
    return stream->format->read ? 0 : refuse(stream, error);
}

int image_stream_read(struct image_stream *stream, struct image *image, struct error *error)
{
    *image = (struct image){.negative = stream->wishes->negative};
    const bool within_animation = stream->gif;
    if (!within_animation && start_image(stream, error))
        return error->status;
    if (stream->format->read(stream, image, error))
        return error->status;
    image_finish(image);
    image_allow_header(stream->reader);
    return 0;
}

bool image_stream_continues(struct image_stream *stream)
{
    struct reader *reader = stream->reader;
    if (stream->gif)
        return true;
    if (stream->ended || !stream->format->streams)
        return false;
    while (skip_padding(stream) == '#')
        while (reader_peek(reader) != '\n' && reader_get(reader) != EOF)
            continue;
    if (reader_peek(reader) == EOF)
        return reader->failure.status != 0; /* for the next read to report */
    stream->ended = !recognise(reader)->streams;
    if (stream->ended && !has_magic(reader, "--"))
        image_stream_remark(stream, "what follows the last image is no image, and was ignored");
    return !stream->ended;
}

bool image_stream_is_ahead(struct image_stream *stream)
{
    while (reader_is_ready(stream->reader) && is_padding(stream, reader_peek(stream->reader)))
        reader_get(stream->reader);
    return reader_is_ready(stream->reader) && image_stream_continues(stream);
}

void image_stream_free(struct image_stream *stream)
{
    gif_free(stream->gif);
    buffer_free(&stream->remarks);
}
