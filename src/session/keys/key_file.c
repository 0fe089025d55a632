#include "session/keys/key_file.h"

#include "base/word_list.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_AT_ONCE = 256 }; /* bytes, so that a line without end holds nothing up */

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
    struct stat info = {0};
    if (fstat(fd, &info) == 0 && S_ISDIR(info.st_mode))
        return FAIL(error, EX_NOINPUT, "%s: %s", path, strerror(EISDIR));
    if (inherited >= 0 || !S_ISFIFO(info.st_mode))
        return 0;
    if (pipe2(file->peek, O_CLOEXEC | O_NONBLOCK) != 0)
        return error_from_errno(error, EX_OSERR, "pipe");
    const uint32_t device = hash_bytes(HASH_START, &info.st_dev, sizeof info.st_dev);
    file->fifo = hash_bytes(device, &info.st_ino, sizeof info.st_ino) | 1;
    return 0;
}

void key_file_close(struct key_file *file)
{
    if (file->path)
        close(file->fd);
    for (int i = 0; file->fifo && i < COUNT(file->peek); i++)
        close(file->peek[i]);
    *file = (struct key_file){0};
}

/* The rest of a line that has only begun may be for another command. So it is left in the FIFO, at
 * which tee(2) lets us look. */
static bool has_half_a_line(const struct key_file *file)
{
    char bytes[MOST_AT_ONCE];
    if (!file->fifo || tee(file->fd, file->peek[1], sizeof bytes, SPLICE_F_NONBLOCK) <= 0)
        return false;
    const ssize_t size = read(file->peek[0], bytes, sizeof bytes);
    if (size <= 0 || size == sizeof bytes)
        return false;
    return !memchr(bytes, '\n', (size_t)size) && !memchr(bytes, '\r', (size_t)size);
}

static enum key_line end_line(struct key_file *file, enum key *key)
{
    file->line[file->length] = '\0';
    file->length = 0;
    const int index = word_index(key_names, file->line);
    if (index < 0)
        return *file->line ? LINE_WRONG : LINE_BLANK;
    *key = index;
    return LINE_KEY;
}

/* Blanks, and the bytes of a byte-order mark, are left out. */
enum key_line key_file_take(struct key_file *file, enum key *key)
{
    if (!file->path || file->has_ended || has_half_a_line(file))
        return LINE_NONE;
    struct pollfd ready = {.fd = file->fd, .events = POLLIN};
    for (int i = 0; i < MOST_AT_ONCE; i++) {
        if (poll(&ready, 1, 0) <= 0)
            return LINE_NONE;
        unsigned char byte;
        const ssize_t count = read(file->fd, &byte, 1);
        if (count < 0 && (errno == EAGAIN || errno == EINTR))
            return LINE_NONE;
        file->has_ended = count <= 0;
        if (file->has_ended || byte == '\n' || byte == '\r')
            return end_line(file, key);
        if (isgraph(byte) && file->length + 1 < sizeof file->line) {
            file->line[file->length] = (char)tolower(byte);
            file->length++;
        }
    }
    return LINE_BLANK;
}
