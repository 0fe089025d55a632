/* Tells image formats by their content, and decodes them. */
#pragma once

#include "render/image/stream.h"

/* Decodes the next image. The caller frees it, also after a failure. */
int image_stream_read(struct image_stream *stream, struct image *image, struct error *error);

/* Waits until it is clear whether another image follows. */
bool image_stream_continues(struct image_stream *stream);

/* Whether another image has begun to arrive. Never waits for a quiet pipe. */
bool image_stream_is_ahead(struct image_stream *stream);

void image_stream_free(struct image_stream *stream);
