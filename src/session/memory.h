/* What pages and menus remember from one call to the next. */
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

/* Fills in the place of the menu that it names, and says whether the picture that the menu left
 * still shows in the box. */
int memory_load_place(struct session *session, struct rect box, struct place *place,
                      bool *is_still_shown, struct error *error);
/* Queues an edit that stores it. */
int memory_store_place(struct session *session, struct place *place, struct error *error);
