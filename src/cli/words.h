/* Splits lines into words as a shell does, with quotes, backslashes and comments. It expands only
 * the variables that it is given. */
#pragma once

#include "base/reader.h"
#include "base/word_list.h"

/* A mark. It starts a word that a variable's value could else turn into a command or an option, and
 * precedes each backslash of a value. */
enum { INERT = '\x01' };

struct words {
    const char *const *variables; /* "NAME=VALUE", up to a NULL; or NULL */
    bool answers; /* the writer waits at each "flush", and may go on after a bad line */

    struct word_list list; /* those of the last line, which lie in `text` */
    struct buffer text;
    int line;       /* on which they began */
    int lines_read; /* so far */
    bool flushed;   /* a bad line ran on to a "flush", and took that with it */
    int open_quote; /* which that line is still within, or 0 */
};

/* Reads up to the next line that has words, and no further. At the end their count is 0. */
int words_read(struct words *words, struct reader *reader, struct error *error);
void words_free(struct words *words);

/* Takes out the marks. With `escapes` a value's backslash is doubled, and so stays one. */
void word_unmark(char *word, bool escapes);

/* The length of the variable's name that a text starts with. */
size_t variable_name_size(const char *text);
