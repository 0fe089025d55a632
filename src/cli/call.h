/* One command with its options and arguments as they were typed, on the command line or in a
 * batch. */
#pragma once

#include "cli/command.h"

struct given_option {
    const struct option_spec *spec;
    const char *value; /* "on" for a switch */
};

struct call {
    const struct command *command; /* NULL if none was named */
    struct option_set allowed;     /* any global options, and then the command's own */
    int first_own;
    struct buffer given; /* of struct given_option, in their order */
    struct word_list arguments;
    const char *const *typed; /* all its words after "lcd", up to a NULL */
    const char *stray;        /* an argument that is taken as text, but names an option */
    int command_place;        /* among the words that were parsed; 0 if it was not reached */
    const char *unknown;      /* the word at which parsing failed, if it names no option */
};

void call_add_option(struct call *call, const struct option_spec *spec, const char *value);
void call_free(struct call *call);

/* The last value that was given for the option of that name, or NULL. */
const char *call_value(const struct call *call, const char *name);
