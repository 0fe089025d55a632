/* notify: lays a framed notice over the picture, and takes it away again. */
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "render/notice.h"
#include "session/loop.h"

#include <math.h>

#define USUAL_TIME (3 * SECOND)

struct options {
    int64_t time;
    double bar;
    struct icon icon;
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
    {.name = "icon", AS_ICON(struct options, icon), .since = 3, .doc = "Add an icon, such as wifi"},
    {.name = "off", AS_SWITCH(struct options, off), .doc = "Take the notice away"},
    {FITTING_TYPE_GROUP(struct options, type)},
    {DECODING_GROUP(struct options, decoding)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, strings), .optional = true},
    {0},
};

struct showing {
    struct overlay notice;
    int64_t time;
};

struct notice_task {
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

/* A notice takes smaller type before it cuts its text. */
static struct text_style text_style_within(const struct text_style *opened,
                                           const struct type_options *type, const struct text *text,
                                           struct size room)
{
    const struct box_layout layout = {.wrap = WRAP_WORDS};
    const struct text_style asked = text_style_for(opened, type, text, &layout, room);
    if (!measure_box(&asked, text, &layout, room).left_over)
        return asked;
    struct text_style smaller = asked;
    smaller.variant = VARIANT_PLAIN;
    if (smaller.font && !font_sizing(smaller.font, asked.height - 1).is_clean)
        smaller.font = NULL;
    if (!sizing_fit(&smaller, text, WRAP_WORDS, room, asked.height - 1))
        return asked;
    /* A text that is cut but can be read is better than a whole one that cannot. */
    return text_has_wide(text) && smaller.height < SMALLEST_HAN ? asked : smaller;
}

static int draw_notice(struct session *session, const struct options *options, struct text *text,
                       struct overlay *overlay, struct error *error)
{
    const struct size panel = session->geometry->size;
    const struct notice notice = {.icon = options->icon, .text = text, .percent = options->bar};
    struct text_style opened;
    if (text_style_open(session, &options->type, &opened, error))
        return error->status;
    if (text_style_prepare(session, &opened, text, WRAP_WORDS, error))
        return error->status;
    const struct text_style style =
        text_style_within(&opened, &options->type, text, notice_text_room(&notice, panel));
    if (!notice_draw(&notice, &style, panel, overlay))
        strings_warn_cut(session);
    return strings_check(session, &options->decoding, error);
}

/* With nothing to show, the overlay keeps its size of 0, and so takes the old notice away. */
static int make_notice(struct session *session, const struct options *options,
                       struct overlay *overlay, struct error *error)
{
    const bool has_picture = !isnan(options->bar) || options->icon.font;
    const bool has_text = options->strings.count || !has_picture;
    struct text text = {0};
    if (has_text && strings_read(session, &options->decoding, options->strings.words, &text, error))
        return error->status;
    int status = 0;
    if (has_picture || text_has_ink(&text, 0))
        status = draw_notice(session, options, &text, overlay, error);
    text_free(&text);
    return status;
}

/* The time counts from when the notice is on the glass, which is by the second step. */
static int step(struct task *task, struct error *error)
{
    struct notice_task *waiting = (struct notice_task *)task;
    const struct showing *showing = &waiting->showing;
    if (!waiting->shown && !task->done) {
        waiting->shown = true;
        task->due = 0;
        return session_edit(task->session, show, showing, sizeof *showing, error);
    }
    if (!waiting->until)
        waiting->until = clock_now() + showing->time;
    if (!task->done && clock_now() < waiting->until) {
        task->due = waiting->until;
        return 0;
    }
    task->done = true;
    return session_edit(task->session, withdraw, &showing->notice.made, sizeof(int64_t), error);
}

static int take_away(struct session *session, const struct options *options, struct error *error)
{
    if (options->strings.count || !isnan(options->bar) || options->icon.font ||
        options->time != NO_DURATION)
        return FAIL(error, EX_USAGE, "--off: takes no text, --bar, --icon or --time");
    const struct showing nothing = {0};
    return session_edit(session, show, &nothing, sizeof nothing, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->off)
        return take_away(session, options, error);
    struct notice_task waiting = {.task = {.session = session, .step = step, .hear = task_leave}};
    struct showing *showing = &waiting.showing;
    showing->time = options->time == NO_DURATION ? USUAL_TIME : options->time;
    if (showing->time && session->batching)
        return FAIL(error, EX_USAGE, "notify: waits, so in a batch it needs --time 0 or --off");
    if (make_notice(session, options, &showing->notice, error))
        return error->status;
    showing->notice.made = clock_now();
    if (showing->time)
        return loop_run(&waiting.task, error);
    return session_edit(session, show, showing, sizeof *showing, error);
}

static bool ignores(const struct call *call, const char *option)
{
    return strcmp(option, "size") == 0 && call_value(call, "off");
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
    .ignores = ignores,
    .run = run,
};
