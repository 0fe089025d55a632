#include "session/keys/key_file.h"

#include "base/word_list.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* A file that the shell has opened must keep its position, and so is not opened anew. */
static int inherited_fd(const char *path)
{
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdin") == 0)
        return STDIN_FILENO;
    if (starts_with(path, "/dev/fd/"))
        return (int)strtol(path + strlen("/dev/fd/"), NULL, 10);
    return -1;
}

/* A FIFO is opened for writing too, so that it does not end whenever its writer closes it. */
static int open_by_name(const char *path)
{
    const int flags = O_CLOEXEC | O_NOCTTY | O_NONBLOCK;
    struct stat info;
    const bool is_fifo = stat(path, &info) == 0 && S_ISFIFO(info.st_mode);
    const int fd = is_fifo ? open(path, O_RDWR | flags) : -1;
    return fd >= 0 ? fd : open(path, O_RDONLY | flags);
}

int key_file_open(struct key_file *file, const char *path, struct error *error)
{
    const int inherited = inherited_fd(path);
    const int fd = inherited >= 0 ? fcntl(inherited, F_DUPFD_CLOEXEC, 0) : open_by_name(path);
    if (fd < 0)
        return error_from_errno(error, EX_NOINPUT, path);
    *file = (struct key_file){.path = path, .fd = fd};
    struct stat info;
    if (fstat(fd, &info) == 0 && S_ISDIR(info.st_mode))
        return FAIL(error, EX_NOINPUT, "%s: %s", path, strerror(EISDIR));
    return 0;
}

void key_file_close(struct key_file *file)
{
    if (file->path)
        close(file->fd);
}

/* Returns true once a line is whole. Blanks, and the bytes of a byte-order mark, are left out. */
static bool read_line(struct key_file *file)
{
    struct pollfd ready = {.fd = file->fd, .events = POLLIN};
    while (file->path && !file->has_ended && poll(&ready, 1, 0) > 0) {
        unsigned char byte;
        const ssize_t count = read(file->fd, &byte, 1);
        if (count < 0 && (errno == EAGAIN || errno == EINTR))
            return false;
        file->has_ended = count <= 0;
        if (file->has_ended || byte == '\n' || byte == '\r')
            return true;
        if (isgraph(byte) && file->length + 1 < sizeof file->line) {
            file->line[file->length] = (char)tolower(byte);
            file->length++;
        }
    }
    return false;
}

bool key_file_take(struct key_file *file, struct session *session, enum key *key)
{
    while (read_line(file)) {
        file->line[file->length] = '\0';
        file->length = 0;
        const int index = word_index(key_names, file->line);
        if (index >= 0) {
            *key = index;
            return true;
        }
        if (*file->line)
            session_warn(session, WARNING_KEY,
                         "%s: '%s' is no key; those are up, down, left, right, ok and back",
                         file->path, file->line);
    }
    return false;
}
