#include "base/reader.h"

#include "base/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void window_empty(struct window *window)
{
    window->start = 0;
    window->end = 0;
}

void reader_open_memory(struct reader *reader, const char *name, const void *data, size_t size)
{
    /* The windows' bytes are left untouched: zeroing them would cost every command page faults. */
    memset(reader, 0, offsetof(struct reader, undecoded));
    window_empty(&reader->undecoded);
    window_empty(&reader->ready);
    reader->name = name;
    reader->fd = -1;
    reader->memory = data;
    reader->memory_left = size;
    reader->limit = UINT64_MAX;
}

void reader_open_fd(struct reader *reader, const char *name, int fd)
{
    reader_open_memory(reader, name, NULL, 0);
    reader->fd = fd;
}

int reader_open(struct reader *reader, const char *path, struct error *error)
{
    if (!path || strcmp(path, "-") == 0)
        reader_open_fd(reader, "standard input", STDIN_FILENO);
    else
        reader_open_fd(reader, path, open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY));
    struct stat info;
    if (reader->fd < 0 || fstat(reader->fd, &info) != 0)
        return error_from_errno(error, EX_NOINPUT, reader->name);
    if (S_ISDIR(info.st_mode)) {
        reader_close(reader);
        return FAIL(error, EX_NOINPUT, "%s: is a directory", reader->name);
    }
    return 0;
}

void reader_close(struct reader *reader)
{
    if (reader->encoding)
        iconv_close(reader->converter);
    if (reader->fd > STDIN_FILENO)
        close(reader->fd);
}

static void check_limit(struct reader *reader)
{
    if (!reader->failure.status && reader_offset(reader) > reader->limit)
        error_set(&reader->failure, EX_DATAERR, "%s: longer than the limit of %s", reader->name,
                  reader->limit_name);
}

void reader_allow(struct reader *reader, uint64_t size, const char *name)
{
    check_limit(reader);
    reader->limit = reader_offset(reader) + size;
    reader->limit_name = name;
}

static size_t window_size(const struct window *window)
{
    return window->end - window->start;
}

static void window_compact(struct window *window)
{
    memmove(window->bytes, window->bytes + window->start, window_size(window));
    window->end -= window->start;
    window->start = 0;
}

/* Waits for at most so many milliseconds, or with -1 for ever. */
static bool becomes_readable(int fd, int timeout)
{
    struct pollfd file = {.fd = fd, .events = POLLIN};
    return poll(&file, 1, timeout) > 0;
}

static size_t read_source(struct reader *reader, uint8_t *space, size_t size)
{
    if (reader->wait && reader->wait(reader->waiter, reader->fd, &reader->failure))
        return 0;
    for (;;) {
        const ssize_t got = read(reader->fd, space, size);
        if (got >= 0)
            return (size_t)got;
        if (errno != EINTR && errno != EAGAIN)
            break;
        becomes_readable(reader->fd, -1);
    }
    const bool terminal_has_closed = errno == EIO && isatty(reader->fd);
    if (!terminal_has_closed)
        error_from_errno(&reader->failure, EX_IOERR, reader->name);
    return 0;
}

static size_t read_memory(struct reader *reader, uint8_t *space, size_t room)
{
    const size_t size = MIN(room, reader->memory_left);
    if (!size)
        return 0;
    memcpy(space, reader->memory, size);
    reader->memory += size;
    reader->memory_left -= size;
    return size;
}

/* Adds to the window whatever the source has, waiting for at least a byte. */
static bool take(struct reader *reader, struct window *window)
{
    if (reader->ended)
        return false;
    window_compact(window);
    uint8_t *space = window->bytes + window->end;
    const size_t room = READER_WINDOW - window->end;
    const size_t size =
        reader->fd >= 0 ? read_source(reader, space, room) : read_memory(reader, space, room);
    window->end += size;
    reader->taken += size;
    reader->ended = size == 0;
    if (reader->on_read)
        reader->on_read(reader->context, reader->taken);
    return size > 0;
}

/* Decodes what has come. Returns false at bytes that are not in the encoding. */
static bool convert_window(struct reader *reader)
{
    struct window *from = &reader->undecoded;
    struct window *to = &reader->ready;
    char *in = (char *)from->bytes + from->start;
    char *out = (char *)to->bytes + to->end;
    size_t in_left = window_size(from);
    size_t out_left = READER_WINDOW - to->end;
    const size_t result = iconv(reader->converter, &in, &in_left, &out, &out_left);
    from->start = from->end - in_left;
    to->end = READER_WINDOW - out_left;
    return result != (size_t)-1 || errno != EILSEQ;
}

/* Decodes at least one character into the ready window. */
static bool convert(struct reader *reader)
{
    struct window *from = &reader->undecoded;
    window_compact(&reader->ready);
    const size_t before = reader->ready.end;
    for (;;) {
        const bool valid = convert_window(reader);
        if (reader->ready.end > before)
            return true;
        if (!valid || window_size(from) == READER_WINDOW || !take(reader, from))
            break;
    }
    if (window_size(from) && !reader->failure.status)
        error_set(&reader->failure, EX_DATAERR,
                  "%s: not valid %s at offset %" PRIu64 "; name its encoding with --encoding NAME",
                  reader->name, reader->encoding, reader->taken - window_size(from));
    return false;
}

const uint8_t *reader_look(struct reader *reader, size_t size)
{
    struct window *ready = &reader->ready;
    while (window_size(ready) < size) {
        check_limit(reader);
        if (reader->failure.status)
            return NULL;
        const size_t before = window_size(ready);
        const bool got_more = reader->encoding ? convert(reader) : take(reader, ready);
        if (!got_more)
            return NULL;
        reader->delivered += window_size(ready) - before;
    }
    return ready->bytes + ready->start;
}

bool reader_starts_with(struct reader *reader, const void *prefix, size_t size)
{
    /* Byte by byte, so as not to wait for input that cannot change the answer. */
    for (size_t i = 0; i < size; i++) {
        const uint8_t *bytes = reader_look(reader, i + 1);
        if (!bytes || bytes[i] != ((const uint8_t *)prefix)[i])
            return false;
    }
    return true;
}

int reader_decode(struct reader *reader, const char *encoding, struct error *error)
{
    static const struct {
        const char *bytes, *encoding;
        size_t size;
    } marks[] = {
        {.bytes = "\xEF\xBB\xBF", .encoding = NULL, .size = 3},
        {.bytes = "\xFF\xFE\0\0", .encoding = "UTF-32LE", .size = 4},
        {.bytes = "\0\0\xFE\xFF", .encoding = "UTF-32BE", .size = 4},
        {.bytes = "\xFF\xFE", .encoding = "UTF-16LE", .size = 2},
        {.bytes = "\xFE\xFF", .encoding = "UTF-16BE", .size = 2},
    };
    for (int i = 0; i < COUNT(marks); i++) {
        if (reader_starts_with(reader, marks[i].bytes, marks[i].size)) {
            reader->ready.start += marks[i].size;
            encoding = marks[i].encoding;
            break;
        }
    }
    if (!encoding)
        return 0;
    reader->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)reader->converter == -1)
        return FAIL(error, EX_USAGE, "%s: unknown encoding; 'iconv -l' lists them", encoding);
    reader->encoding = encoding;
    reader->delivered = reader_offset(reader);
    reader->undecoded = reader->ready;
    window_empty(&reader->ready);
    return 0;
}

const uint8_t *reader_take(struct reader *reader, size_t *size)
{
    const uint8_t *bytes = reader_look(reader, 1);
    *size = MIN(*size, window_size(&reader->ready));
    reader->ready.start += *size;
    return bytes;
}

bool reader_read(struct reader *reader, void *data, size_t size)
{
    size_t done = 0;
    while (done < size) {
        size_t part = size - done;
        const uint8_t *bytes = reader_take(reader, &part);
        if (!bytes)
            return false;
        memcpy((uint8_t *)data + done, bytes, part);
        done += part;
    }
    return true;
}

bool reader_skip(struct reader *reader, uint64_t size)
{
    while (size) {
        size_t part = (size_t)MIN(size, READER_WINDOW);
        if (!reader_take(reader, &part))
            return false;
        size -= part;
    }
    return true;
}

void reader_rest(struct reader *reader, struct buffer *content)
{
    for (;;) {
        size_t part = READER_WINDOW;
        const uint8_t *bytes = reader_take(reader, &part);
        buffer_add(content, bytes, bytes ? part : 0);
        if (!bytes)
            return;
    }
}

bool reader_is_ready(struct reader *reader)
{
    if (window_size(&reader->ready) || reader->ended || reader->failure.status)
        return true;
    return reader->fd < 0 || becomes_readable(reader->fd, 0);
}

bool reader_will_have(struct reader *reader, int byte, int64_t pause)
{
    const struct window *ready = &reader->ready;
    while (window_size(ready) < READER_WINDOW / 2) {
        if (memchr(ready->bytes + ready->start, byte, window_size(ready)))
            return true;
        if (reader->fd >= 0 && !becomes_readable(reader->fd, (int)(pause / MILLISECOND)))
            return false;
        if (!reader_look(reader, window_size(ready) + 1))
            return false;
    }
    return true;
}

int reader_check(struct reader *reader, struct error *error)
{
    check_limit(reader);
    if (reader->failure.status)
        *error = reader->failure;
    return reader->failure.status;
}

void reader_blame(struct reader *reader, struct error *error, const char *format, ...)
{
    if (reader_check(reader, error))
        return;
    char why[sizeof error->text];
    va_list args;
    va_start(args, format);
    vsnprintf(why, sizeof why, format, args);
    va_end(args);
    error_set(error, EX_DATAERR, "%s: %s", reader->name, why);
}
