/* How a command is declared. Parsing, help, batches and completion all read these declarations. */
#pragma once

#include "base/error.h"
#include "cli/option.h"

struct call;
struct session;

/* What people want to do, in the order of the help. */
enum group {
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
    const char *known_as; /* what people try instead, as "one|two"; ".x" for a file's suffix */
    enum group group;

    /* As help shows them. Their number, and what the shell completes, are read from here too. */
    const char *args;
    const char *summary;
    const char *example;
    const char *details; /* more for its help, or NULL */
    const struct option_spec *const *options;

    /* Whether all that follows the arguments so far is text, even if it looks like an option. */
    bool (*text_follows)(const struct call *call);
    bool alone; /* it prints or keeps running, and so has no place in a batch */

    bool makes_config; /* so the file that --config names need not exist */
    /* Checks the call and queues edits. What is queued when it returns is then shown. */
    int (*run)(struct session *session, const struct call *call, struct error *error);
};

/* All of them, up to a NULL. */
extern const struct command *const commands[];

int command_find(const char *name, const struct command **command, struct error *error);

/* Appends the word of the command's `args` that stands for an argument, less its brackets. */
void command_argument(const struct command *command, int index, struct buffer *word);
