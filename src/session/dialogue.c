#include "session/dialogue.h"

#include "session/box.h"
#include "session/strings.h"

/* So that loops which displace each other, or whose pipe has ended, do not spin. */
#define SHORTEST_PAGE SECOND

void dialogue_init(struct dialogue *dialogue, struct session *session, struct rect box)
{
    dialogue->task.session = session;
    dialogue->box = box;
    dialogue->is_stale = true;
    dialogue->pause_at = NEVER;
    dialogue->view.typeface.base.fonts = &session->fonts;
    dialogue->view.may_run = true;
    canvas_init(&dialogue->view.ink, box.size);
}

void dialogue_free(struct dialogue *dialogue)
{
    view_clear(&dialogue->view);
}

static bool is_question(const struct dialogue *dialogue)
{
    return dialogue->role == ROLE_QUESTION;
}

static bool is_displaced(const struct dialogue *dialogue)
{
    return dialogue->task.session->panel.claim.is_lost;
}

static int show(struct dialogue *dialogue, struct error *error)
{
    struct session *session = dialogue->task.session;
    view_compose(&dialogue->view, dialogue->steps, &dialogue->picture);
    if (strings_check(session, &(struct decoding_options){0}, error))
        return error->status;
    if (!is_question(dialogue))
        return box_show(session, dialogue->box, &dialogue->picture, error);
    session->question.picture = &dialogue->picture;
    session->question.at = dialogue->box.at;
    return 0;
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

static void count_timeout_from(struct dialogue *dialogue, int64_t time)
{
    dialogue->last_key_at = time;
    dialogue->deadline = dialogue->timeout < 0 ? NEVER : time + dialogue->timeout;
}

/* The rule above all: a person's key never answers a question that they could not see. */
static bool was_meant_for_question(const struct dialogue *dialogue, struct press press)
{
    const struct waiter *own = &dialogue->listener.own;
    if (press.is_scripted)
        return true;
    if (dialogue->listener.is_covered)
        return false;
    const bool was_seen = own->seen_at && press.down_at >= own->seen_at + dialogue->guard;
    if (dialogue->guard || press.key == KEY_OK || press.is_repeat)
        return was_seen;
    /* A notice that it has shown beneath does not take `back` from it. */
    if (press.key == KEY_BACK)
        return own->seen_at ? was_seen : waiter_is_drawn(own);
    return true;
}

static void take_key(struct dialogue *dialogue, struct press press)
{
    const struct waiter *own = &dialogue->listener.own;
    if ((press.is_repeat && !dialogue->takes_repeats) || (press.letter && !dialogue->takes_letters))
        return;
    if (waiter_is_drawn(own) && !own->seen_at && !dialogue->listener.is_covered)
        dialogue->task.session->question.lifts = true;
    if (!press.is_repeat)
        count_timeout_from(dialogue, clock_now());
    if (!is_question(dialogue) || was_meant_for_question(dialogue, press))
        dialogue->press(dialogue, press);
    /* A repeat that changes nothing may be a stuck button's. */
    if (press.is_repeat && dialogue->is_stale)
        count_timeout_from(dialogue, clock_now());
}

/* Keys that have come together are shown as one update. Returns whether there were any. */
static bool take_keys(struct dialogue *dialogue)
{
    bool has_taken = false;
    struct press press;
    while (!dialogue->task.done && listener_take(&dialogue->listener, &press)) {
        take_key(dialogue, press);
        has_taken = true;
    }
    return has_taken;
}

/* A wait goes on while a press is under way, which would else be lost between two commands. */
static int64_t end_of_wait(struct dialogue *dialogue)
{
    const struct listener *listener = &dialogue->listener;
    if (listener->file.has_ended || is_displaced(dialogue)) {
        const bool is_page = dialogue->role == ROLE_PAGE || dialogue->role == ROLE_NONE;
        const int64_t soonest = dialogue->started_at + (is_page ? SHORTEST_PAGE : 0);
        const int64_t end = MAX(soonest, clock_now());
        dialogue->deadline = MIN(dialogue->deadline, end);
    }
    const bool is_stuck = listener->busy_since < dialogue->started_at - STUCK_AFTER;
    const int64_t end = MIN(dialogue->deadline, dialogue->pause_at);
    if (end == NEVER || !listener->busy_since || is_stuck || dialogue->role == ROLE_NONE)
        return end;
    return end + STUCK_AFTER;
}

static int attend_keys(struct dialogue *dialogue, struct error *error)
{
    struct task *task = &dialogue->task;
    if (listener_look(&dialogue->listener, error))
        return error->status;
    const bool has_more_keys = take_keys(dialogue) && !dialogue->listener.due;
    const int64_t end = end_of_wait(dialogue);
    task->due = MIN(end, dialogue->listener.due);
    if (task->done || has_more_keys || clock_now() < end)
        return 0;
    if (dialogue->expire)
        dialogue->expire(dialogue);
    else
        dialogue_end(dialogue, ANSWER_TIMED_OUT);
    return 0;
}

static int redraw(struct dialogue *dialogue, struct error *error)
{
    dialogue->is_stale = false;
    dialogue->shown_at = 0;
    dialogue->steps = 0;
    if (!dialogue->draw)
        return 0;
    view_clear(&dialogue->view);
    return dialogue->draw(dialogue, error);
}

/* Running texts keep their speed on a slow bus, by skipping steps. Returns whether they have moved.
 */
static bool move_running_texts(struct dialogue *dialogue)
{
    if (!dialogue->view.running.size || is_displaced(dialogue))
        return false;
    const int64_t now = clock_now();
    if (!dialogue->shown_at)
        dialogue->shown_at = now;
    const int64_t steps = (now - dialogue->shown_at) / SCROLL_STEP;
    const bool has_moved = (uint32_t)steps != dialogue->steps;
    dialogue->steps = (uint32_t)steps;
    dialogue->task.due = MIN(dialogue->task.due, dialogue->shown_at + (steps + 1) * SCROLL_STEP);
    return has_moved;
}

/* A question that a signal ends has not been answered, and so leaves no picture. */
static int withdraw(struct dialogue *dialogue, struct error *error)
{
    dialogue->answer = ANSWER_NO;
    if (dialogue->finish && dialogue->finish(dialogue, error))
        return error->status;
    return listener_step_aside(&dialogue->listener, error);
}

static int step(struct task *task, struct error *error)
{
    struct dialogue *dialogue = (struct dialogue *)task;
    if (task->stopped_by)
        return withdraw(dialogue, error);
    if (attend_keys(dialogue, error))
        return error->status;
    const bool was_stale = dialogue->is_stale;
    if (was_stale && redraw(dialogue, error))
        return error->status;
    const bool has_moved = move_running_texts(dialogue);
    if ((was_stale || has_moved) && show(dialogue, error))
        return error->status;
    if (was_stale || task->session->question.lifts)
        task->due = 0; /* to learn since when it is in sight */
    if (!task->done)
        return 0;
    task->session->question.ends = is_question(dialogue);
    return dialogue->finish ? dialogue->finish(dialogue, error) : 0;
}

static int pause_dialogue(struct task *task, bool is_pausing, struct error *error)
{
    struct dialogue *dialogue = (struct dialogue *)task;
    if (is_pausing)
        return listener_step_aside(&dialogue->listener, error);
    dialogue->is_stale = is_question(dialogue);
    return listener_come_back(&dialogue->listener, error);
}

static int refuse_no_keys(const struct dialogue *dialogue, struct error *error)
{
    const char *command = dialogue->task.session->command;
    if (dialogue->listener.has_terminal)
        return FAIL(error, EX_USAGE,
                    "%s: there are no keys to answer with, as the terminal belongs to another job; "
                    "under timeout(1) use 'timeout --foreground' or lcd's own --timeout, and in "
                    "place of $(sudo lcd ...) run the whole script with sudo",
                    command);
    return FAIL(error, EX_USAGE,
                "%s: there are no keys to answer with; run it in a terminal, name a knob or "
                "buttons with --pins, give --keys FILE, or set a --timeout",
                command);
}

static int listen_and_run(struct dialogue *dialogue, struct error *error)
{
    struct task *task = &dialogue->task;
    dialogue->started_at = clock_now();
    if (listener_open(&dialogue->listener, task->session, dialogue->role, dialogue->resumed, error))
        return error->status;
    if (!dialogue->listener.has_source && dialogue->timeout < 0 && dialogue->pause_at == NEVER)
        return refuse_no_keys(dialogue, error);
    session_claim(task->session, dialogue->box, !is_question(dialogue));
    task->step = step;
    task->hear = is_question(dialogue) ? task_leave : NULL;
    task->pause = pause_dialogue;
    task->outlasts_claim = true;
    task->serve = task_wake;
    task->side = (struct pollfd){.fd = dialogue->listener.ready, .events = POLLIN};
    count_timeout_from(dialogue, dialogue->last_key_at ? dialogue->last_key_at : clock_now());
    return loop_run(task, error);
}

int dialogue_run(struct dialogue *dialogue, struct error *error)
{
    const int status = listen_and_run(dialogue, error);
    listener_close(&dialogue->listener);
    return status;
}

int dialogue_status(const struct dialogue *dialogue, struct error *error)
{
    *error = (struct error){.status = (int)dialogue->answer};
    return error->status;
}
