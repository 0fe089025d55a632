#include "render/image/image.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { OVERHEAD = 16 * MIB, LARGEST_ICON = 16 * MIB /* pixels; it takes a second plane */ };
#define OVERHEAD_NAME "16 MiB for headers, comments and source code"

void image_allow_header(struct reader *reader)
{
    reader_allow(reader, OVERHEAD, OVERHEAD_NAME);
}

int image_refuse_header(struct reader *reader, const char *format, struct error *error)
{
    if (reader->ended)
        return IMAGE_TRUNCATED(reader, error, format);
    return READER_FAIL(reader, error, "the %s header is malformed", format);
}

int image_allow(int64_t width, int64_t height, int bytes_per_pixel, struct reader *reader,
                struct error *error)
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
    reader_allow(reader, (uint64_t)(width * height) * (unsigned)bytes_per_pixel + OVERHEAD,
                 OVERHEAD_NAME);
    return 0;
}

int image_create(struct image *image, int64_t width, int64_t height, int bytes_per_pixel,
                 struct reader *reader, struct error *error)
{
    if (image_allow(width, height, bytes_per_pixel, reader, error))
        return error->status;
    const size_t pixels = (size_t)(width * height);
    image->width = (int)width;
    image->height = (int)height;
    image->grey = malloc(pixels);
    image->icon = icon_test_start();
    image->icon.failed = pixels > LARGEST_ICON;
    if (!image->grey)
        return READER_FAIL(reader, error, "not enough memory for %dx%d pixels", image->width,
                           image->height);
    memset(image->grey, WHITE, pixels);
    return 0;
}

struct icon_test icon_test_start(void)
{
    return (struct icon_test){.most = {WHITE, WHITE, WHITE}};
}

/* Editors round the colour of a faint pixel coarsely, so the fainter, the more it may differ. */
void icon_test_add(struct icon_test *icon, struct rgba pixel)
{
    if (!pixel.alpha) {
        icon->has_clear = true;
        return;
    }
    const int colour[] = {pixel.red, pixel.green, pixel.blue};
    const int slack = 2 * OPAQUE / pixel.alpha;
    for (int i = 0; i < COUNT(colour); i++) {
        icon->least[i] = MAX(icon->least[i], colour[i] - slack);
        icon->most[i] = MIN(icon->most[i], colour[i] + slack);
        if (icon->least[i] > icon->most[i])
            icon->failed = true;
    }
    icon->densest = MAX(icon->densest, pixel.alpha);
}

void image_test_icon(struct image *image, size_t index, struct rgba pixel)
{
    struct icon_test *icon = &image->icon;
    icon_test_add(icon, pixel);
    if (!icon->alpha && pixel.alpha != OPAQUE && !icon->failed) {
        const size_t pixels = (size_t)image->width * (size_t)image->height;
        icon->alpha = must_allocate(pixels);
        memset(icon->alpha, OPAQUE, pixels);
    }
    if (icon->alpha)
        icon->alpha[index] = pixel.alpha;
}

void image_finish(struct image *image)
{
    const struct icon_test *icon = &image->icon;
    image->is_shape = !icon->failed && icon->has_clear && icon->densest;
    if (!image->is_shape)
        return;
    for (size_t i = 0; i < (size_t)image->width * (size_t)image->height; i++) {
        const int alpha = icon->alpha ? icon->alpha[i] : OPAQUE;
        image->grey[i] = (uint8_t)(WHITE - MIN(alpha * WHITE / icon->densest, WHITE));
    }
}

void image_enlarge(struct image *image, const struct canvas *canvas, int scale)
{
    *image = (struct image){
        .width = canvas->size.width * scale, .height = canvas->size.height * scale, .grey = NULL};
    image->grey = must_allocate((size_t)image->width * (size_t)image->height);
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            image_row(image, y)[x] = canvas_get(canvas, x / scale, y / scale) ? BLACK : WHITE;
}

void image_free(struct image *image)
{
    free(image->grey);
    free(image->icon.alpha);
    *image = (struct image){0};
}

void image_unpack_row(struct image *image, int y, const uint8_t *bits)
{
    uint8_t *row = image_row(image, y);
    for (int x = 0; x < image->width; x++)
        row[x] = has_bit(bits[x / 8], 7 - x % 8) ? BLACK : WHITE;
}
