/* Turns the words of a command line into a call, through argp. */
#pragma once

#include "cli/call.h"

/* `words[0]` is the program's name. A line of a batch takes no global options. The call points
 * into `words`, and is to be freed whatever the result. */
int parse_call(struct call *call, int count, char **words, bool in_batch, struct error *error);
