/* Numbers as a Chinese or Japanese keyboard types them. */
#pragma once

#include "base/buffer.h"

/* Appends the text, with full-width digits and punctuation, and signs such as ×, made ASCII. */
void figures_to_ascii(const char *text, struct buffer *out);
