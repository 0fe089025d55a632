/* What the commands that take images share. */
#pragma once

#include "cli/session.h"
#include "image/fit.h"
#include "image/formats.h"

extern const struct option_spec picture_options;

struct picture_settings {
    struct fitting fitting;
    enum blend blend;
    struct size array_size;
    bool clear;
};

/* Reads those options, for images that go into a frame of that size. */
int pictures_read_options(const struct call *call, struct size frame,
                          struct picture_settings *settings, struct error *error);
