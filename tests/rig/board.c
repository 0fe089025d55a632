#include "board.h"

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

struct board *board_map(bool create)
{
    const char *folder = getenv("BOARD");
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/state", folder ? folder : "$BOARD");
    const int fd = openat(AT_FDCWD, path, create ? O_RDWR | O_CREAT | O_TRUNC : O_RDWR, 0666);
    if (fd < 0 || (create && ftruncate(fd, sizeof(struct board)) != 0))
        err(99, "%s", path);
    void *board = mmap(NULL, sizeof(struct board), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    if (board == MAP_FAILED)
        err(99, "%s", path);
    close(fd);
    return board;
}
