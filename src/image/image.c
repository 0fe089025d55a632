#include "image/image.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { OVERHEAD = 16 * MIB };
#define OVERHEAD_NAME "16 MiB for headers, comments and source code"

void image_allow_header(struct reader *reader)
{
    reader_allow(reader, OVERHEAD, OVERHEAD_NAME);
}

int image_create(struct image *image, int64_t width, int64_t height, int bytes_per_pixel,
                 struct reader *reader, struct error *error)
{
    if (width < 1 || height < 1)
        return READER_FAIL(reader, error, "an image of %" PRId64 "x%" PRId64 " has no pixels",
                           width, height);
    if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE ||
        width * height > IMAGE_MAX_MEGAPIXELS * INT64_C(1000000))
        return READER_FAIL(reader, error,
                           "%" PRId64 "x%" PRId64
                           " is beyond the limit of %d pixels a side and %d megapixels",
                           width, height, IMAGE_MAX_SIDE, IMAGE_MAX_MEGAPIXELS);
    const size_t pixels = (size_t)(width * height);
    *image = (struct image){(int)width, (int)height, malloc(pixels)};
    if (!image->grey)
        return READER_FAIL(reader, error, "not enough memory for %dx%d pixels", image->width,
                           image->height);
    memset(image->grey, WHITE, pixels);
    reader_allow(reader, (uint64_t)pixels * (unsigned)bytes_per_pixel + OVERHEAD, OVERHEAD_NAME);
    return 0;
}

void image_enlarge(struct image *image, const struct canvas *canvas, int scale)
{
    *image = (struct image){canvas->size.width * scale, canvas->size.height * scale, NULL};
    image->grey = must_allocate((size_t)image->width * (size_t)image->height);
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            image_row(image, y)[x] = canvas_get(canvas, x / scale, y / scale) ? BLACK : WHITE;
}

void image_free(struct image *image)
{
    free(image->grey);
    *image = (struct image){0};
}

void image_unpack_row(struct image *image, int y, const uint8_t *bits)
{
    uint8_t *row = image_row(image, y);
    for (int x = 0; x < image->width; x++)
        row[x] = bits[x / 8] & 0x80 >> x % 8 ? BLACK : WHITE;
}
