/* The part of `setup` that learns a knob and buttons, by having the user work them. */
#pragma once

#include "commands/setup/interview.h"

int find_keys(struct interview *interview, struct error *error);
