#include "cli/words.h"

#include "base/clock.h"

#include <ctype.h>

enum { LINE_LIMIT = 64 * KIB, EXPANDED_LIMIT = 4 * MIB };

struct scan {
    struct words *words;
    struct reader *reader;
    size_t taken; /* bytes of the line */
    size_t word;  /* where in the text the word began */
    bool too_long;
};

/* The next byte, with a CRLF or a lone CR as LF. */
static int next(struct scan *scan)
{
    struct words *words = scan->words;
    if (scan->taken > LINE_LIMIT || words->text.size > EXPANDED_LIMIT)
        scan->too_long = true;
    scan->taken++;
    if (scan->too_long) {
        if (!words->answers)
            return EOF;
        /* The batch is to go on after this line, so the line is read to its end, and dropped. */
        scan->word = 0;
        buffer_truncate(&words->text, 0);
    }
    int c = reader_get(scan->reader);
    if (c == '\r') {
        if (reader_peek(scan->reader) == '\n')
            reader_get(scan->reader);
        c = '\n';
    }
    if (c == '\n')
        words->lines_read++;
    return c;
}

static bool is_name_part(int c)
{
    return c == '_' || (c < 0x80 && isalnum(c));
}

/* Takes the next byte if it is that one. */
static bool accept(struct scan *scan, int wanted)
{
    if (reader_peek(scan->reader) != wanted)
        return false;
    return next(scan) != EOF;
}

size_t variable_name_size(const char *text)
{
    if (isdigit((unsigned char)*text))
        return 0;
    size_t size = 0;
    while (is_name_part((unsigned char)text[size]))
        size++;
    return size;
}

/* Puts the mark before the word in hand. The value of "--option=" needs none. */
static void mark_word(struct scan *scan)
{
    struct buffer *text = &scan->words->text;
    const char *so_far = buffer_text(text) + scan->word;
    const bool is_option_value = starts_with(so_far, "--") && strchr(so_far, '=');
    if (*so_far == INERT || is_option_value)
        return;
    const size_t size = text->size - scan->word;
    buffer_extend(text, 1);
    char *word = (char *)text->data + scan->word;
    memmove(word + 1, word, size);
    *word = INERT;
}

static void add_value(struct scan *scan, const char *value)
{
    struct buffer *text = &scan->words->text;
    mark_word(scan);
    for (; *value; value++) {
        if (*value == '\\')
            buffer_add_byte(text, INERT);
        if (*value != INERT)
            buffer_add_byte(text, *value);
    }
}

void word_unmark(char *word, bool escapes)
{
    char *out = word;
    for (const char *at = word; *at; at++) {
        const bool doubles_backslash = escapes && at > word && at[1] == '\\';
        if (*at == INERT && !doubles_backslash)
            continue;
        *out = (char)(*at == INERT ? '\\' : *at);
        out++;
    }
    *out = '\0';
}

/* The last value that the variable was given, or NULL. */
static const char *look_up(const char *const *variables, const struct buffer *name)
{
    const char *value = NULL;
    for (int i = 0; variables && variables[i]; i++)
        if (starts_with(variables[i], buffer_text(name)) && variables[i][name->size] == '=')
            value = variables[i] + name->size + 1;
    return value;
}

/* After a '$'. What is no variable stays as it is. */
static void expand(struct scan *scan)
{
    struct buffer name = {0};
    const bool braced = accept(scan, '{');
    while (!scan->too_long && is_name_part(reader_peek(scan->reader)))
        buffer_add_byte(&name, next(scan));
    const char *value = look_up(scan->words->variables, &name);
    if (value && (!braced || accept(scan, '}')))
        add_value(scan, value);
    else
        buffer_print(&scan->words->text, "$%s%s", braced ? "{" : "", buffer_text(&name));
    buffer_free(&name);
}

/* A writer that forgot a quote would wait for ever at its "flush". One whose text merely holds such
 * a line has sent the closing quote with it. */
static bool is_stuck(struct scan *scan, int quote)
{
    if (!scan->words->answers || !buffer_ends_with(&scan->words->text, "\nflush\n"))
        return false;
    scan->words->flushed = !reader_will_have(scan->reader, quote, 100 * MILLISECOND);
    return scan->words->flushed;
}

/* After a backslash within double quotes. Returns the byte that it stood before. */
static int read_quoted_escape(struct scan *scan)
{
    const int c = next(scan);
    if (c == '\n')
        return c;
    if (!strchr("\"\\$`", c))
        buffer_add_byte(&scan->words->text, '\\');
    if (c > INERT)
        buffer_add_byte(&scan->words->text, c);
    return c;
}

/* Returns false if the quote is never closed. */
static bool read_quoted(struct scan *scan, int quote)
{
    for (int c = next(scan); c != quote; c = next(scan)) {
        if (c == EOF)
            return false;
        if (c == '$' && quote == '"') {
            expand(scan);
        } else if (c == '\\' && quote == '"') {
            if (read_quoted_escape(scan) == EOF)
                return false;
        } else if (c > INERT) {
            buffer_add_byte(&scan->words->text, c);
            if (c == '\n' && is_stuck(scan, quote))
                return false;
        }
    }
    return true;
}

/* Returns the end of the comment's line. */
static int skip_comment(struct scan *scan)
{
    int c = next(scan);
    while (c != '\n' && c != EOF)
        c = next(scan);
    return c;
}

/* Reads a line into `text`, with a NUL after each word. Returns its end, or the open quote. */
static int read_line(struct scan *scan, bool in_word)
{
    struct buffer *text = &scan->words->text;
    for (;;) {
        const int c = next(scan);
        if (c == '#' && !in_word)
            return skip_comment(scan);
        if (c == '\\') {
            const int escaped = next(scan);
            if (escaped == '\n' || escaped <= INERT)
                continue;
            buffer_add_byte(text, escaped);
        } else if (c == '"' || c == '\'') {
            if (!read_quoted(scan, c))
                return c;
        } else if (c == '$') {
            expand(scan);
        } else if (c > ' ' || c == '\033') {
            buffer_add_byte(text, c);
        } else {
            if (in_word)
                buffer_add_byte(text, '\0');
            if (c == '\n' || c == EOF)
                return c;
            in_word = false;
            scan->word = text->size;
            continue;
        }
        in_word = true;
    }
}

/* A quote that was reported as never closed goes on, since it may only have been slow in coming.
 * What it holds must not be taken for commands. Returns what read_line() does. */
static int read_rest_of_quote(struct scan *scan)
{
    const int quote = scan->words->open_quote;
    buffer_add_byte(&scan->words->text, '\n');
    if (!read_quoted(scan, quote))
        return quote;
    return read_line(scan, true);
}

static int check_line(struct words *words, const struct scan *scan, int end, struct error *error)
{
    const bool is_closed = end == '\n' || end == EOF;
    const int late_quote = words->open_quote;
    words->open_quote = words->flushed ? end : 0;
    if (reader_check(scan->reader, error))
        return error->status;
    if (scan->too_long)
        return FAIL(error, EX_DATAERR,
                    "longer than the limit of 64 KiB in one line, or 4 MiB with its variables");
    if (!is_closed)
        return FAIL(error, EX_DATAERR, "the quote %c is never closed", end);
    if (late_quote)
        return FAIL(error, EX_DATAERR, "the quote %c was closed only after a pause at 'flush'",
                    late_quote);
    return 0;
}

int words_read(struct words *words, struct reader *reader, struct error *error)
{
    word_list_clear(&words->list);
    buffer_truncate(&words->text, 0);
    words->flushed = false;
    struct scan scan = {.words = words, .reader = reader};
    int end = words->open_quote ? read_rest_of_quote(&scan) : '\n';
    while (end == '\n' && !words->text.size && !scan.too_long && !words->open_quote) {
        words->line = words->lines_read + 1;
        scan = (struct scan){.words = words, .reader = reader};
        end = read_line(&scan, false);
    }
    if (check_line(words, &scan, end, error))
        return error->status;
    const char *text = words->text.data;
    for (size_t at = 0; at < words->text.size; at += strlen(text + at) + 1)
        word_list_add(&words->list, text + at);
    return 0;
}

void words_free(struct words *words)
{
    word_list_free(&words->list);
    buffer_free(&words->text);
}
