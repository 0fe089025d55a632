/* Tells image formats by their content, and decodes them. */
#pragma once

#include "render/image/arrays/source.h"
#include "render/image/fit.h"

/* What the user says of images. */
struct image_wishes {
    struct fitting fitting;
    bool negative; /* the glass */
    /* For source code: a size, or 0 by 0; an order; and the array's name, or NULL. */
    struct size size;
    enum order order;
    const char *array;
};

/* The images of one file or pipe. */
struct image_stream {
    struct reader *reader;
    const struct image_wishes *wishes;
    const struct image_format *format; /* of the last image */
    bool animated;                     /* its frames have their own pace, and belong together */
    bool ended;                        /* what follows is to be left alone */
    struct buffer remarks;             /* for the user, a line each: what was assumed or ignored */
    struct gif *gif;
};

/* Decodes the next image. The caller frees it, also after a failure. */
int image_stream_read(struct image_stream *stream, struct image *image, struct error *error);

/* Waits until it is clear whether another image follows. */
bool image_stream_continues(struct image_stream *stream);

/* Whether another image has begun to arrive. Never waits for a quiet pipe. */
bool image_stream_is_ahead(struct image_stream *stream);

void image_stream_remark(struct image_stream *stream, const char *format, ...) PRINTF_LIKE(2, 3);
void image_stream_free(struct image_stream *stream);

/* Whether input that begins with the format's magic is in that format. These consume nothing. */
bool netpbm_confirm(struct reader *reader);
bool bmp_confirm(struct reader *reader);

/* The decoders, each in a file of its own. They start at the format's first byte. */
int netpbm_read(struct image_stream *stream, struct image *image, struct error *error);
int png_read(struct image_stream *stream, struct image *image, struct error *error);
int bmp_read(struct image_stream *stream, struct image *image, struct error *error);
int jpeg_read(struct image_stream *stream, struct image *image, struct error *error);
/* It goes on with the next frame while the stream has its state. */
int gif_read(struct image_stream *stream, struct image *image, struct error *error);
void gif_free(struct gif *gif);
int array_read(struct image_stream *stream, struct image *image, struct error *error);

/* The encoders, for images that are black and white. */
void blocks_write(const struct image *image, struct buffer *out);
void braille_write(const struct image *image, struct buffer *out);
void netpbm_write(const struct image *image, struct buffer *out);
int png_write(const struct image *image, struct buffer *out, struct error *error);
