/* Prints what --dry-run would have sent. */
#pragma once

#include "st7920/instruction.h"

/* A line for each instruction, and one for each run of data: bytes, two blanks or more, a name. */
void listing_print(const struct op *ops, size_t count);
