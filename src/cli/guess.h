/* Turns a command line that was refused into the one that was probably meant. */
#pragma once

#include "base/error.h"

/* `words` start at the program's name. If there is a guess, or advice, the error's text gets it. */
void guess_remedy(int count, char **words, struct error *error);
