/* Finds the arrays in source code: C, Python, assembler, a bare list, or rows of dots and stars. */
#pragma once

#include "render/image/arrays/array.h"

void source_parse(struct source *source, const char *text);
void source_free(struct source *source);
