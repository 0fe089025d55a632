/* A program on a pseudo-terminal of its own, which has the user's keyboard while it runs. */
#pragma once

#include "base/program.h"
#include "picture/canvas.h"

#include <sys/types.h>

struct child {
    pid_t pid;
    int terminal;      /* our side of it, which never blocks; the caller closes it */
    bool has_keys;     /* standard input may be read: it is not the terminal of another job */
    bool has_keyboard; /* and it is a terminal, whose keys are to be translated */
    bool ended;
    int status; /* as a shell gives it */
    pid_t keeper;
    int leash;
};

/* See program_start(). */
int child_start(struct child *child, char *const *words, struct size cells, struct error *error);
void child_signal(const struct child *child, int signal);
/* Never waits. */
bool child_has_ended(struct child *child);
/* Ends all that is left on its terminal, and gives the user's back. That happens even if lcd is
 * killed before it calls this. */
void child_finish(struct child *child);
