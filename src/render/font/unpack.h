/* Inflates a compressed font at once. FreeType would start anew each time it seeks backwards. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* Leaves `content` empty if the file is not named *.gz, or is too large to keep. */
int font_unpack(const char *path, struct buffer *content, struct error *error);
