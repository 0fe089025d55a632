/* A command's share of the keys, from all their sources. */
#pragma once

#include "session/keys/key_file.h"
#include "session/keys/membership.h"
#include "session/keys/readers.h"

/* For a question that goes on from an earlier call: what its waiter had then. Else all 0. */
struct resumption {
    int64_t since;
    int64_t seen_at;
};

struct listener {
    struct session *session;
    enum role role;
    int ready; /* readable when a key may have come */
    struct membership membership;
    struct readers readers;
    struct key_file file;
    bool has_terminal;
    bool had_terminal; /* it has been in its foreground */

    /* How things stood at the last look. */
    struct waiter own;
    bool is_covered;    /* by a newer question */
    bool has_source;    /* some key can reach it */
    int64_t busy_since; /* a button has been down, or the knob between detents; or 0 */
    int64_t due;        /* when to look again, even with no news */

    int64_t typed_since; /* what is read from the terminal was typed after this time */
    int lines_left;      /* that may be read before the next look */
};

/* With ROLE_NONE it takes no keys, and with ROLE_RUN it only reads them for others. The caller
 * closes it, also after a failure. */
int listener_open(struct listener *listener, struct session *session, enum role role,
                  struct resumption resumed, struct error *error);
void listener_close(struct listener *listener);

/* Leaves the stack and lets go of the keys, as before Ctrl-Z; and comes back as the newest. */
int listener_step_aside(struct listener *listener, struct error *error);
int listener_come_back(struct listener *listener, struct error *error);

/* Looks at the stack, and does what has fallen to this process: reading the pins, taking the
 * terminal, or uncovering what a dead question hid. */
int listener_look(struct listener *listener, struct error *error);

/* Never waits. If it stops with lines left to read, it makes another look due at once. */
bool listener_take(struct listener *listener, struct press *press);
