/* Finds the file of a font that is named by its file, its file's name, or its family. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* `index` is the font's place in a file that has several. */
int font_locate(const char *name, struct buffer *path, int *index, struct error *error);
