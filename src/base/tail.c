#include "base/tail.h"

const struct tail_line *tail_line(const struct tail *tail, size_t number)
{
    return &tail->lines[number % COUNT(tail->lines)];
}

static struct tail_line *unfinished(struct tail *tail)
{
    return &tail->lines[tail->count % COUNT(tail->lines)];
}

static void end_line(struct tail *tail)
{
    struct buffer *bytes = &unfinished(tail)->bytes;
    if (bytes->size && buffer_text(bytes)[bytes->size - 1] == '\r')
        buffer_truncate(bytes, bytes->size - 1);
    tail->count++;
    buffer_truncate(&unfinished(tail)->bytes, 0);
}

bool tail_take(struct tail *tail, const uint8_t *bytes, size_t size, size_t limit)
{
    if (!size && unfinished(tail)->bytes.size)
        end_line(tail);
    for (size_t at = 0; at < size;) {
        struct tail_line *line = unfinished(tail);
        const uint8_t *end = memchr(bytes + at, '\n', size - at);
        const size_t part = end ? (size_t)(end - bytes) - at : size - at;
        if (!line->bytes.size)
            line->offset = tail->offset + at;
        buffer_add(&line->bytes, bytes + at, part);
        if (line->bytes.size > limit)
            return false;
        if (end)
            end_line(tail);
        at += part + 1;
    }
    tail->offset += size;
    return true;
}

void tail_free(struct tail *tail)
{
    for (int i = 0; i < COUNT(tail->lines); i++)
        buffer_free(&tail->lines[i].bytes);
}
