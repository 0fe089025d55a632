/* What the commands that take images share. */
#pragma once

#include "render/image/formats.h"
#include "session/session.h"

extern const struct option_spec picture_options;

struct picture_settings {
    struct image_wishes wishes;
    enum blend blend;
    bool clear;
};

/* Reads those options, for images that go into a frame of that size. */
int pictures_read_options(const struct session *session, const struct call *call, struct size frame,
                          struct picture_settings *settings, struct error *error);
/* Prints the stream's remarks so far. */
void pictures_pass_remarks(struct image_stream *stream);
