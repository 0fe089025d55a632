/* Runs a call: turns its text into the command's own struct, and hands that over. */
#pragma once

#include "cli/call.h"

/* Refuses too few arguments, or too many. It needs no settings, and so can come first. */
int call_check_count(const struct call *call, struct error *error);

int call_run(const struct call *call, struct session *session, struct error *error);

/* Whether its options and arguments would be accepted. Nothing is run, and nothing is said. */
bool call_is_sound(const struct call *call);
