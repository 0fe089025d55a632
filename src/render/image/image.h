/* A grey picture of any size, as the decoders deliver it. */
#pragma once

#include "base/reader.h"
#include "picture/canvas.h"

enum { BLACK = 0, WHITE = 255, OPAQUE = 255 };
enum { IMAGE_MAX_SIDE = 32768, IMAGE_MAX_MEGAPIXELS = 128 };

struct rgba {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
    uint8_t alpha;
};

/* Watches whether the pixels are one colour on transparency. */
struct icon_test {
    bool failed;
    bool has_clear;
    int least[3], most[3]; /* that the colour can be */
    int densest;           /* alpha */
    uint8_t *alpha;        /* kept from the first pixel that is not opaque */
};

struct image {
    int width;
    int height;
    uint8_t *grey;    /* rows as they are stored. Black is a dot on, and transparency is white. */
    bool negative;    /* dots are light, so light colours become black */
    int orientation;  /* as in EXIF, or 0 */
    int64_t delay;    /* of a frame of an animation, until the next */
    bool is_appendix; /* it belongs to the image before it, and is not to be shown */
    bool is_shape; /* it was an icon of one colour, and its greys are how much of a dot that covers
                    */
    struct icon_test icon;
};

/* Checks a size against the limits, and lets the reader deliver `bytes_per_pixel` for each pixel on
 * top of what headers and comments may take. */
int image_allow(int64_t width, int64_t height, int bytes_per_pixel, struct reader *reader,
                struct error *error);
/* Does that, and gives an empty image white rows of that size. */
int image_create(struct image *image, int64_t width, int64_t height, int bytes_per_pixel,
                 struct reader *reader, struct error *error);
/* After the last pixel: turns an icon of one colour into its shape. */
void image_finish(struct image *image);
/* Makes an image of a canvas, with `scale` pixels a dot each way. */
void image_enlarge(struct image *image, const struct canvas *canvas, int scale);
void image_free(struct image *image);

/* Sets the reader's limit for a new image whose size is not known yet. */
void image_allow_header(struct reader *reader);

/* Fails because the input ended inside an image. */
#define IMAGE_TRUNCATED(reader, error, format)                                                     \
    READER_FAIL(reader, error, "the %s image is truncated", format)

/* Fails because a header could not be read: it is cut short, or else malformed. */
int image_refuse_header(struct reader *reader, const char *format, struct error *error);

static inline uint8_t *image_row(const struct image *image, int y)
{
    return image->grey + (size_t)y * (size_t)image->width;
}

/* The size as it is to be seen. */
static inline struct size image_size(const struct image *image)
{
    enum { FIRST_TRANSPOSED = 5 };
    return image->orientation < FIRST_TRANSPOSED ? (struct size){image->width, image->height}
                                                 : (struct size){image->height, image->width};
}

struct icon_test icon_test_start(void);
void icon_test_add(struct icon_test *icon, struct rgba pixel);

/* Adds a pixel to the image's own test, and keeps its alpha. */
void image_test_icon(struct image *image, size_t index, struct rgba pixel);

/* Takes luma as in ITU-R BT.601. */
static inline void image_put(struct image *image, int x, int y, struct rgba pixel)
{
    const size_t index = (size_t)y * (size_t)image->width + (size_t)x;
    const unsigned luma = (77U * pixel.red + 150U * pixel.green + 29U * pixel.blue + 128) >> 8;
    const unsigned grey = image->negative ? WHITE - luma : luma;
    if (pixel.alpha == OPAQUE) {
        image->grey[index] = (uint8_t)grey;
    } else {
        const unsigned on_white = grey * pixel.alpha + WHITE * (OPAQUE - pixel.alpha);
        image->grey[index] = (uint8_t)((on_white + OPAQUE / 2) / OPAQUE);
    }
    if (!image->icon.failed)
        image_test_icon(image, index, pixel);
}

/* Sets a row of ink from packed bits, top bit first, in which 1 is a dot on. */
void image_unpack_row(struct image *image, int y, const uint8_t *bits);
