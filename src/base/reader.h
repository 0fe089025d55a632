/* All input comes through a reader. It hands bytes on as soon as a pipe has them, deals with
 * byte-order marks and encodings, and stops endless input at a limit. Its first failure sticks, and
 * looks like the end of the input until the caller asks. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

#include <iconv.h>
#include <stdio.h>

enum { READER_WINDOW = 16 * KIB };

struct window {
    size_t start;
    size_t end;
    uint8_t bytes[READER_WINDOW];
};

struct reader {
    const char *name;
    int fd; /* -1 when reading memory */
    const char *memory;
    size_t memory_left;
    bool ended;

    uint64_t taken;     /* bytes from the source */
    uint64_t delivered; /* bytes put into `ready` */
    uint64_t limit;
    const char *limit_name;
    struct error failure;

    /* If set, it is asked to wait until the source has something. It may fail the reader. */
    int (*wait)(void *waiter, int fd, struct error *error);
    void *waiter;

    /* Told of each block from the source, if set. */
    void (*on_read)(void *context, uint64_t taken);
    void *context;

    const char *encoding; /* NULL while bytes pass unchanged */
    iconv_t converter;
    struct window undecoded;
    struct window ready;
};

/* Opens a file, or standard input for NULL and "-". */
int reader_open(struct reader *reader, const char *path, struct error *error);
/* Takes over a file that is open already. */
void reader_open_fd(struct reader *reader, const char *name, int fd);
void reader_open_memory(struct reader *reader, const char *name, const void *data, size_t size);
void reader_close(struct reader *reader);

/* Turns the rest into UTF-8: from what a byte-order mark says, else from `encoding`, if given. */
int reader_decode(struct reader *reader, const char *encoding, struct error *error);

/* Allows `size` more bytes from here. `name` completes "longer than the limit of ...". */
void reader_allow(struct reader *reader, uint64_t size, const char *name);

/* Makes `size` bytes (a window at most) available, and returns them; NULL if the input ends. */
const uint8_t *reader_look(struct reader *reader, size_t size);
bool reader_starts_with(struct reader *reader, const void *prefix, size_t size);
bool reader_read(struct reader *reader, void *data, size_t size);
bool reader_skip(struct reader *reader, uint64_t size);
void reader_rest(struct reader *reader, struct buffer *content);

/* Consumes what has come, up to `*size` bytes, and says how many that was. NULL at the end. */
const uint8_t *reader_take(struct reader *reader, size_t *size);

/* Puts back the end of what reader_take() has just given. */
static inline void reader_give_back(struct reader *reader, size_t size)
{
    reader->ready.start -= size;
}

/* Whether the next byte can be read without waiting. */
bool reader_is_ready(struct reader *reader);

/* Whether a byte is among those that come without a longer pause; or so many come that it may be.
 */
bool reader_will_have(struct reader *reader, int byte, int64_t pause);

/* Returns the reader's own failure, if it has one. */
int reader_check(struct reader *reader, struct error *error);

/* Fails with "NAME: ...", unless the reader's own failure is the real cause. */
#define READER_FAIL(reader, error, ...)                                                            \
    (reader_blame(reader, error, __VA_ARGS__), reader_status(reader))
void reader_blame(struct reader *reader, struct error *error, const char *format, ...)
    PRINTF_LIKE(3, 4);

static inline int reader_status(const struct reader *reader)
{
    return reader->failure.status ? reader->failure.status : EX_DATAERR;
}

static inline uint64_t reader_offset(const struct reader *reader)
{
    return reader->delivered - (reader->ready.end - reader->ready.start);
}

/* The next byte, or EOF. */
static inline int reader_peek(struct reader *reader)
{
    if (reader->ready.start == reader->ready.end && !reader_look(reader, 1))
        return EOF;
    return reader->ready.bytes[reader->ready.start];
}

static inline int reader_get(struct reader *reader)
{
    const int byte = reader_peek(reader);
    if (byte != EOF)
        reader->ready.start++;
    return byte;
}
