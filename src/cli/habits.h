/* What people type out of habit, or in hope, and what lcd has for it. A command's plain synonyms
 * are in its own `known_as`. */
#pragma once

#include <stdbool.h>

struct habit {
    const char *const *typed; /* any of these words */

    const char *command; /* for an option that has this meaning in just one */

    /* For a command: what must follow it. */
    int arguments;  /* how many; 0 for any number */
    bool with_text; /* the first is text, where a number or an item should be */

    /* Either the words that take its place, or advice. With neither it is left out. */
    const char *const *meant;
    const char *advice;
    bool drops_arguments;
};

/* These give NULL if there is none. `words` start at the command, and `count` follow it. */
const struct habit *habit_of_command(const char *const *words, int count);
const struct habit *habit_of_option(const char *command, const char *word);
