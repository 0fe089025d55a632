/* Something that keys come from, and that all who wait share: GPIO lines, or an input device. */
#pragma once

#include "base/error.h"
#include "wire/keys/decoder.h"

#include <poll.h>

enum { MAX_SOURCE_FILES = SWITCH_COUNT };

/* The start of each kind's own struct. */
struct key_source {
    /* Gives the decoder all that has come, and never waits. Says when to be called at the latest.
     */
    int (*read)(struct key_source *source, int64_t *due, struct error *error);
    void (*close)(struct key_source *source);

    struct pollfd files[MAX_SOURCE_FILES]; /* that are ready when something has come */
    int file_count;
    struct decoder decoder;
};
