/* One command with its options and arguments, from the command line or a line of a batch. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "cli/options.h"

#include <argp.h>

struct call;
struct session;

struct command {
    const char *name;
    int (*run)(struct session *session, const struct call *call, struct error *error);

    /* As help shows them. Their number, and what the shell completes, are read from here too. */
    const char *args;
    const char *summary;
    const char *example;
    const char *details; /* more for its help, or NULL */
    uint64_t options;

    /* Whether all that follows the arguments so far is text, even if it looks like an option. */
    bool (*text_follows)(const struct call *call);
    bool alone; /* it prints or keeps running, and so has no place in a batch */
};

struct call {
    const struct command *command;     /* NULL if none was named */
    const char *options[OPTION_COUNT]; /* NULL if not given; "on" for a switch */
    char **args;
    int count;
};

/* The table, which ends with a NULL name. */
extern const struct command commands[];

int command_find(const char *name, const struct command **command, struct error *error);

/* Appends the word of the command's `args` that stands for an argument, less its brackets. */
void command_argument(const struct command *command, int index, struct buffer *word);

/* `words[0]` is the program's name. `global` are the options allowed besides the command's own.
 * The call points into `words`, and is to be freed whatever the result. */
int call_parse(struct call *call, int count, char **words, uint64_t global, struct error *error);
void call_free(struct call *call);

/* Checks the number of arguments against a pattern like a command's `args`. With `skip` 1, the
 * first argument is a subcommand and not part of the pattern. */
int call_check_count(const struct call *call, int skip, const char *pattern, struct error *error);

/* Describes a set of options to argp. */
enum { ARGP_LIST_SIZE = OPTION_COUNT + 11 };
void call_list_options(uint64_t set, struct argp_option list[ARGP_LIST_SIZE]);

/* These leave the value alone if the option was not given. */
int call_number(const struct call *call, enum option_id id, int least, int most, int *value,
                struct error *error);
int call_real(const struct call *call, enum option_id id, double least, double most, double *value,
              struct error *error);
int call_choice(const struct call *call, enum option_id id, int *index, struct error *error);

/* The index of an argument among the choices that the command's `args` list for it. */
int call_argument_choice(const struct call *call, int argument, int *index, struct error *error);
