/* How a command is declared. Parsing, help, batches and completion all read these declarations. */
#pragma once

#include "base/error.h"
#include "cli/option.h"

struct call;

/* What people want to do, in the order of the help. */
enum group {
    GROUP_PAGES,
    GROUP_TEXT,
    GROUP_PICTURES,
    GROUP_SCREEN,
    GROUP_CHECK,
    GROUP_POWER,
    GROUP_CHIP,
    GROUP_COUNT,
};

struct command {
    const char *name;
    /* What people try instead. ".png" stands for any file with that suffix. */
    const char *const *known_as;

    /* For help. */
    enum group group;
    const char *summary;
    const char *example;
    const char *details;                       /* or NULL */
    void (*print_details)(struct buffer *out); /* instead, if they follow from a table */

    /* Two tables, either of which may be NULL, and the size of the struct that they fill. */
    const struct option_spec *options;
    const struct option_spec *arguments;
    size_t size;

    bool alone;        /* it prints or keeps running, and so has no place in a batch */
    bool makes_config; /* so the file that --config names need not exist */

    /* Optional. A wrong value of an option that has no effect in this call is passed over. */
    bool (*ignores)(const struct call *call, const char *option);

    /* Optional. Whether its arguments have a chance, where their types do not tell. Only a command
     * line that has is suggested. */
    bool (*may_accept)(const struct call *call);

    /* Gets that struct, and queues edits. What is queued when it returns is then shown. */
    int (*run)(struct session *session, const void *values, struct error *error);
};

/* All of them, up to a NULL. */
extern const struct command *const commands[];

/* The name of the command that an unknown one was most likely meant to be, or NULL. */
const char *command_guess(const char *typed);

int command_find(const char *name, const struct command **command, struct error *error);
