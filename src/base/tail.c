#include "base/tail.h"

const struct tail_line *tail_line(const struct tail *tail, size_t number)
{
    return &tail->lines[number % COUNT(tail->lines)];
}

static struct tail_line *unfinished(struct tail *tail)
{
    return &tail->lines[tail->count % COUNT(tail->lines)];
}

/* Drops the last finished line, and puts the unfinished one in its place. */
static void replace_last(struct tail *tail)
{
    struct tail_line *newer = unfinished(tail);
    tail->count--;
    struct tail_line *older = unfinished(tail);
    const struct tail_line swapped = *older;
    *older = *newer;
    *newer = swapped;
}

/* `passing` is whether the line ends in a CR. */
static void end_line(struct tail *tail, bool passing)
{
    if (!unfinished(tail)->bytes.size && (passing || tail->passing)) {
        /* A CR or LF with nothing before it ends no line. A LF makes the last one stay. */
        if (!passing)
            tail->passing = false;
        return;
    }
    if (tail->passing)
        replace_last(tail);
    tail->count++;
    tail->changes++;
    tail->passing = passing;
    buffer_truncate(&unfinished(tail)->bytes, 0);
}

bool tail_take(struct tail *tail, const uint8_t *bytes, size_t size, size_t limit)
{
    if (!size && unfinished(tail)->bytes.size)
        end_line(tail, false);
    size_t start = 0;
    while (start < size) {
        size_t end = start;
        while (end < size && bytes[end] != '\n' && bytes[end] != '\r')
            end++;
        struct tail_line *line = unfinished(tail);
        if (!line->bytes.size)
            line->offset = tail->offset + start;
        buffer_add(&line->bytes, bytes + start, end - start);
        if (line->bytes.size > limit)
            return false;
        if (end < size)
            end_line(tail, bytes[end] == '\r');
        start = end + 1;
    }
    tail->offset += size;
    return true;
}

void tail_free(struct tail *tail)
{
    for (int i = 0; i < COUNT(tail->lines); i++)
        buffer_free(&tail->lines[i].bytes);
}
