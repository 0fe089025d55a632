/* Runs commands that come as lines of text, and queues their edits. */
#pragma once

#include "cli/words.h"
#include "session/session.h"

int script_run_line(struct session *session, const struct word_list *given, struct error *error);
/* For lines of lcd's own. */
int script_run(struct session *session, const char *lines, struct error *error);
