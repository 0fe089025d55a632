/* What the commands that take images share. */
#pragma once

#include "render/image/formats.h"
#include "session/session.h"

struct picture_options {
    bool invert;
    bool clear;
    enum blend blend;
    enum fit fit;
    enum dither dither;

    /* For byte arrays. */
    struct size size;
    enum order order;
    const char *array;
};

/* What the options ask of images that go into a frame of that size. */
struct image_wishes pictures_wishes(const struct session *session,
                                    const struct picture_options *options, struct size frame);

/* Prints the stream's remarks so far. */
void pictures_pass_remarks(struct image_stream *stream);
