/* The first part of `setup`: asks how the panel is wired, until the test card shows on it. */
#pragma once

#include "commands/setup/interview.h"

int find_wiring(struct interview *interview, struct error *error);
