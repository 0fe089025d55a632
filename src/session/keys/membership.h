/* Joins the stack of a session's panel, and leaves it again. */
#pragma once

#include "session/session.h"

/* A zeroed one is no member. */
struct membership {
    struct stack_file file;
    struct buffer path;
};

/* If the panel has no stack that can be written, as on a dry run, the process gets one of its own.
 * A second `run` is refused with EX_TEMPFAIL. */
int membership_join(struct membership *membership, struct session *session, struct waiter waiter,
                    struct error *error);
void membership_leave(struct membership *membership, struct session *session);
