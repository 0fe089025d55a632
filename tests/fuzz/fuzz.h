/* libFuzzer's entry point, and what its targets share. */
#pragma once

#include "base/util.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A file in memory that holds the input. The caller closes it. */
static inline int fuzz_file(const uint8_t *data, size_t size)
{
    const int fd = memfd_create("input", 0);
    if (fd < 0 || write(fd, data, size) != (ssize_t)size)
        abort();
    return fd;
}
