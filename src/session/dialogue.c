#include "session/dialogue.h"

#include "session/box.h"
#include "session/strings.h"

void dialogue_init(struct dialogue *dialogue, struct session *session, struct rect box)
{
    dialogue->task.session = session;
    dialogue->box = box;
    dialogue->is_stale = true;
    dialogue->easel.base.repertoire = &session->repertoire;
    dialogue->easel.may_run = true;
    canvas_init(&dialogue->easel.ink, box.size);
}

void dialogue_free(struct dialogue *dialogue)
{
    easel_clear(&dialogue->easel);
}

static int show(struct dialogue *dialogue, struct error *error)
{
    struct session *session = dialogue->task.session;
    struct canvas picture;
    easel_compose(&dialogue->easel, dialogue->steps, &picture);
    if (strings_check(session, &(struct decoding_options){0}, error))
        return error->status;
    return box_show(session, dialogue->box, &picture, error);
}

int dialogue_show_once(struct dialogue *dialogue, struct error *error)
{
    session_claim(dialogue->task.session, dialogue->box, false);
    return show(dialogue, error);
}

void dialogue_end(struct dialogue *dialogue, enum answer answer)
{
    dialogue->answer = answer;
    dialogue->task.done = true;
}

static void restart_timeout(struct dialogue *dialogue)
{
    dialogue->deadline = dialogue->timeout < 0 ? NEVER : clock_now() + dialogue->timeout;
}

/* Keys that have come together are shown as one update. */
static void take_keys(struct dialogue *dialogue)
{
    struct press press;
    while (!dialogue->task.done && listener_take(&dialogue->listener, &press)) {
        restart_timeout(dialogue);
        dialogue->press(dialogue, press);
    }
    const bool is_over =
        listener_has_ended(&dialogue->listener) || clock_now() >= dialogue->deadline;
    if (is_over && !dialogue->task.done)
        dialogue_end(dialogue, ANSWER_TIMED_OUT);
}

static int redraw(struct dialogue *dialogue, struct error *error)
{
    dialogue->is_stale = false;
    dialogue->shown_at = 0;
    dialogue->steps = 0;
    if (!dialogue->draw)
        return 0;
    easel_clear(&dialogue->easel);
    return dialogue->draw(dialogue, error);
}

/* Runners keep their speed on a slow bus, by skipping steps. Returns whether they have moved. */
static bool move_runners(struct dialogue *dialogue)
{
    if (!dialogue->easel.runners.size)
        return false;
    const int64_t now = clock_now();
    if (!dialogue->shown_at)
        dialogue->shown_at = now;
    const int64_t steps = (now - dialogue->shown_at) / RUNNER_STEP;
    const bool has_moved = (uint32_t)steps != dialogue->steps;
    dialogue->steps = (uint32_t)steps;
    dialogue->task.due = MIN(dialogue->task.due, dialogue->shown_at + (steps + 1) * RUNNER_STEP);
    return has_moved;
}

static int step(struct task *task, struct error *error)
{
    struct dialogue *dialogue = (struct dialogue *)task;
    take_keys(dialogue);
    task->due = dialogue->deadline;
    const bool was_stale = dialogue->is_stale;
    if (was_stale && redraw(dialogue, error))
        return error->status;
    const bool has_moved = move_runners(dialogue);
    if ((was_stale || has_moved) && show(dialogue, error))
        return error->status;
    return task->done && dialogue->finish ? dialogue->finish(dialogue, error) : 0;
}

static void notice_key(struct task *task)
{
    task->due = 0;
}

static int listen_and_run(struct dialogue *dialogue, struct error *error)
{
    struct task *task = &dialogue->task;
    if (listener_open(&dialogue->listener, task->session, error))
        return error->status;
    if (!listener_has_source(&dialogue->listener) && dialogue->timeout < 0)
        return FAIL(error, EX_USAGE,
                    "%s: there are no keys to answer with; run it in a terminal, name a knob or "
                    "buttons with --pins, give --keys FILE, or set a --timeout",
                    task->session->command);
    task->step = step;
    task->serve = notice_key;
    task->side = (struct pollfd){.fd = dialogue->listener.ready, .events = POLLIN};
    restart_timeout(dialogue);
    return loop_run(task, error);
}

int dialogue_run(struct dialogue *dialogue, struct error *error)
{
    session_claim(dialogue->task.session, dialogue->box, dialogue->gives_way);
    const int status = listen_and_run(dialogue, error);
    listener_close(&dialogue->listener);
    return status;
}

int dialogue_status(const struct dialogue *dialogue, struct error *error)
{
    *error = (struct error){.status = (int)dialogue->answer};
    return error->status;
}
