#include "panel/state/file.h"

#include "base/util.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Counts the files of a clock whose names go on with `rest`, and may remove them. */
static int visit(int folder, const char *clock, const char *rest, bool remove)
{
    char start[100];
    snprintf(start, sizeof start, "%s-%s", clock, rest);
    const int fd = openat(folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    DIR *listing = fd < 0 ? NULL : fdopendir(fd);
    if (!listing)
        return 0;
    int count = 0;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        if (!starts_with(entry->d_name, start))
            continue;
        count++;
        if (remove)
            unlinkat(folder, entry->d_name, 0);
    }
    closedir(listing);
    return count;
}

int state_file_count(int folder, const char *clock)
{
    return visit(folder, clock, "", false);
}

/* No link is followed, and nothing is taken but a plain file with one name. */
static int open_plain(int folder, const char *name, int flags)
{
    const int fd =
        openat(folder, name, flags | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC, 0666);
    struct stat info;
    if (fd < 0 || (fstat(fd, &info) == 0 && S_ISREG(info.st_mode) && info.st_nlink == 1))
        return fd;
    close(fd);
    errno = EINVAL;
    return -1;
}

void state_file_name(const char *clock, int select, char name[STATE_NAME_SIZE])
{
    if (select < 0)
        snprintf(name, STATE_NAME_SIZE, "%s-always", clock);
    else
        snprintf(name, STATE_NAME_SIZE, "%s-cs%d", clock, select);
}

int state_file_open(int folder, const char *clock, int select, bool create)
{
    char name[STATE_NAME_SIZE];
    state_file_name(clock, select, name);
    int fd = open_plain(folder, name, create ? O_RDWR : O_RDONLY);
    if (fd >= 0 || !create)
        return fd;
    if (errno == EROFS) {
        fd = open_plain(folder, name, O_RDONLY);
        errno = EROFS;
        return fd;
    }
    if (unlinkat(folder, name, 0) != 0)
        unlinkat(folder, name, AT_REMOVEDIR);
    /* Panels on one clock are distinct only if both have a select line. So a new file without one
     * outdates all on its clock, and a new file with one outdates the file without. */
    visit(folder, clock, select < 0 ? "" : "always", true);
    /* The folder decides who gets in. */
    const mode_t mask = umask(0);
    fd = open_plain(folder, name, O_RDWR | O_CREAT | O_EXCL);
    umask(mask);
    return fd;
}
