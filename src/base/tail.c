#include "base/tail.h"

const struct tail_line *tail_line(const struct tail *tail, size_t number)
{
    return &tail->lines[number % COUNT(tail->lines)];
}

static struct tail_line *unfinished(struct tail *tail)
{
    return &tail->lines[tail->count % COUNT(tail->lines)];
}

static void end_line(struct tail *tail, bool passing)
{
    struct tail_line *line = unfinished(tail);
    if (line->bytes.size && tail->passing) {
        const struct tail_line newer = *line;
        tail->count--;
        *line = *unfinished(tail);
        *unfinished(tail) = newer;
    }
    if (unfinished(tail)->bytes.size || (!passing && !tail->passing)) {
        tail->count++;
        tail->changes++;
        tail->passing = passing;
        buffer_truncate(&unfinished(tail)->bytes, 0);
    }
    tail->passing &= passing;
}

bool tail_take(struct tail *tail, const uint8_t *bytes, size_t size, size_t limit)
{
    if (!size && unfinished(tail)->bytes.size)
        end_line(tail, false);
    for (size_t at = 0, end; at < size; at = end + 1) {
        struct tail_line *line = unfinished(tail);
        for (end = at; end < size && bytes[end] != '\n' && bytes[end] != '\r';)
            end++;
        if (!line->bytes.size)
            line->offset = tail->offset + at;
        buffer_add(&line->bytes, bytes + at, end - at);
        if (line->bytes.size > limit)
            return false;
        if (end < size)
            end_line(tail, bytes[end] == '\r');
    }
    tail->offset += size;
    return true;
}

void tail_free(struct tail *tail)
{
    for (int i = 0; i < COUNT(tail->lines); i++)
        buffer_free(&tail->lines[i].bytes);
}
