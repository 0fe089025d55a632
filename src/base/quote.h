/* Writes words so that a person can paste them into a shell. */
#pragma once

#include "base/buffer.h"

/* Appends the word, in quotes if it needs them. */
void quote_word(const char *word, struct buffer *out);
