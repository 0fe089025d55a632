/* Says what is wrong with an option that could not be parsed, and what was probably meant. */
#pragma once

#include "cli/call.h"

/* `set` has the options that were allowed where `word` stood. It always fails. */
int mistake_explain(const struct call *call, const struct option_set *set, const char *word,
                    struct error *error);
