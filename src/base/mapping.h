/* A large file of which only a few pages are ever read. */
#pragma once

#include <stddef.h>

/* Returns NULL if the file cannot be read, or is empty. */
const void *mapping_open(const char *path, size_t *size);

/* It takes NULL too. */
void mapping_close(const void *bytes, size_t size);
