/* The part of `setup` that finds how quick this panel can be, and measures a frame. */
#pragma once

#include "commands/setup/interview.h"

int find_speed(struct interview *interview, struct error *error);
