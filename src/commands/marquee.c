/* marquee: runs a text that is too long through a row, or dot by dot through a box. */
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "render/text/scroller.h"
#include "session/loop.h"

#include <math.h>

enum { MAX_CHARACTERS = 4096, MAX_PASSES = 1000000, GAP_COLUMNS = 4, ENDLESS = 1 << 24 };
enum { USUAL_COLUMNS_A_SECOND = 4, USUAL_DOTS_A_SECOND = 20 };

struct options {
    double speed;
    int passes; /* 0 for ever */
    struct decoding_options decoding;
    int row;
    struct word_list strings;

    /* In place of a row. */
    struct box box;
    struct type_options type;
    enum align align;
    bool invert;
};

static const struct option_spec option_table[] = {
    {
        .name = "speed",
        AS_REAL(struct options, speed, 0.1, 1000),
        .doc = "Columns a second (default: 4), or in a box dots (default: 20)",
    },
    {
        .name = "count",
        AS_INTEGER(struct options, passes, 1, MAX_PASSES),
        .doc = "Stop after N passes (default: never)",
    },
    {DECODING_GROUP(struct options, decoding)},
    {BOX_GROUP(struct options, box)},
    {FITTING_TYPE_GROUP(struct options, type), .since = 2},
    {ALIGN_GROUP(struct options, align), .since = 2},
    {
        .name = "invert",
        AS_SWITCH(struct options, invert),
        .since = 2,
        .doc = "Fill the box, and leave the text out",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_ROW(struct options, row), .optional = true, .unless = "box", .ends_options = true},
    {AS_WORDS(struct options, strings), .optional = true},
    {0},
};

struct marquee {
    struct task task;
    const struct options *options;

    int period; /* of one pass, in columns for a row and dots for a box; 0 if the text stands still
                 */
    int stride; /* of one step */

    bool started;
    int64_t moved;
    int64_t next_step;

    /* The text: in a row, or in a box. */
    struct buffer cells; /* and a gap after them */
    int length;          /* less that gap */
    bool leftward;       /* it is read from the right, and so moves to the right */
    struct text_style opened;
    struct scroller scroller;

    /* If it comes from standard input. */
    struct string_stream stream;
    struct buffer line; /* that the run was made of */
    size_t changes;
};

static int draw_cells(struct marquee *marquee, int64_t moved, struct error *error)
{
    const struct geometry *geometry = marquee->task.session->geometry;
    const struct cell *cells = marquee->cells.data;
    const int distance = (int)(moved % marquee->period);
    const int hidden = MAX(marquee->length - geometry->columns, 0);
    const int right_end = divide_up(hidden, marquee->stride) * marquee->stride;
    const int first = wrap(marquee->leftward ? right_end - distance : distance, marquee->period);
    struct text_patch patch = {0};
    for (int column = 0; column < geometry->columns; column++) {
        const struct cell *cell = &cells[(first + column) % marquee->period];
        const bool halved = cell->wide && geometry_is_half_word(geometry, column);
        const struct position at = {.row = marquee->options->row, .column = column};
        text_patch_put(&patch, geometry_cell(geometry, at), halved ? BLANK_CELL : *cell);
    }
    return strings_show(marquee->task.session, &patch, error);
}

static int draw_dots(struct marquee *marquee, int64_t moved, struct error *error)
{
    const struct options *options = marquee->options;
    struct canvas ink;
    canvas_init(&ink, options->box.rect.size);
    const struct scroller *scroller = &marquee->scroller;
    if (marquee->period) {
        scroller_draw(scroller, moved, &ink);
    } else {
        const int left = align_offset(options->align, ink.size.width - scroller->run.width);
        run_draw(&scroller->run, &scroller->style, (struct point){left, 0}, &ink);
    }
    strings_check_type(marquee->task.session);
    if (options->invert)
        canvas_invert(&ink, canvas_rect(&ink));
    return box_show(marquee->task.session, options->box.rect, &ink, error);
}

/* Shows the text as it stands once it has moved so far. */
static int draw(struct marquee *marquee, int64_t moved, struct error *error)
{
    if (marquee->options->box.given)
        return draw_dots(marquee, moved, error);
    return draw_cells(marquee, moved, error);
}

static void set_cells(struct marquee *marquee, const struct text *text)
{
    struct session *session = marquee->task.session;
    set_strip(&session->fonts, text, &(struct strip){0}, &marquee->cells);
    marquee->length = (int)BUFFER_COUNT(&marquee->cells, struct cell);
    /* A wide character can stand only on a word, so it moves by two, in a loop of even length. */
    marquee->period =
        2 * divide_up(MAX(marquee->length + GAP_COLUMNS, session->geometry->columns), 2);
    const struct cell *cells = marquee->cells.data;
    for (int i = 0; i < marquee->length; i++)
        if (cells[i].wide)
            marquee->stride = 2;
    for (int i = marquee->length; i < marquee->period; i++)
        buffer_add(&marquee->cells, &BLANK_CELL, sizeof(struct cell));
}

static int set_run(struct marquee *marquee, struct text *text, struct error *error)
{
    const struct options *options = marquee->options;
    const struct size box = options->box.rect.size;
    text_join_lines(text);
    if (text_style_prepare(marquee->task.session, &marquee->opened, text, WRAP_NONE, error))
        return error->status;
    const struct box_layout layout = {.wrap = WRAP_NONE};
    struct scroller *scroller = &marquee->scroller;
    scroller->style = text_style_for(&marquee->opened, &options->type, text, &layout,
                                     (struct size){ENDLESS, box.height});
    scroller->place = (struct rect){.size = box};
    scroller->leftward = marquee->leftward;
    run_free(&scroller->run);
    run_set(&scroller->run, &scroller->style, text, 0, text->count);
    marquee->period = scroller->run.width > box.width ? scroller_period(scroller) : 0;
    return 0;
}

/* Starts anew, with that text. */
static int set_text(struct marquee *marquee, struct text *text, struct error *error)
{
    if (text->count > MAX_CHARACTERS)
        return FAIL(error, EX_DATAERR, "marquee: more than the limit of %d characters",
                    MAX_CHARACTERS);
    marquee->leftward = text->count && text->chars->leftward;
    marquee->started = false;
    marquee->moved = 0;
    if (!marquee->options->box.given)
        set_cells(marquee, text);
    else if (set_run(marquee, text, error))
        return error->status;
    return strings_check(marquee->task.session, &marquee->options->decoding, error);
}

/* A player that is asked every second repeats its title, which must not start it anew. */
static int take_newest_line(struct marquee *marquee, struct error *error)
{
    const struct tail *tail = &marquee->stream.tail;
    const struct buffer *line = &tail_line(tail, tail->count - 1)->bytes;
    const bool is_repeated = marquee->changes && buffers_equal(line, &marquee->line);
    marquee->changes = tail->changes;
    if (is_repeated)
        return 0;
    buffer_truncate(&marquee->line, 0);
    buffer_add(&marquee->line, line->data, line->size);
    struct text text;
    if (strings_line(marquee->task.session, &marquee->stream, tail->count - 1, &text, error))
        return error->status;
    if (text.count > MAX_CHARACTERS) {
        strings_warn_cut(marquee->task.session);
        text.count = MAX_CHARACTERS;
    }
    const int status = set_text(marquee, &text, error);
    text_free(&text);
    return status;
}

/* The time from one step to the next. */
static int64_t step_time(const struct marquee *marquee)
{
    const struct options *options = marquee->options;
    const double usual = options->box.given ? USUAL_DOTS_A_SECOND : USUAL_COLUMNS_A_SECOND;
    const double speed = isnan(options->speed) ? usual : options->speed;
    return (int64_t)(marquee->stride * (double)SECOND / speed);
}

/* Dots keep their speed on a slow bus, by skipping some; columns are all shown. */
static void move_on(struct marquee *marquee)
{
    const int64_t now = clock_now();
    const int64_t period = step_time(marquee);
    if (!marquee->started) {
        marquee->started = true;
        marquee->next_step = now + period;
        return;
    }
    if (now < marquee->next_step)
        return;
    /* The first step is late only because the panel had to be started. */
    const bool may_skip = marquee->options->box.given && marquee->moved;
    const int64_t steps = may_skip ? 1 + (now - marquee->next_step) / period : 1;
    marquee->moved += steps * marquee->stride;
    marquee->next_step = MAX(marquee->next_step + steps * period, now);
}

static bool is_at_rest(const struct marquee *marquee)
{
    if (marquee->task.done || !marquee->period)
        return true;
    const int passes = marquee->options->passes;
    return passes && marquee->moved / marquee->period >= passes;
}

static int step(struct task *task, struct error *error)
{
    struct marquee *marquee = (struct marquee *)task;
    if (marquee->changes != marquee->stream.tail.changes && take_newest_line(marquee, error))
        return error->status;
    const bool awaits_first_line = task->take && !marquee->changes;
    if (awaits_first_line)
        return 0;
    move_on(marquee);
    if (!is_at_rest(marquee)) {
        task->due = marquee->next_step;
        return draw(marquee, marquee->moved, error);
    }
    if (!task->input)
        task->done = true;
    return draw(marquee, 0, error);
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    return strings_take(&((struct marquee *)task)->stream, bytes, size, error);
}

static int check_row_options(const struct options *options, struct error *error)
{
    if (type_is_given(&options->type) || options->invert || options->align != ALIGN_UNSAID)
        return FAIL(error, EX_USAGE,
                    "--font, --size, --align and --invert: need --box, in place of ROW");
    if (!options->strings.count)
        return FAIL(error, EX_USAGE,
                    "marquee: too few arguments; usage: lcd marquee ROW STRING...");
    return 0;
}

static int open_text(struct marquee *marquee, struct error *error)
{
    struct session *session = marquee->task.session;
    const struct options *options = marquee->options;
    if (!options->strings.count) {
        marquee->task.take = take;
        marquee->task.input = &marquee->stream.reader;
        return strings_open(session, &options->decoding, &marquee->stream, error);
    }
    struct text text;
    if (strings_read(session, &options->decoding, options->strings.words, &text, error))
        return error->status;
    const int status = set_text(marquee, &text, error);
    text_free(&text);
    return status;
}

static struct rect place_of(const struct geometry *geometry, const struct options *options)
{
    if (options->box.given)
        return options->box.rect;
    return rect_make(0, options->row * CELL_HEIGHT, geometry->size.width, CELL_HEIGHT);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct marquee marquee = {
        .task = {.session = session, .step = step, .hear = task_leave},
        .options = options,
        .stride = 1,
    };
    int status = options->box.given
                     ? text_style_open(session, &options->type, &marquee.opened, error)
                     : check_row_options(options, error);
    if (!status)
        status = open_text(&marquee, error);
    session_claim(session, place_of(session->geometry, options), true);
    if (!status)
        status = loop_run(&marquee.task, error);
    strings_close(&marquee.stream);
    run_free(&marquee.scroller.run);
    buffer_free(&marquee.cells);
    buffer_free(&marquee.line);
    return status;
}

static bool has_text(const struct call *call)
{
    return call_value(call, "box") || call->arguments.count > 1;
}

const struct command marquee_command = {
    .name = "marquee",
    .known_as = WORDS("ticker"),
    .group = GROUP_TEXT,
    .summary = "Run long text through one row, or a box",
    .example = "lcd marquee --count 1 --speed 100 --box 0,48,128x16 \"白日依山尽，黄河入海流\"",
    .details =
        "With --box there is no ROW; and with no STRING, each line of input replaces the text.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .may_accept = has_text,
    .run = run,
};
