/* Boxes: a command draws on a canvas of the box's size, and here that is put on the panel. */
#pragma once

#include "session/session.h"

struct box {
    bool given;       /* if not, it is all of the panel */
    struct rect rect; /* the part that is on the panel, which may be empty */
};

/* These queue an edit. The first replaces all that is in the box, text included. */
int box_show(struct session *session, struct rect box, const struct canvas *ink,
             struct error *error);
int box_paint(struct session *session, struct point at, const struct stencil *stencil,
              struct error *error);
/* What `clear` does. */
int box_clear_all(struct session *session, struct error *error);
