#include "session/loop.h"

#include "base/signals.h"

#include <sys/signalfd.h>
#include <unistd.h>

/* The longest that a producer can keep the panel from showing what has come so far. */
#define LONGEST_DRAIN (50 * MILLISECOND)
/* A producer that was held up by a full pipe needs a moment to go on. */
#define LINGER (2 * MILLISECOND)
/* How often to ask for news, where the system cannot tell of it. */
#define DEAF_PERIOD (100 * MILLISECOND)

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

void task_wake(struct task *task)
{
    task->due = 0;
}

static int stop_for_now(struct task *task, struct error *error)
{
    if (task->pause(task, true, error))
        return error->status;
    sigset_t stop;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTSTP);
    raise(SIGTSTP);
    sigprocmask(SIG_UNBLOCK, &stop, NULL);
    sigprocmask(SIG_BLOCK, &stop, NULL);
    return task->pause(task, false, error);
}

static int hear_signal(struct loop *loop, struct error *error)
{
    struct task *task = loop->task;
    struct signalfd_siginfo heard;
    if (read(loop->signals, &heard, sizeof heard) <= 0)
        return 0;
    if (heard.ssi_signo == SIGTSTP)
        return stop_for_now(task, error);
    task->heard_from_terminal = heard.ssi_code == SI_KERNEL;
    if (task->hear)
        task->hear(task, (int)heard.ssi_signo);
    return 0;
}

static bool has_lost_its_place(const struct task *task)
{
    return task->session->panel.claim.is_lost && !task->outlasts_claim;
}

static int hear_news(struct task *task, struct error *error)
{
    struct panel *panel = &task->session->panel;
    const unsigned news = bell_hear(&panel->bell);
    if (news & NEWS_CLAIM && !panel->claim.is_lost && session_keep_up(task->session, error))
        return error->status;
    if (news & NEWS_STACK || (news && panel->claim.is_lost))
        task->due = 0;
    if (has_lost_its_place(task))
        task->done = true;
    return 0;
}

/* Returns once there is input or a signal, or the deadline has passed. */
static int wait_for(struct loop *loop, int64_t deadline, struct error *error)
{
    enum { INPUT, SIGNALS, SIDE, BELL, FILES };
    struct task *task = loop->task;
    const struct bell *bell = &task->session->panel.bell;
    for (;;) {
        struct pollfd files[FILES] = {
            [INPUT] = {.fd = task->input ? task->input->fd : -1, .events = POLLIN},
            [SIGNALS] = {.fd = loop->signals, .events = POLLIN},
            [SIDE] = {.fd = task->serve ? task->side.fd : -1, .events = task->side.events},
            [BELL] = {.fd = bell_fd(bell), .events = POLLIN},
        };
        const int count =
            task->input || loop->signals >= 0 || task->serve || bell->wanted ? FILES : 0;
        const bool was_ready = task->input && reader_is_ready(task->input);
        const int64_t until =
            bell_is_deaf(bell) ? MIN(deadline, clock_now() + DEAF_PERIOD) : deadline;
        if (session_wait(task->session, files, count, was_ready ? 0 : until, error))
            return error->status;
        if (files[SIGNALS].revents && hear_signal(loop, error))
            return error->status;
        if (files[SIDE].revents && task->serve)
            task->serve(task);
        const bool has_news = files[BELL].revents || bell_is_deaf(bell);
        if (has_news && hear_news(task, error))
            return error->status;
        const bool is_wanted = (has_news || files[SIDE].revents) && !task->due;
        loop->has_input = (was_ready || files[INPUT].revents) && !task->done;
        if (loop->has_input || files[SIGNALS].revents || is_wanted || clock_now() >= deadline)
            return 0;
    }
}

static int end_input(struct task *task, struct error *error)
{
    if (reader_check(task->input, error))
        return error->status;
    task->input = NULL;
    task->done = true;
    return task->take(task, NULL, 0, error);
}

/* Hands the task all the input that there is. */
static int drain(struct loop *loop, struct error *error)
{
    struct task *task = loop->task;
    const int64_t deadline = clock_now() + LONGEST_DRAIN;
    while (loop->has_input) {
        size_t size = READER_WINDOW;
        const uint8_t *bytes = reader_take(task->input, &size);
        if (!bytes)
            return end_input(task, error);
        if (task->take(task, bytes, size, error))
            return error->status;
        if (clock_now() >= deadline)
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
    if (has_lost_its_place(task))
        return 0;
    task->due = NEVER;
    if (task->step(task, error))
        return error->status;
    return session_show(task->session, error);
}

static int turn_until_done(struct loop *loop, struct error *error)
{
    while (!loop->task->done && !has_lost_its_place(loop->task))
        if (turn(loop, error))
            return error->status;
    return 0;
}

int loop_run(struct task *task, struct error *error)
{
    struct loop loop = {.task = task, .signals = -1};
    if (!task->hear && !task->pause)
        return turn_until_done(&loop, error);

    sigset_t heard;
    sigemptyset(&heard);
    if (task->hear) {
        stop_signals(&heard);
        sigaddset(&heard, SIGCHLD);
    }
    if (task->hears_user_signals) {
        sigaddset(&heard, SIGUSR1);
        sigaddset(&heard, SIGUSR2);
    }
    if (task->pause && !signal_is_ignored(SIGTSTP))
        sigaddset(&heard, SIGTSTP);
    loop.signals = signalfd(-1, &heard, SFD_CLOEXEC | SFD_NONBLOCK);
    if (loop.signals < 0)
        return error_from_errno(error, EX_OSERR, "signalfd");
    sigset_t before;
    sigprocmask(SIG_BLOCK, &heard, &before);
    const int status = turn_until_done(&loop, error);
    close(loop.signals);
    if (task->stopped_by)
        raise(task->stopped_by);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return status;
}
