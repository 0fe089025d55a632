/* A growing array of bytes, or of anything else. A zeroed one is empty. */
#pragma once

#include "base/util.h"

struct buffer {
    void *data; /* once anything was added, a NUL follows the content */
    size_t size;
    size_t capacity;
};

/* Zeroed memory for what our limits keep small. Without that much, the process ends. */
void *must_allocate(size_t size) __attribute__((returns_nonnull));

/* Makes room for `size` more bytes. */
void buffer_grow(struct buffer *buffer, size_t size);

/* Grows the content by `size` bytes, and returns where they go. */
static inline char *buffer_extend(struct buffer *buffer, size_t size)
{
    if (!buffer->data || buffer->size + size >= buffer->capacity)
        buffer_grow(buffer, size);
    char *start = (char *)buffer->data + buffer->size;
    buffer->size += size;
    start[size] = '\0';
    return start;
}

static inline void buffer_add_byte(struct buffer *buffer, int byte)
{
    *buffer_extend(buffer, 1) = (char)byte;
}

void buffer_add(struct buffer *buffer, const void *data, size_t size);
void buffer_add_text(struct buffer *buffer, const char *text);
void buffer_print(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_truncate(struct buffer *buffer, size_t size);
/* Removes a LF, a CRLF or a CR from the end. */
void buffer_strip_line_end(struct buffer *buffer);
/* Removes the first bytes. */
void buffer_drop(struct buffer *buffer, size_t size);
void buffer_free(struct buffer *buffer);

/* The content as a string, also when there is none. */
const char *buffer_text(const struct buffer *buffer);

bool buffer_ends_with(const struct buffer *buffer, const char *suffix);
bool buffers_equal(const struct buffer *one, const struct buffer *other);

/* How many things of a type it holds. */
#define BUFFER_COUNT(buffer, type) ((buffer)->size / sizeof(type))
