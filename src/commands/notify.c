/* notify: lays a framed notice over the picture, and takes it away again. */
#include "cli/command.h"
#include "cli/groups.h"
#include "picture/shapes.h"
#include "session/loop.h"

#include <math.h>

#define USUAL_TIME (3 * SECOND)

struct options {
    int64_t time;
    double bar;
    bool off;
    struct type_options type;
    struct decoding_options decoding;
    struct word_list strings;
};

static const struct option_spec option_table[] = {
    {
        .name = "time",
        AS_DURATION(struct options, time),
        .doc = "How long; 0 until --off (default: 3)",
    },
    {.name = "bar", AS_PERCENT(struct options, bar), .doc = "Add a bar, as for volume"},
    {.name = "off", AS_SWITCH(struct options, off), .doc = "Take the notice away"},
    {FITTING_TYPE_GROUP(struct options, type)},
    {DECODING_GROUP(struct options, decoding)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, strings), .optional = true},
    {0},
};

enum { MARGIN = 3, BAR_HEIGHT = 7, BAR_WIDTH = 80 };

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

static int make_notice(struct session *session, const struct options *options,
                       struct overlay *notice, struct error *error)
{
    const struct size panel = session->geometry->size;
    const bool has_bar = !isnan(options->bar);
    const bool has_text = options->strings.count || !has_bar;
    struct lettering lettering;
    if (lettering_open(session, &options->type, &lettering, error))
        return error->status;
    struct text text = {0};
    if (has_text && strings_read(session, &options->decoding, options->strings.words, &text, error))
        return error->status;
    if (!has_bar && !text_has_ink(&text, 0)) {
        text_free(&text);
        return 0; /* a notice of no size, which takes the old one away */
    }
    struct canvas words;
    const int bar_room = has_bar ? BAR_HEIGHT + 1 : 0;
    canvas_init(&words,
                (struct size){panel.width - 2 * MARGIN, panel.height - 2 * MARGIN - bar_room});
    int status = lettering_prepare(session, &options->type, &lettering, &text, WRAP_WORDS,
                                   words.size, error);
    if (!status) {
        const struct box_layout layout = {.align = ALIGN_CENTER, .wrap = WRAP_WORDS};
        const struct box_result result = set_box(&lettering, &text, &layout, &words);
        const struct size used = {result.size.width, MIN(result.size.height, words.size.height)};
        draw_notice(&words, used, has_bar ? options->bar : -1, panel, notice);
        if (result.cut)
            strings_warn_cut(session);
        status = strings_check(session, &options->decoding, error);
    }
    text_free(&text);
    return status;
}

/* The time counts from when the notice is on the glass, which is by the second step. */
static int step(struct task *task, struct error *error)
{
    struct waiter *waiter = (struct waiter *)task;
    const struct showing *showing = &waiter->showing;
    if (!waiter->shown && !task->done) {
        waiter->shown = true;
        task->due = 0;
        return session_edit(task->session, show, showing, sizeof *showing, error);
    }
    if (!waiter->until)
        waiter->until = clock_now() + showing->time;
    if (!task->done && clock_now() < waiter->until) {
        task->due = waiter->until;
        return 0;
    }
    task->done = true;
    return session_edit(task->session, withdraw, &showing->notice.made, sizeof(int64_t), error);
}

static int take_away(struct session *session, const struct options *options, struct error *error)
{
    if (options->strings.count || !isnan(options->bar) || options->time != NO_DURATION)
        return FAIL(error, EX_USAGE, "--off: takes no text, --bar or --time");
    const struct showing nothing = {0};
    return session_edit(session, show, &nothing, sizeof nothing, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->off)
        return take_away(session, options, error);
    struct waiter waiter = {.task = {.session = session, .step = step, .hear = task_leave}};
    struct showing *showing = &waiter.showing;
    showing->time = options->time == NO_DURATION ? USUAL_TIME : options->time;
    if (showing->time && session->batching)
        return FAIL(error, EX_USAGE, "notify: waits, so in a batch it needs --time 0 or --off");
    if (make_notice(session, options, &showing->notice, error))
        return error->status;
    showing->notice.made = clock_now();
    if (showing->time)
        return loop_run(&waiter.task, error);
    return session_edit(session, show, showing, sizeof *showing, error);
}

const struct command notify_command = {
    .name = "notify",
    .known_as = WORDS("popup", "toast", "alert", "notice"),
    .group = GROUP_TEXT,
    .summary = "Lay a notice over the picture for a while",
    .example = "lcd notify --time 1 --bar 70 Volume",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
