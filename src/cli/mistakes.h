/* Says what is wrong with an option that could not be parsed, and what was probably meant. */
#pragma once

#include "cli/call.h"

/* `word` is the one at which parsing stopped. It always fails. */
int mistake_explain(struct call *call, const char *word, struct error *error);
