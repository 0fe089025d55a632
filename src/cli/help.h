/* Prints the help, from the declarations of commands and options. */
#pragma once

#include "cli/call.h"

/* On one command, or on the program if that is NULL. */
void help_print(const struct command *command);
