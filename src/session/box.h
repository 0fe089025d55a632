/* Boxes: a command draws on a canvas of the box's size, and here that is put on the panel. */
#pragma once

#include "session/session.h"

extern const struct option_spec box_option;

/* Gives the part of the box that is on the panel, or without the option all of the panel. If there
 * is no such part it warns, and gives a size of 0. */
int box_read(struct session *session, const struct call *call, struct rect *box,
             struct error *error);

/* These queue an edit. The first replaces all that is in the box, text included. */
int box_show(struct session *session, struct rect box, const struct canvas *ink,
             struct error *error);
int box_paint(struct session *session, struct point at, const struct stencil *stencil,
              struct error *error);
/* What `clear` does. */
int box_clear_all(struct session *session, struct error *error);
