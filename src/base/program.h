/* Other programs that lcd starts, and their statuses as a shell gives them. */
#pragma once

#include "base/error.h"

#include <sys/types.h>

enum { PROGRAM_CANNOT_RUN = 126, PROGRAM_NOT_FOUND = 127, PROGRAM_KILLED = 128 };

struct program_start {
    char *const *words; /* they end in NULL, and no shell reads them */
    /* If set, it is called in the new process, which fails with errno if it returns false. */
    bool (*prepare)(void *context);
    void *context;
};

/* From here on this process collects orphans too, as a container may have no one else to. */
int program_start(const struct program_start *start, pid_t *pid, struct error *error);

/* From what waitpid(2) gives. */
int program_status(int wait_status);

/* Signals all that descend from this process, the eldest first. Returns whether there was any. */
bool program_signal_all(int signal);
