#include "cli/words.h"

#include "base/clock.h"

#include <ctype.h>

enum { LINE_LIMIT = 64 * KIB, EXPANDED_LIMIT = 4 * MIB };

struct scan {
    struct words *words;
    struct reader *reader;
    size_t taken, word; /* bytes of the line; and where in the text the word began */
    bool too_long;
};

/* The next byte, with a CRLF or a lone CR as LF. */
static int next(struct scan *scan)
{
    struct words *words = scan->words;
    scan->too_long |= scan->taken++ > LINE_LIMIT || words->text.size > EXPANDED_LIMIT;
    if (scan->too_long && !words->answers)
        return EOF;
    if (scan->too_long)
        buffer_truncate(&words->text, scan->word = 0);
    int c = reader_get(scan->reader);
    if (c == '\r') {
        if (reader_peek(scan->reader) == '\n')
            reader_get(scan->reader);
        c = '\n';
    }
    words->lines_read += c == '\n';
    return c;
}

static bool is_name_part(int c)
{
    return c == '_' || (c < 0x80 && isalnum(c));
}

size_t variable_name_size(const char *text)
{
    size_t size = 0;
    while (!isdigit((unsigned char)*text) && is_name_part((unsigned char)text[size]))
        size++;
    return size;
}

static void add_value(struct scan *scan, const char *value)
{
    struct buffer *text = &scan->words->text;
    const char *word = buffer_text(text) + scan->word;
    if (*word != INERT && !(strncmp(word, "--", 2) == 0 && strchr(word, '='))) {
        buffer_add_byte(text, 0);
        memmove((char *)text->data + scan->word + 1, (char *)text->data + scan->word,
                text->size - scan->word - 1);
        ((char *)text->data)[scan->word] = INERT;
    }
    for (; *value; value++) {
        if (*value == '\\')
            buffer_add_byte(text, INERT);
        if (*value != INERT)
            buffer_add_byte(text, *value);
    }
}

/* After a '$'. What is no variable stays as it is. */
static void expand(struct scan *scan)
{
    struct buffer *text = &scan->words->text;
    struct buffer name = {0};
    const bool braced = reader_peek(scan->reader) == '{' && next(scan) != EOF;
    while (!scan->too_long && is_name_part(reader_peek(scan->reader)))
        buffer_add_byte(&name, next(scan));
    const char *value = NULL;
    for (const char *const *variable = scan->words->variables; variable && *variable; variable++)
        if (strncmp(*variable, buffer_text(&name), name.size) == 0 && (*variable)[name.size] == '=')
            value = *variable + name.size + 1;
    if (value && (!braced || (reader_peek(scan->reader) == '}' && next(scan) != EOF)))
        add_value(scan, value);
    else
        buffer_print(text, "$%s%s", braced ? "{" : "", buffer_text(&name));
    buffer_free(&name);
}

/* A writer that forgot a quote would wait for ever at its "flush". One whose text merely holds such
 * a line has sent the closing quote with it. */
static bool is_stuck(struct scan *scan, int quote)
{
    static const char flush[] = "\nflush\n";
    const struct buffer *text = &scan->words->text;
    if (!scan->words->answers || text->size < strlen(flush) ||
        strcmp(buffer_text(text) + text->size - strlen(flush), flush) != 0)
        return false;
    return scan->words->flushed = !reader_will_have(scan->reader, quote, 100 * MILLISECOND);
}

/* Returns false if the quote is never closed. */
static bool read_quoted(struct scan *scan, int quote)
{
    for (int c; (c = next(scan)) != quote;) {
        if (c == '$' && quote == '"') {
            expand(scan);
            continue;
        }
        if (c == '\\' && quote == '"') {
            c = next(scan);
            if (c == '\n')
                continue;
            if (!strchr("\"\\$`", c))
                buffer_add_byte(&scan->words->text, '\\');
        }
        if (c > INERT)
            buffer_add_byte(&scan->words->text, c);
        if (c == EOF || (c == '\n' && is_stuck(scan, quote)))
            return false;
    }
    return true;
}

/* Reads a line into `text`, with a NUL after each word. Returns its end, or the open quote. */
static int read_line(struct scan *scan)
{
    struct buffer *text = &scan->words->text;
    for (bool in_word = false;;) {
        int c = next(scan);
        if (c == '#' && !in_word)
            while (c != '\n' && c != EOF)
                c = next(scan);
        if (c == '\\') {
            if ((c = next(scan)) == '\n' || c <= INERT)
                continue;
            buffer_add_byte(text, c);
        } else if (c == '"' || c == '\'') {
            if (!read_quoted(scan, c))
                return c;
        } else if (c == '$') {
            expand(scan);
        } else if (c > ' ' || c == '\033') {
            buffer_add_byte(text, c);
        } else {
            buffer_add(text, "", in_word);
            if (c == '\n' || c == EOF)
                return c;
            in_word = false;
            scan->word = text->size;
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
    words->flushed = false;
    struct scan scan = {0};
    int end = '\n';
    while (end == '\n' && !words->text.size && !scan.too_long) {
        words->line = words->lines_read + 1;
        scan = (struct scan){.words = words, .reader = reader, .taken = 0};
        end = read_line(&scan);
    }
    if (reader_check(reader, error))
        return error->status;
    if (scan.too_long)
        return FAIL(error, EX_DATAERR,
                    "longer than the limit of 64 KiB in one line, or 4 MiB with its variables");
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
