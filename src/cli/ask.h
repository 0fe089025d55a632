/* Asks the person at the terminal. Questions go to standard error, so that results can be piped. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* An empty answer is `usual`, or is asked again if that is NULL. The end of input is a failure. */
int ask_line(const char *question, const char *usual, struct buffer *answer, struct error *error);
/* `choices` end in NULL. Any start of a choice that fits no other will do. */
int ask_choice(const char *question, const char *const *choices, const char *usual, int *index,
               struct error *error);

int ask_yes(const char *question, const char *usual, bool *yes, struct error *error);

/* Says what to do, and waits for Enter. */
int ask_to(const char *request, struct error *error);
