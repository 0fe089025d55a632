/* One command with its options and arguments, from the command line or a line of a batch. */
#pragma once

#include "cli/command.h"
#include "cli/globals.h"

struct given_option {
    const struct option_spec *spec;
    const char *value; /* "on" for a switch */
};

struct call {
    const struct command *command; /* NULL if none was named */
    struct buffer given;           /* of struct given_option, in their order */
    char **args;
    int count;
    const char *stray; /* an argument that is taken as text, but names an option */
};

void call_free(struct call *call);

/* The last value that was given for an option, or NULL. */
const char *call_option(const struct call *call, const struct option_spec *spec);

/* These leave the value alone if the option was not given. */
int call_number(const struct call *call, const struct option_spec *spec, int least, int most,
                int *value, struct error *error);
int call_real(const struct call *call, const struct option_spec *spec, double least, double most,
              double *value, struct error *error);
int call_choice(const struct call *call, const struct option_spec *spec, int *index,
                struct error *error);

/* The index of an argument among the choices that the command's `args` list for it. */
int call_argument_choice(const struct call *call, int argument, int *index, struct error *error);

/* Checks the number of arguments against a pattern like a command's `args`. With `skip` 1, the
 * first argument is a subcommand and not part of the pattern. */
int call_check_count(const struct call *call, int skip, const char *pattern, struct error *error);
