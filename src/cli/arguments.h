/* Matches a command's arguments, word by word, with the entries of its table. */
#pragma once

#include "cli/call.h"

struct argument_walk {
    const struct call *call;
    const struct option_spec *table; /* the command's own, or the form that a choice led to */
    const char *form;                /* that choice, or NULL */
    const struct option_spec *next;
    bool repeating; /* `next` has had a word already */
};

struct argument_walk arguments_start(const struct call *call);

/* The entry that takes the next word, or NULL if there is room for none. */
const struct option_spec *arguments_peek(struct argument_walk *walk);

/* Gives a word to that entry, and returns it. */
const struct option_spec *arguments_take(struct argument_walk *walk, const char *word);

/* Whether the words so far leave out one that is needed. */
bool arguments_lack(struct argument_walk *walk);

/* Whether all that follows the call's arguments so far is text, even if it looks like an option. */
bool arguments_end_options(const struct call *call);

/* Appends a table as help shows it, with a blank before each entry: " ROW [on|off]". */
void arguments_print(const struct option_spec *table, struct buffer *out);
