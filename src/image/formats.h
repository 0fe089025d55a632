/* Tells image formats by their content, and decodes them. */
#pragma once

#include "image/image.h"

/* The images of one file or pipe. */
struct image_stream {
    struct reader *reader;
    struct size array_size;            /* of a byte array, which does not say */
    const struct image_format *format; /* of the last image */
    bool junk;                         /* it ended in bytes that are no image */
};

/* Decodes the next image. The caller frees it, also after a failure. */
int image_stream_read(struct image_stream *stream, struct image *image, struct error *error);

/* Waits until it is clear whether another image follows. */
bool image_stream_continues(struct image_stream *stream);

/* Whether another image has begun to arrive. Never waits for a quiet pipe. */
bool image_stream_is_ahead(struct image_stream *stream);

/* Whether input that begins with the format's magic is in that format. These consume nothing. */
bool netpbm_confirm(struct reader *reader);
bool bmp_confirm(struct reader *reader);

/* The decoders, each in a file of its own. They start at the format's first byte. */
int netpbm_read(struct image_stream *stream, struct image *image, struct error *error);
int png_read(struct image_stream *stream, struct image *image, struct error *error);
int bmp_read(struct image_stream *stream, struct image *image, struct error *error);
int array_read(struct image_stream *stream, struct image *image, struct error *error);

/* The encoders, for images that are black and white. */
void blocks_write(const struct image *image, struct buffer *out);
void braille_write(const struct image *image, struct buffer *out);
void netpbm_write(const struct image *image, struct buffer *out);
int png_write(const struct image *image, struct buffer *out, struct error *error);
