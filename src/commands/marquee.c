/* marquee: runs a text that is too long through a row. */
#include "cli/loop.h"
#include "cli/values.h"
#include "options/strings.h"

static const struct option_spec speed = {"speed", "N", .doc = "Columns a second (default: 4)"};
static const struct option_spec count = {"count", "N",
                                         .doc = "Stop after N passes (default: never)"};

enum { MAX_CHARACTERS = 4096, MAX_PASSES = 1000000, GAP = 4 };

struct marquee {
    struct task task;
    int row, passes; /* 0 passes for ever */
    double speed;
    const struct cell *cells; /* a loop */
    int count;
    int first;
    int64_t passed, due;
};

static int step(struct task *task, struct error *error)
{
    struct marquee *marquee = (struct marquee *)task;
    const struct geometry *geometry = task->session->geometry;
    struct page page = {0};
    for (int column = 0; column < geometry->columns; column++) {
        const struct cell *cell = &marquee->cells[(marquee->first + column) % marquee->count];
        const bool halved = cell->wide && (column | 1) == geometry->columns;
        page_put(&page, geometry_cell(geometry, (struct position){marquee->row, column}),
                 halved ? BLANK_CELL : *cell);
    }
    /* A wide character can stand only on a word, and so moves by two columns. */
    int stride = 1;
    for (int i = 0; i < marquee->count; i++)
        stride = marquee->cells[i].wide ? 2 : stride;
    task->done = marquee->passes && marquee->passed == marquee->passes;
    task->due = marquee->due =
        MAX(marquee->due + (int64_t)(stride * (double)SECOND / marquee->speed), clock_now());
    marquee->first = (marquee->first + stride) % marquee->count;
    marquee->passed += !marquee->first;
    return strings_show(task->session, &page, error);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct marquee marquee = {{session, .step = step}, .speed = 4, .due = clock_now()};
    struct text text;
    if (parse_row(call->args[0], session->geometry, &marquee.row, error) ||
        call_real(call, &speed, 0.1, 1000, &marquee.speed, error) ||
        call_number(call, &count, 1, MAX_PASSES, &marquee.passes, error) ||
        strings_read(session, call, call->args + 1, call->count - 1, &text, error))
        return error->status;

    struct buffer cells = {0};
    int status = 0;
    if (text.count > MAX_CHARACTERS)
        status = FAIL(error, EX_DATAERR, "marquee: more than the limit of %d characters",
                      MAX_CHARACTERS);
    else
        set_strip(&session->repertoire, &text, &(struct strip){0}, &cells);
    text_free(&text);
    /* A gap parts the end from the start. The loop's length is even, and no less than the row's. */
    marquee.count = (int)(cells.size / sizeof(struct cell)) + GAP;
    marquee.count = (MAX(marquee.count, session->geometry->columns) + 1) / 2 * 2;
    while (cells.size < (size_t)marquee.count * sizeof(struct cell))
        buffer_add(&cells, &BLANK_CELL, sizeof(struct cell));
    marquee.cells = cells.data;
    if (!status)
        status = strings_check(session, call, error);
    if (!status)
        status = loop_run(&marquee.task, error);
    buffer_free(&cells);
    return status;
}

const struct command marquee_command = {
    .name = "marquee",
    .group = GROUP_TEXT,
    .args = "ROW STRING...",
    .summary = "Run long text through one row",
    .example = "lcd marquee --count 1 --speed 20 4 \"白日依山尽，黄河入海流\"",
    .options = OPTIONS(&speed, &count, &decoding_options),
    .text_follows = strings_follow_first,
    .alone = true,
    .run = run,
};
