#include "state/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Panels on one clock are distinct only if both have a select line. So a new file without one
 * outdates all on its clock, and a new file with one outdates the file without. */
static void forget_overlapping(int folder, const char *stem, bool selected)
{
    const int fd = openat(folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    DIR *listing = fd < 0 ? NULL : fdopendir(fd);
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (strncmp(entry->d_name, stem, strlen(stem)) == 0 &&
            (!selected || strcmp(entry->d_name + strlen(stem), "always") == 0))
            unlinkat(folder, entry->d_name, 0);
    closedir(listing);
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

int state_file_open(int folder, const char *clock, int select, bool create)
{
    char stem[80], name[100];
    snprintf(stem, sizeof stem, "%s-", clock);
    if (select < 0)
        snprintf(name, sizeof name, "%salways", stem);
    else
        snprintf(name, sizeof name, "%scs%d", stem, select);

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
    forget_overlapping(folder, stem, select >= 0);
    /* The folder decides who gets in. */
    const mode_t mask = umask(0);
    fd = open_plain(folder, name, O_RDWR | O_CREAT | O_EXCL);
    umask(mask);
    return fd;
}
