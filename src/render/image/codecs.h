/* The decoders and encoders, each in the file of its format. */
#pragma once

#include "render/image/stream.h"

/* Whether input that begins with the format's magic is in that format. These consume nothing. */
bool netpbm_confirm(struct reader *reader);
bool bmp_confirm(struct reader *reader);

/* A decoder starts at the format's first byte. */
int netpbm_read(struct image_stream *stream, struct image *image, struct error *error);
int png_read(struct image_stream *stream, struct image *image, struct error *error);
int bmp_read(struct image_stream *stream, struct image *image, struct error *error);
int jpeg_read(struct image_stream *stream, struct image *image, struct error *error);
int array_read(struct image_stream *stream, struct image *image, struct error *error);

/* This one goes on with the next frame while the stream has its state. */
int gif_read(struct image_stream *stream, struct image *image, struct error *error);
void gif_free(struct gif *gif);

/* The encoders take images that are black and white. */
void blocks_write(const struct image *image, struct buffer *out);
void braille_write(const struct image *image, struct buffer *out);
void netpbm_write(const struct image *image, struct buffer *out);
int png_write(const struct image *image, struct buffer *out, struct error *error);
