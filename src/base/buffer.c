#include "base/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sysexits.h>
#include <unistd.h>

static void *must_have(void *memory)
{
    if (!memory) {
        fputs("lcd: out of memory\n", stderr);
        _exit(EX_OSERR);
    }
    return memory;
}

void *must_allocate(size_t size)
{
    return must_have(calloc(1, MAX(size, 1)));
}

void buffer_grow(struct buffer *buffer, size_t size)
{
    buffer->capacity = MAX(2 * buffer->capacity, buffer->size + size + 256);
    buffer->data = must_have(realloc(buffer->data, buffer->capacity));
}

void buffer_add(struct buffer *buffer, const void *data, size_t size)
{
    char *start = buffer_extend(buffer, size);
    if (size)
        memcpy(start, data, size);
}

void buffer_print(struct buffer *buffer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, args);
    va_end(args);
    va_start(args, format);
    vsnprintf(buffer_extend(buffer, size), size + 1, format, args);
    va_end(args);
}

void buffer_truncate(struct buffer *buffer, size_t size)
{
    buffer->size = size;
    buffer_extend(buffer, 0);
}

void buffer_drop(struct buffer *buffer, size_t size)
{
    if (size)
        memmove(buffer->data, (char *)buffer->data + size, buffer->size - size);
    buffer_truncate(buffer, buffer->size - size);
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}

const char *buffer_text(const struct buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

void buffer_add_text(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_strip_line_end(struct buffer *buffer)
{
    if (buffer_ends_with(buffer, "\n"))
        buffer_truncate(buffer, buffer->size - 1);
    if (buffer_ends_with(buffer, "\r"))
        buffer_truncate(buffer, buffer->size - 1);
}

bool buffer_ends_with(const struct buffer *buffer, const char *suffix)
{
    const size_t size = strlen(suffix);
    if (size > buffer->size)
        return false;
    return memcmp(buffer_text(buffer) + buffer->size - size, suffix, size) == 0;
}

bool buffers_equal(const struct buffer *one, const struct buffer *other)
{
    return one->size == other->size && memcmp(buffer_text(one), buffer_text(other), one->size) == 0;
}
