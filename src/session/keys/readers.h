/* Reads the pins and input devices for all who wait, whenever nobody else does.
 *
 * The keys go into the stack, addressed to the focus. When a reader ends, or is killed, the next
 * waiter that has the same source takes over. */
#pragma once

#include "session/session.h"
#include "wire/keys/monitor.h"

struct readers {
    struct session *session;
    struct stack_file *file;
    int wake; /* an eventfd, which is written whenever a thread has had news */

    struct shared_reader {
        struct readers *all;
        struct monitor *monitor; /* NULL while another reads, or nobody can */
        struct error failure;    /* of its thread, if the status is set; guarded by a visit */
    } of[SHARED_SOURCES];
    int64_t refused_since; /* the pins have been held by someone who is not in the stack */
};

/* Gives the waiter the shared sources that the settings name. */
void readers_name_sources(const struct settings *settings, struct waiter *waiter);

/* Takes up each source that has no reader, and passes on a thread's failure. Lowers `due` if it
 * must be tried again by then. */
int readers_attend(struct readers *readers, const struct waiter *own, int64_t *due,
                   struct error *error);
void readers_stop(struct readers *readers);
