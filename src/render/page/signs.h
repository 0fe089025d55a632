/* The small pictures in the rows of a list. `size` is that of the type beside them. */
#pragma once

#include "picture/canvas.h"

/* At the left end of a row. */
void sign_pointer(struct canvas *ink, struct rect row, int size);

/* These stand at the right end of a row, and return their width. */
int sign_switch(struct canvas *ink, struct rect row, int size, bool is_on);
int sign_chevron(struct canvas *ink, struct rect row, int size);
int sign_return(struct canvas *ink, struct rect row, int size);
int sign_tick(struct canvas *ink, struct rect row, int size);

/* A line from the left edge, which leaves out the parts where it would touch any of `text`. */
void sign_rule(struct canvas *ink, const struct canvas *text, int y, int width);
