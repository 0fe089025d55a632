/* Asks the person at the terminal. Questions go to standard error, so that results can be piped. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* An empty answer is `usual`, or is asked again if that is NULL. The end of input is a failure. */
int ask_line(const char *question, const char *usual, struct buffer *answer, struct error *error);
/* `choices` is "one|two". Any start of a choice that fits no other will do. */
int ask_choice(const char *question, const char *choices, const char *usual, int *index,
               struct error *error);
