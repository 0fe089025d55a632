#include "cli/words.h"

#include <string.h>

enum { LINE_LIMIT = 64 * KIB };

/* The next byte, with a CRLF or a lone CR as LF. */
static int next(struct words *words, struct reader *reader)
{
    int c = reader_get(reader);
    if (c == '\r') {
        if (reader_peek(reader) == '\n')
            reader->limit += reader_get(reader) != EOF; /* the two count as one */
        c = '\n';
    }
    words->lines_read += c == '\n';
    return c;
}

/* Returns false if the quote is never closed. */
static bool read_quoted(struct words *words, struct reader *reader, int quote)
{
    for (int c; (c = next(words, reader)) != quote;) {
        if (c == '\\' && quote == '"') {
            c = next(words, reader);
            if (c == '\n')
                continue;
            if (!strchr("\"\\$`", c))
                buffer_add_byte(&words->text, '\\');
        }
        if (c == EOF)
            return false;
        if (c)
            buffer_add_byte(&words->text, c);
    }
    return true;
}

/* Reads a line into `text`, with a NUL after each word. Returns its end, or the open quote. */
static int read_line(struct words *words, struct reader *reader)
{
    for (bool in_word = false;;) {
        int c = next(words, reader);
        if (c == '#' && !in_word)
            while (c != '\n' && c != EOF)
                c = next(words, reader);
        if (c == '\\') {
            c = next(words, reader);
            if (c == '\n' || c == EOF || c == '\0')
                continue;
            buffer_add_byte(&words->text, c);
        } else if (c == '"' || c == '\'') {
            if (!read_quoted(words, reader, c))
                return c;
        } else if (c > ' ' || c == '\033') {
            buffer_add_byte(&words->text, c);
        } else {
            if (in_word)
                buffer_add_byte(&words->text, '\0');
            if (c == '\n' || c == EOF)
                return c;
            in_word = false;
            continue;
        }
        in_word = true;
    }
}

int words_read(struct words *words, struct reader *reader, struct error *error)
{
    buffer_truncate(&words->list, 0);
    buffer_truncate(&words->text, 0);
    words->count = 0;
    int end = '\n';
    while (end == '\n' && !words->text.size && !reader_check(reader, error)) {
        words->line = words->lines_read + 1;
        reader_allow(reader, LINE_LIMIT + 1, "64 KiB in one line");
        end = read_line(words, reader);
    }
    if (reader_check(reader, error))
        return error->status;
    if (end != '\n' && end != EOF)
        return FAIL(error, EX_DATAERR, "the quote %c is never closed", end);
    char *text = words->text.data;
    for (char *word = text; word < text + words->text.size;
         word += strlen(word) + 1, words->count++)
        buffer_add(&words->list, &word, sizeof word);
    buffer_add(&words->list, &(char *){NULL}, sizeof(char *));
    return 0;
}

void words_free(struct words *words)
{
    buffer_free(&words->list);
    buffer_free(&words->text);
}
