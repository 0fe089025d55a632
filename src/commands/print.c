/* print: replaces all text, once or as lines arrive. */
#include "cli/loop.h"
#include "options/rows.h"

static const struct option_spec follow = {
    "follow", .doc = "Show lines as they arrive, scrolling like a terminal"};

struct follower {
    struct task task;
    const struct call *call;
    struct string_stream stream;
    size_t shown; /* lines */
    int used;     /* rows of the panel */
};

struct feed {
    bool first;
    int rows; /* to move up by */
    struct page page;
};

/* What others have written moves up with the rest, as on a terminal. */
static void apply_feed(struct plan *plan, const void *data)
{
    const struct feed *feed = data;
    struct scene *scene = plan_edit(plan);
    if (feed->first)
        scene_clear_text(scene);
    scene_feed(scene, feed->rows);
    scene_write(scene, &feed->page);
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    return strings_take(&((struct follower *)task)->stream, bytes, size, error);
}

/* Lines that came faster than the panel shows them are never even decoded. */
static int set_new_lines(struct follower *follower, struct buffer *cells, struct error *error)
{
    struct session *session = follower->task.session;
    const size_t rows = (size_t)session->geometry->rows, count = follower->stream.tail.count;
    const struct strip strip = {session->geometry->columns,
                                call_option(follower->call, &no_wrap_option),
                                rows * (size_t)session->geometry->columns};
    for (size_t i = count - MIN(count - follower->shown, rows); i < count; i++) {
        struct text text;
        if (strings_line(session, follower->call, &follower->stream, i, &text, error))
            return error->status;
        set_strip(&session->repertoire, &text, &strip, cells);
        text_free(&text);
    }
    follower->shown = count;
    return strings_check(session, follower->call, error);
}

static int feed_rows(struct follower *follower, const struct buffer *strip, struct error *error)
{
    const struct geometry *geometry = follower->task.session->geometry;
    const int columns = geometry->columns, rows = geometry->rows;
    const struct cell *cells = strip->data;
    const int count = (int)(strip->size / sizeof *cells), added = MIN(count / columns, rows);
    struct feed feed = {.first = !follower->used, .rows = MAX(follower->used + added - rows, 0)};
    for (int i = 0; i < added * columns; i++) {
        const struct position at = {follower->used - feed.rows + i / columns, i % columns};
        page_put(&feed.page, geometry_cell(geometry, at), cells[count - added * columns + i]);
    }
    follower->used += added - feed.rows;
    return session_edit(follower->task.session, apply_feed, &feed, sizeof feed, error);
}

static int step(struct task *task, struct error *error)
{
    struct buffer cells = {0};
    int status = set_new_lines((struct follower *)task, &cells, error);
    if (!status && cells.size)
        status = feed_rows((struct follower *)task, &cells, error);
    buffer_free(&cells);
    return status;
}

static int follow_input(struct session *session, const struct call *call, struct error *error)
{
    if (session->batching)
        return FAIL(error, EX_USAGE, "--follow: cannot be part of a batch");
    if (call->count || call_option(call, &align_option))
        return FAIL(error, EX_USAGE,
                    "--follow: reads standard input, and takes neither rows nor --align");
    struct follower follower = {{session, step, NEVER, .take = take}, .call = call};
    follower.task.input = &follower.stream.reader;
    int status = strings_open(session, call, &follower.stream, error);
    if (!status)
        status = loop_run(&follower.task, error);
    strings_close(&follower.stream);
    return status;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    if (call_option(call, &follow))
        return follow_input(session, call, error);
    struct draft draft = {0};
    for (int cell = 0; cell < CELLS; cell++)
        page_put(&draft.page, cell, BLANK_CELL);
    if (rows_begin(call, &draft, error) ||
        (!call->count && rows_add(session, call, NULL, 0, &draft, error)))
        return error->status;
    /* Each argument has its row, so only the last may wrap. */
    for (int i = 0; i < call->count; i++) {
        draft.layout.one_row = i + 1 < call->count;
        if (rows_add(session, call, call->args + i, 1, &draft, error))
            return error->status;
    }
    return rows_show(session, call, &draft, error);
}

const struct command print_command = {
    .name = "print",
    .group = GROUP_TEXT,
    .args = "[ROW...]",
    .summary = "Replace all text with the arguments, or standard input",
    .example = "lcd print \"温度 25℃\" \"湿度 60%\"",
    .options = OPTIONS(&follow, &align_option, &no_wrap_option, &decoding_options),
    .run = run,
};
