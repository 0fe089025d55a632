#include "panel/state/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum rank { FOREIGN, PRIVATE, SHARED };

struct search {
    const char *parent;
    const char *name;
    const struct stat *device;
    struct buffer *path;
};

static mode_t shared_mode(const struct stat *device)
{
    if ((device->st_mode & 0006) == 0006)
        return 0777;
    return (device->st_mode & 0060) == 0060 ? 0770 : 0700;
}

/* Only root and a group's members can give a folder to that group. */
static bool is_made_by_device_user(const struct stat *folder, const struct stat *device)
{
    const mode_t mode = folder->st_mode & 0777;
    if (mode == 0777)
        return true;
    return mode == 0770 ? folder->st_gid == device->st_gid : folder->st_uid == device->st_uid;
}

static enum rank rank_of(int fd, const struct stat *device)
{
    struct stat info;
    if (fd < 0 || fstat(fd, &info) != 0)
        return FOREIGN;
    const mode_t mode = info.st_mode & 0777;
    if (mode == shared_mode(device) && is_made_by_device_user(&info, device))
        return SHARED;
    /* Half made, or that of a user whom only an ACL lets open the device. */
    return mode == 0700 && info.st_uid == geteuid() ? PRIVATE : FOREIGN;
}

static const char *path_of(const struct search *search, long number)
{
    buffer_truncate(search->path, 0);
    buffer_print(search->path, "%s/lcd-%s", search->parent, search->name);
    if (number)
        buffer_print(search->path, ".%ld", number);
    return buffer_text(search->path);
}

/* Returns the open folder if it has at least that rank. */
static int open_ranked(const struct search *search, long number, enum rank least)
{
    const int fd = open(path_of(search, number), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    if (rank_of(fd, search->device) >= least)
        return fd;
    if (fd >= 0)
        close(fd);
    return -1;
}

/* The N of "lcd-NAME.N", which is 0 without one; or less than 0 for any other name. */
static long number_of(const struct search *search, const char *entry)
{
    if (!starts_with(entry, "lcd-"))
        return -1;
    const char *name = entry + strlen("lcd-");
    if (!starts_with(name, search->name))
        return -1;
    const char *suffix = name + strlen(search->name);
    return *suffix == '.' ? strtol(suffix + 1, NULL, 10) : 0;
}

/* The lowest number whose folder has at least that rank, or -1. */
static long scan(const struct search *search, enum rank least)
{
    DIR *parent = opendir(search->parent);
    if (!parent)
        return -1;
    long best = -1;
    for (const struct dirent *entry = readdir(parent); entry; entry = readdir(parent)) {
        const long number = number_of(search, entry->d_name);
        if (number < 0 || (best >= 0 && number >= best))
            continue;
        const int fd = open_ranked(search, number, least);
        if (fd >= 0) {
            best = number;
            close(fd);
        }
    }
    closedir(parent);
    return best;
}

static int make(const struct search *search)
{
    for (long number = 0;; number++) {
        const bool made = mkdir(path_of(search, number), 0700) == 0;
        if (!made && errno != EEXIST)
            return -1;
        const int fd = open_ranked(search, number, PRIVATE);
        errno = EPERM;
        if (fd >= 0 || made)
            return fd;
    }
}

static void share(int fd, const struct stat *device)
{
    const mode_t mode = shared_mode(device);
    const uid_t owner = geteuid() == 0 ? device->st_uid : (uid_t)-1;
    if (fchown(fd, owner, mode == 0770 ? device->st_gid : (gid_t)-1) == 0)
        fchmod(fd, mode);
}

/* Everyone looks in every parent before making one, so all agree, whoever came first. */
static int find(struct search *search, const char *const *parents, enum rank least)
{
    for (int i = 0; parents[i]; i++) {
        search->parent = parents[i];
        const long number = scan(search, least);
        if (number >= 0)
            return open_ranked(search, number, least);
    }
    return -1;
}

/* If no parent takes it, errno says why the first did not. */
static int make_in_any(struct search *search, const char *const *parents)
{
    int cause = 0;
    for (int i = 0; parents[i]; i++) {
        search->parent = parents[i];
        const int fd = make(search);
        if (fd >= 0)
            return fd;
        if (i == 0)
            cause = errno;
    }
    errno = cause;
    return -1;
}

int folder_open(const char *const *parents, const char *name, const struct stat *device,
                bool create, struct buffer *path)
{
    struct search search = {.parent = *parents, .name = name, .device = device, .path = path};
    int fd = open_ranked(&search, 0, SHARED);
    if (fd >= 0)
        return fd;
    fd = find(&search, parents, SHARED);
    if (fd < 0)
        fd = find(&search, parents, PRIVATE);
    if (fd < 0 && create)
        fd = make_in_any(&search, parents);
    if (fd < 0) {
        const int cause = create ? errno : ENOENT;
        search.parent = *parents;
        path_of(&search, 0);
        errno = cause;
    } else if (create && rank_of(fd, device) == PRIVATE) {
        share(fd, device);
    }
    return fd;
}
