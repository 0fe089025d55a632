/* A grey picture of any size, as the decoders deliver it. */
#pragma once

#include "base/reader.h"
#include "canvas/canvas.h"

enum { BLACK = 0, WHITE = 255 };
enum { IMAGE_MAX_SIDE = 32768, IMAGE_MAX_MEGAPIXELS = 128 };

struct image {
    int width, height;
    uint8_t *grey; /* rows from the top; transparency has become white */
};

/* Makes a white image for a decoder, if the size is within the limits, and lets the reader deliver
 * `bytes_per_pixel` for each pixel on top of what headers and comments may take. */
int image_create(struct image *image, int64_t width, int64_t height, int bytes_per_pixel,
                 struct reader *reader, struct error *error);

/* Makes an image of a canvas, with `scale` pixels a dot each way. */
void image_enlarge(struct image *image, const struct canvas *canvas, int scale);
void image_free(struct image *image);

/* Sets the reader's limit for a new image whose size is not known yet. */
void image_allow_header(struct reader *reader);

/* Fails because the input ended inside an image. */
#define IMAGE_TRUNCATED(reader, error, format)                                                     \
    READER_FAIL(reader, error, "the %s image is truncated", format)

static inline uint8_t *image_row(const struct image *image, int y)
{
    return image->grey + (size_t)y * (size_t)image->width;
}

/* Luma as in ITU-R BT.601, on a white background. All values are from 0 to 255. */
static inline uint8_t image_grey(unsigned red, unsigned green, unsigned blue, unsigned alpha)
{
    const unsigned luma = (77 * red + 150 * green + 29 * blue + 128) >> 8;
    return (uint8_t)((luma * alpha + WHITE * (255 - alpha) + 127) / 255);
}

/* Sets a row from packed bits, top bit first, in which 1 is black. */
void image_unpack_row(struct image *image, int y, const uint8_t *bits);
