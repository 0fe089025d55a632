#include "cli/loop.h"

#include <poll.h>

/* The longest that a producer can keep the panel from showing what has come so far. */
#define LONGEST_DRAIN (50 * MILLISECOND)

/* A producer that was held up by a full pipe needs a moment to go on. */
#define LINGER (2 * MILLISECOND)

/* Returns whether there is input. If not, the deadline has passed. */
static bool wait_for(struct task *task, int64_t deadline)
{
    while (task->input) {
        const struct timespec left = clock_timespec(MAX(deadline - clock_now(), 0));
        if (reader_is_ready(task->input))
            return true;
        if (ppoll(&(struct pollfd){task->input->fd, POLLIN, 0}, 1, deadline == NEVER ? NULL : &left,
                  NULL) == 0)
            break;
    }
    clock_wait_until(deadline);
    return false;
}

static int drain(struct task *task, struct error *error)
{
    const int64_t deadline = clock_now() + LONGEST_DRAIN;
    do {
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
    } while (task->input && clock_now() < deadline && wait_for(task, clock_now() + LINGER));
    return 0;
}

int loop_run(struct task *task, struct error *error)
{
    while (!task->done) {
        if (wait_for(task, task->due) && drain(task, error))
            return error->status;
        task->due = NEVER;
        if (task->step(task, error) || session_show(task->session, error))
            return error->status;
    }
    return 0;
}
