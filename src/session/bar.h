/* What the commands that draw a bar share. */
#pragma once

#include "session/session.h"

/* Reads a percentage, also as df(1) writes it. One beyond 0 to 100 is clamped, with a warning. */
int bar_read_percent(struct session *session, const char *text, double *percent,
                     struct error *error);
