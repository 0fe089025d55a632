/* Images written as source code: XBM, and the byte arrays of bitmap converters. */
#include "image/formats.h"
#include "image/source_code.h"

#include <string.h>

/* Image2Lcd can put its scan mode, depth, width and height before the bytes. */
enum { IMAGE2LCD_HEADER = 6 };

static size_t stride_of(struct size size, bool shorts)
{
    return shorts ? ((size_t)size.width + 15) / 16 * 2 : ((size_t)size.width + 7) / 8;
}

static bool has_image2lcd_header(const uint8_t *bytes, struct size size)
{
    return bytes[0] == 0 && bytes[1] == 1 && (bytes[2] | bytes[3] << 8) == size.width &&
           (bytes[4] | bytes[5] << 8) == size.height;
}

static void mirror_bytes(uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        unsigned mirrored = 0;
        for (int bit = 0; bit < 8; bit++)
            mirrored |= (bytes[i] >> bit & 1U) << (7 - bit);
        bytes[i] = (uint8_t)mirrored;
    }
}

static int unpack(struct image_stream *stream, struct source *source, struct image *image,
                  struct error *error)
{
    struct reader *reader = stream->reader;
    if (!source->bytes.size)
        return READER_FAIL(reader, error,
                           "not an image: Netpbm, PNG, BMP, XBM and byte arrays are read");
    const struct size size = source->xbm ? source->size : stream->array_size;
    if (image_create(image, size.width, size.height, 0, reader, error))
        return error->status;

    const size_t stride = stride_of(size, source->shorts), needed = stride * (size_t)size.height;
    uint8_t *bytes = source->bytes.data;
    if (source->bytes.size == needed + IMAGE2LCD_HEADER && has_image2lcd_header(bytes, size))
        bytes += IMAGE2LCD_HEADER;
    else if (source->bytes.size != needed)
        return READER_FAIL(reader, error, "%zu bytes, where %dx%d needs %zu%s", source->bytes.size,
                           size.width, size.height, needed,
                           source->xbm ? "" : "; give the size with --size WxH");
    if (source->xbm)
        mirror_bytes(bytes, needed);
    for (int y = 0; y < size.height; y++)
        image_unpack_row(image, y, bytes + stride * (size_t)y);
    return 0;
}

int array_read(struct image_stream *stream, struct image *image, struct error *error)
{
    const size_t expected =
        stride_of(stream->array_size, false) * (size_t)stream->array_size.height;
    struct buffer text = {0};
    struct source source = {0};
    reader_rest(stream->reader, &text);
    int status = reader_check(stream->reader, error);
    const bool binary = memchr(text.data, '\0', text.size);
    if (!status && !binary && source_parse(&source, text.data, expected, error))
        status = error_locate(error, "%s", stream->reader->name);
    if (!status)
        status = unpack(stream, &source, image, error);
    buffer_free(&source.bytes);
    buffer_free(&text);
    return status;
}
