/* A thread that reads one source of keys.
 *
 * libgpiod 1 keeps only 16 edges for each line, which one bouncing detent can fill, and the main
 * thread may spend most of a second on a frame. */
#pragma once

#include "wire/keys/source.h"

struct key_report {
    const struct press *presses;
    size_t count;
    struct switch_state state;
    struct error failure; /* if its status is set, this report is the last */
};

/* It is called on the thread, whenever there is news. */
struct key_receiver {
    void (*receive)(void *context, const struct key_report *report);
    void *context;
};

struct monitor;

/* Takes over the source, also if it fails. */
int monitor_start(struct monitor **started, struct key_source *source, struct key_receiver receiver,
                  struct error *error);

/* Has a last report made, and closes the source. */
void monitor_stop(struct monitor *monitor);
