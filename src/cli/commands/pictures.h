/* What the commands that take images or draw dots share. */
#pragma once

#include "cli/session.h"
#include "image/fit.h"
#include "image/formats.h"

struct picture_options {
    struct fitting fitting;
    enum blend blend;
    struct size array_size;
};

/* Reads the options that gdram-blit and cgram both have. */
int pictures_read_options(const struct call *call, struct size frame,
                          struct picture_options *options, struct error *error);

void pictures_stencil(const struct image *image, const struct picture_options *options,
                      struct stencil *stencil);

/* These queue edits: a stencil in the panel's coordinates, and blanking both layers. */
int pictures_paint(struct session *session, const struct stencil *stencil, struct error *error);
int pictures_blank(struct session *session, struct error *error);
