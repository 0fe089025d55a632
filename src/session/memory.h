/* What a page takes from the panel's history, and what it adds with its update. */
#pragma once

#include "render/page/widget.h"
#include "session/session.h"

/* It reads the history when the first graph needs it. Only the session must be set. */
struct memory {
    struct session *session;
    struct history *history;
};

/* Gives a graph the points that are kept under a key, and the value as the newest. Queues an edit
 * that stores that one. */
int memory_add_point(struct memory *memory, uint32_t key, const char *value, struct widget *graph,
                     struct error *error);
void memory_free(struct memory *memory);

/* Lets each running text carry on where the last page left it. */
int memory_resume_running_texts(struct session *session, struct view *view, struct error *error);

/* Queues an edit that stores where they are, after so many more steps. */
int memory_mark_running_texts(struct session *session, const struct view *view, uint32_t steps,
                              struct error *error);
