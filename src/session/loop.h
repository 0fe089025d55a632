/* The one loop of all commands that keep running. It sleeps until input or a signal comes or
 * something is due, takes all the input that there is, and shows once. */
#pragma once

#include "session/session.h"

/* The start of a command's own struct. */
struct task {
    struct session *session;
    /* Queues the edits for how things stand, after input or when it is due. */
    int (*step)(struct task *task, struct error *error);
    int64_t due; /* NEVER, once `step` is called; which may set it anew */
    bool done;   /* the loop ends once the edits are shown */

    /* If there is input, `take` gets each piece. At the end it gets none, and `done` is set. */
    struct reader *input;
    int (*take)(struct task *task, const uint8_t *bytes, size_t size, struct error *error);

    /* If set, it gets SIGCHLD and the signals that would have ended the process. */
    void (*hear)(struct task *task, int signal);
    bool hears_user_signals;  /* SIGUSR1 and SIGUSR2 too */
    bool heard_from_terminal; /* the last, which so went to all in its foreground */
    int stopped_by;           /* a signal that is to end the process, once the loop has */

    /* If set, it is called before Ctrl-Z stops the process, and again once that goes on. */
    int (*pause)(struct task *task, bool is_pausing, struct error *error);

    bool outlasts_claim; /* it takes a step when its claim is lost, and ends itself */

    /* If set, it is called whenever `side` is ready. It may change that, or ask for a step at once
     * by setting `due` to 0. */
    void (*serve)(struct task *task);
    struct pollfd side;
};

/* It also ends, with status 0, if the session's claim is lost. News of the stack makes a step due.
 */
int loop_run(struct task *task, struct error *error);
/* For `hear`: takes a last step, with `done` set, and then lets the signal end the process. */
void task_leave(struct task *task, int signal);
/* For `serve`: asks for a step at once. */
void task_wake(struct task *task);
