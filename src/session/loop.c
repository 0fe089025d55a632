#include "session/loop.h"

#include "base/signals.h"

#include <sys/signalfd.h>
#include <unistd.h>

/* The longest that a producer can keep the panel from showing what has come so far. */
#define LONGEST_DRAIN (50 * MILLISECOND)
/* A producer that was held up by a full pipe needs a moment to go on. */
#define LINGER (2 * MILLISECOND)

struct loop {
    struct task *task;
    int signals; /* a signalfd, or -1 */
    bool has_input;
};

void task_leave(struct task *task, int signal)
{
    if (signal == SIGCHLD)
        return;
    task->stopped_by = signal;
    task->done = true;
}

/* Returns once there is input or a signal, or the deadline has passed. */
static int wait_for(struct loop *loop, int64_t deadline, struct error *error)
{
    enum { INPUT, SIGNALS, SIDE, FILES };
    struct task *task = loop->task;
    for (;;) {
        struct pollfd files[FILES] = {
            {.fd = task->input ? task->input->fd : -1, .events = POLLIN, .revents = 0},
            {.fd = loop->signals, .events = POLLIN, .revents = 0},
            {.fd = task->serve ? task->side.fd : -1, .events = task->side.events, .revents = 0}};
        const bool waiting = task->input && reader_is_ready(task->input);
        if (session_wait(task->session, files, task->input || task->hear ? FILES : 0,
                         waiting ? 0 : deadline, error))
            return error->status;
        struct signalfd_siginfo heard;
        if (files[SIGNALS].revents && task->hear && read(loop->signals, &heard, sizeof heard) > 0)
            task->hear(task, (int)heard.ssi_signo);
        if (files[SIDE].revents && task->serve)
            task->serve(task);
        loop->has_input = (waiting || files[INPUT].revents) && !task->done;
        if (loop->has_input || files[SIGNALS].revents || clock_now() >= deadline)
            return 0;
    }
}

static int drain(struct loop *loop, struct error *error)
{
    struct task *task = loop->task;
    const int64_t deadline = clock_now() + LONGEST_DRAIN;
    while (loop->has_input) {
        size_t size = READER_WINDOW;
        const uint8_t *bytes = reader_take(task->input, &size);
        if (!bytes && reader_check(task->input, error))
            return error->status;
        if (!bytes) {
            task->input = NULL;
            task->done = true;
        }
        if (task->take(task, bytes, bytes ? size : 0, error))
            return error->status;
        if (!bytes || clock_now() >= deadline)
            break;
        if (wait_for(loop, clock_now() + LINGER, error))
            return error->status;
    }
    return 0;
}

static int turn(struct loop *loop, struct error *error)
{
    struct task *task = loop->task;
    if (wait_for(loop, task->due, error) || drain(loop, error))
        return error->status;
    task->due = NEVER;
    return task->step(task, error) || session_show(task->session, error) ? error->status : 0;
}

int loop_run(struct task *task, struct error *error)
{
    struct loop loop = {.task = task, .signals = -1};
    sigset_t heard;
    sigset_t before;
    if (task->hear) {
        stop_signals(&heard);
        sigaddset(&heard, SIGCHLD);
        if ((loop.signals = signalfd(-1, &heard, SFD_CLOEXEC | SFD_NONBLOCK)) < 0)
            return error_from_errno(error, EX_OSERR, "signalfd");
        sigprocmask(SIG_BLOCK, &heard, &before);
    }
    int status = 0;
    while (!status && !task->done)
        status = turn(&loop, error);
    if (loop.signals >= 0) {
        close(loop.signals);
        if (task->stopped_by)
            raise(task->stopped_by);
        sigprocmask(SIG_SETMASK, &before, NULL);
    }
    return status;
}
