/* The end of setup: it saves the answers, and says what would overrule them. */
#pragma once

#include "commands/setup/interview.h"

/* On a virtual panel nothing is saved, unless the user has named a file. */
bool save_is_practice(const struct settings *settings);

int save_answers(const struct interview *interview, struct error *error);

/* Says how to start an appliance at boot. */
void save_print_next_step(const struct settings *settings);
