/* notify: lays a framed notice over the picture, and takes it away again. */
#include "picture/shapes.h"
#include "session/bar.h"
#include "session/lettering.h"
#include "session/loop.h"

static const struct option_spec time_option = {
    .name = "time", .value = "SECONDS", .doc = "How long; 0 until --off (default: 3)"};
static const struct option_spec bar = {
    .name = "bar", .value = "PERCENT", .doc = "Add a bar, as for volume"};
static const struct option_spec off = {.name = "off", .doc = "Take the notice away"};

enum { MARGIN = 3, BAR_HEIGHT = 7, BAR_WIDTH = 80, MAX_SECONDS = 86400 };

struct showing {
    struct overlay notice;
    int64_t time;
};

struct waiter {
    struct task task;
    struct showing showing;
    bool shown;
    int64_t until;
};

static void show(struct plan *plan, const void *data)
{
    const struct showing *showing = data;
    struct overlay *notice = &plan_edit(plan)->notice;
    *notice = showing->notice;
    notice->until = showing->time ? plan->now + showing->time : 0;
}

/* A later notice may have taken its place, and stays. */
static void withdraw(struct plan *plan, const void *data)
{
    if (plan->state.scene.notice.made == *(const int64_t *)data)
        plan_edit(plan)->notice = (struct overlay){0};
}

/* A character that the notice half covers must go whole. So it covers whole ones, where it can. */
static struct size frame_size(struct size content, struct size panel)
{
    enum { STEP = 2 * WORD_DOTS };
    const int width = (content.width + 2 * MARGIN + STEP - 1) / STEP * STEP;
    return (struct size){MIN(width, panel.width),
                         MIN(MAX(content.height + 2 * MARGIN, STEP), panel.height)};
}

static void draw_notice(const struct canvas *words, struct size used, double percent,
                        struct size panel, struct overlay *notice)
{
    const int bar_height = percent < 0 ? 0 : BAR_HEIGHT + (used.height > 0);
    const struct size content = {MAX(used.width, bar_height ? BAR_WIDTH : 0),
                                 used.height + bar_height};
    const struct size size = frame_size(content, panel);
    const int top = (size.height - content.height) / 2;
    notice->at = (struct point){(panel.width - size.width) / 2, (panel.height - size.height) / 2};
    canvas_init(&notice->dots, size);
    canvas_paste(&notice->dots, (struct point){(size.width - words->size.width) / 2, top}, words);
    shape_rect(&notice->dots, canvas_rect(&notice->dots));
    if (bar_height)
        shape_bar(&notice->dots,
                  (struct rect){.at = {2 * MARGIN, top + content.height - BAR_HEIGHT},
                                .size = {size.width - 4 * MARGIN, BAR_HEIGHT}},
                  percent);
}

static int make_notice(struct session *session, const struct call *call, struct overlay *notice,
                       struct error *error)
{
    const struct size panel = session->geometry->size;
    const bool has_bar = call_option(call, &bar);
    const bool has_text = call->count || !has_bar;
    struct lettering lettering;
    struct text text = {0};
    double percent = -1;
    if ((has_bar && bar_read_percent(session, call_option(call, &bar), &percent, error)) ||
        lettering_read(session, call, NULL, &lettering, error) ||
        (has_text && strings_read(session, call, call->args, call->count, &text, error)))
        return error->status;
    struct canvas words;
    canvas_init(&words, (struct size){panel.width - 2 * MARGIN,
                                      panel.height - 2 * MARGIN - has_bar * (BAR_HEIGHT + 1)});
    int status = lettering_prepare(session, call, &lettering, &text, WRAP_WORDS, words.size, error);
    if (!status) {
        const struct box_result result =
            set_box(&lettering, &text,
                    &(struct box_layout){.align = ALIGN_CENTER, .wrap = WRAP_WORDS}, &words);
        draw_notice(&words,
                    (struct size){result.size.width, MIN(result.size.height, words.size.height)},
                    percent, panel, notice);
        strings_note_cut(session, call, result.cut);
        status = strings_check(session, call, error);
    }
    text_free(&text);
    return status;
}

/* The time counts from when the notice is on the glass, which is by the second step. */
static int step(struct task *task, struct error *error)
{
    struct waiter *waiter = (struct waiter *)task;
    const struct showing *showing = &waiter->showing;
    if (waiter->shown && !waiter->until)
        waiter->until = clock_now() + showing->time;
    task->due = waiter->until;
    task->done |= waiter->shown && clock_now() >= waiter->until;
    if (task->done)
        return session_edit(task->session, withdraw, &showing->notice.made, sizeof(int64_t), error);
    if (waiter->shown)
        return 0;
    waiter->shown = true;
    return session_edit(task->session, show, showing, sizeof *showing, error);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct waiter waiter = {.task = {.session = session, .step = step, .hear = task_leave}};
    struct showing *showing = &waiter.showing;
    double seconds = call_option(call, &off) ? 0 : 3;
    if (call_option(call, &off) &&
        (call->count || call_option(call, &bar) || call_option(call, &time_option)))
        return FAIL(error, EX_USAGE, "--off: takes no text, --bar or --time");
    if (call_real(call, &time_option, 0, MAX_SECONDS, &seconds, error))
        return error->status;
    if (seconds > 0 && session->batching)
        return FAIL(error, EX_USAGE, "notify: waits, so in a batch it needs --time 0 or --off");
    if (!call_option(call, &off) && make_notice(session, call, &showing->notice, error))
        return error->status;
    showing->notice.made = clock_now();
    showing->time = (int64_t)(seconds * (double)SECOND);
    return seconds > 0 ? loop_run(&waiter.task, error)
                       : session_edit(session, show, showing, sizeof *showing, error);
}

const struct command notify_command = {
    .name = "notify",
    .known_as = "popup|toast|alert|notice",
    .group = GROUP_TEXT,
    .args = "[STRING...]",
    .summary = "Lay a notice over the picture for a while",
    .example = "lcd notify --time 1 --bar 70 Volume",
    .options =
        OPTIONS(&time_option, &bar, &off, &font_option, &fitting_size_option, &decoding_options),
    .run = run,
};
