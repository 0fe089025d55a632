/* marquee: runs a text that is too long through a row, or dot by dot through a box. */
#include "cli/values.h"
#include "session/box.h"
#include "session/lettering.h"
#include "session/loop.h"
#include "session/rows.h"

#include <limits.h>

static const struct option_spec speed = {
    .name = "speed",
    .value = "N",
    .doc = "Columns a second (default: 4), or in a box dots (default: 20)"};
static const struct option_spec count = {
    .name = "count", .value = "N", .doc = "Stop after N passes (default: never)"};
static const struct option_spec invert = {.name = "invert",
                                          .doc = "Fill the box, and leave the text out"};

enum { MAX_CHARACTERS = 4096, MAX_PASSES = 1000000, GAP_COLUMNS = 4, ENDLESS = 1 << 24 };

/* Lengths are in columns for a row, and in dots for a box. */
struct marquee {
    struct task task;
    const struct call *call;
    int (*draw)(struct marquee *marquee, int first, struct error *error);
    int passes; /* 0 for ever */
    double speed;

    /* The text and a gap make a loop, unless the text stands still. */
    int length, loop, stride, window;
    bool leftward; /* it is read from the right, and so moves to the right */
    int64_t moved, due;

    int row;
    struct buffer cells;

    struct rect box;
    enum align align;
    struct lettering lettering;
    struct run run;
    struct string_stream stream;
    struct buffer line; /* that the run was made of */
    size_t changes;
};

static int draw_cells(struct marquee *marquee, int first, struct error *error)
{
    const struct geometry *geometry = marquee->task.session->geometry;
    const struct cell *cells = marquee->cells.data;
    struct page page = {0};
    for (int column = 0; column < geometry->columns; column++) {
        const struct cell *cell = &cells[(first + column) % marquee->loop];
        const bool halved = cell->wide && (column | 1) == geometry->columns;
        page_put(&page,
                 geometry_cell(geometry, (struct position){.row = marquee->row, .column = column}),
                 halved ? BLANK_CELL : *cell);
    }
    return strings_show(marquee->task.session, &page, error);
}

static int draw_dots(struct marquee *marquee, int first, struct error *error)
{
    struct canvas ink;
    canvas_init(&ink, marquee->box.size);
    const int left =
        marquee->loop ? -first : (marquee->window - marquee->length) * (int)marquee->align / 2;
    run_draw(&marquee->run, &marquee->lettering, (struct point){left, 0}, &ink);
    if (marquee->loop)
        run_draw(&marquee->run, &marquee->lettering, (struct point){left + marquee->loop, 0}, &ink);
    if (call_option(marquee->call, &invert))
        canvas_invert(&ink, canvas_rect(&ink));
    return box_show(marquee->task.session, marquee->box, &ink, error);
}

static void set_cells(struct marquee *marquee, const struct text *text)
{
    struct session *session = marquee->task.session;
    struct buffer *cells = &marquee->cells;
    set_strip(&session->repertoire, text, &(struct strip){0}, cells);
    marquee->window = session->geometry->columns;
    marquee->length = (int)(cells->size / sizeof(struct cell));
    /* A wide character can stand only on a word, so it moves by two, in a loop of even length. */
    marquee->loop = (MAX(marquee->length + GAP_COLUMNS, marquee->window) + 1) / 2 * 2;
    for (int i = 0; i < marquee->length; i++)
        marquee->stride = ((struct cell *)cells->data)[i].wide ? 2 : marquee->stride;
    for (int i = marquee->length; i < marquee->loop; i++)
        buffer_add(cells, &BLANK_CELL, sizeof(struct cell));
}

static int set_run(struct marquee *marquee, struct text *text, struct error *error)
{
    while (text->count && text->items[text->count - 1].character == '\n')
        text->count--;
    for (size_t i = 0; i < text->count; i++)
        text->items[i].character =
            text->items[i].character == '\n' ? ' ' : text->items[i].character;
    if (lettering_prepare(marquee->task.session, marquee->call, &marquee->lettering, text,
                          WRAP_NONE, (struct size){ENDLESS, marquee->box.size.height}, error))
        return error->status;
    run_free(&marquee->run);
    run_set(&marquee->run, &marquee->lettering, text, 0, text->count);
    marquee->window = marquee->box.size.width;
    marquee->length = marquee->run.width;
    marquee->loop =
        marquee->length > marquee->window ? marquee->length + 2 * marquee->run.height : 0;
    return 0;
}

/* Starts the text anew, and frees it. */
static int set_text(struct marquee *marquee, struct text *text, struct error *error)
{
    int status = 0;
    marquee->leftward = text->count && text->items->leftward;
    marquee->moved = marquee->due = 0;
    if (text->count > MAX_CHARACTERS)
        status = FAIL(error, EX_DATAERR, "marquee: more than the limit of %d characters",
                      MAX_CHARACTERS);
    else if (marquee->draw == draw_dots)
        status = set_run(marquee, text, error);
    else
        set_cells(marquee, text);
    text_free(text);
    return status ? status : strings_check(marquee->task.session, marquee->call, error);
}

/* A player that is asked every second repeats its title, which must not start it anew. */
static int take_newest_line(struct marquee *marquee, struct error *error)
{
    const struct tail *tail = &marquee->stream.tail;
    const struct buffer *line = &tail_line(tail, tail->count - 1)->bytes;
    const bool same = marquee->changes && line->size == marquee->line.size &&
                      memcmp(buffer_text(line), buffer_text(&marquee->line), line->size) == 0;
    marquee->changes = tail->changes;
    if (same)
        return 0;
    buffer_truncate(&marquee->line, 0);
    buffer_add(&marquee->line, line->data, line->size);
    struct text text;
    if (strings_line(marquee->task.session, marquee->call, &marquee->stream, tail->count - 1, &text,
                     error))
        return error->status;
    strings_note_cut(marquee->task.session, marquee->call, text.count > MAX_CHARACTERS);
    text.count = MIN(text.count, MAX_CHARACTERS);
    return set_text(marquee, &text, error);
}

/* Dots keep their speed on a slow bus, by skipping some; columns are all shown. */
static void move_on(struct marquee *marquee)
{
    const int64_t now = clock_now();
    const int64_t period = (int64_t)(marquee->stride * (double)SECOND / marquee->speed);
    if (now < marquee->due)
        return;
    const bool skips = marquee->draw == draw_dots && marquee->moved;
    const int64_t steps = !marquee->due ? 0 : skips ? 1 + (now - marquee->due) / period : 1;
    marquee->moved += steps * marquee->stride;
    marquee->due = steps ? MAX(marquee->due + steps * period, now) : now + period;
}

static int step(struct task *task, struct error *error)
{
    struct marquee *marquee = (struct marquee *)task;
    if (marquee->changes != marquee->stream.tail.changes && take_newest_line(marquee, error))
        return error->status;
    if (task->take && !marquee->changes)
        return 0;
    move_on(marquee);
    const bool rests = task->done || !marquee->loop ||
                       (marquee->passes && marquee->moved / marquee->loop >= marquee->passes);
    task->done |= rests && !task->input;
    task->due = rests ? NEVER : marquee->due;
    if (!marquee->loop)
        return marquee->draw(marquee, 0, error);
    const int moved = rests ? 0 : (int)(marquee->moved % marquee->loop);
    const int stride = marquee->stride;
    const int start = (MAX(marquee->length - marquee->window, 0) + stride - 1) / stride * stride;
    return marquee->draw(marquee, wrap(marquee->leftward ? start - moved : moved, marquee->loop),
                         error);
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    return strings_take(&((struct marquee *)task)->stream, bytes, size, error);
}

static int read_options(struct marquee *marquee, struct error *error)
{
    const struct call *call = marquee->call;
    struct session *session = marquee->task.session;
    if (call_real(call, &speed, 0.1, 1000, &marquee->speed, error) ||
        call_number(call, &count, 1, MAX_PASSES, &marquee->passes, error))
        return error->status;
    if (marquee->draw == draw_dots) {
        if (box_read(session, call, &marquee->box, error) ||
            rows_read_options(call, &marquee->align, &(enum wrap){WRAP_NONE}, error))
            return error->status;
        return lettering_read(session, call, NULL, &marquee->lettering, error);
    }
    if (call_option(call, &font_option) || call_option(call, &fitting_size_option) ||
        call_option(call, &invert) || call_option(call, &align_option))
        return FAIL(error, EX_USAGE,
                    "--font, --size, --align and --invert: need --box, in place of ROW");
    if (call_check_count(call, 0, "ROW STRING...", error))
        return error->status;
    return parse_row(call->args[0], session->geometry, &marquee->row, error);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    const bool boxed = call_option(call, &box_option);
    struct marquee marquee = {.task = {.session = session, .step = step, .hear = task_leave},
                              .call = call,
                              .draw = boxed ? draw_dots : draw_cells,
                              .speed = boxed ? 20 : 4,
                              .stride = 1};
    struct text text;
    int status = read_options(&marquee, error);
    if (!status && !call->count) {
        marquee.task.take = take;
        marquee.task.input = &marquee.stream.reader;
        status = strings_open(session, call, &marquee.stream, error);
    } else if (!status && !(status = strings_read(session, call, call->args + !boxed,
                                                  call->count - !boxed, &text, error))) {
        status = set_text(&marquee, &text, error);
    }
    if (!status)
        status = loop_run(&marquee.task, error);
    strings_close(&marquee.stream);
    run_free(&marquee.run);
    buffer_free(&marquee.cells);
    buffer_free(&marquee.line);
    return status;
}

/* After a ROW, as with `text`. */
static bool text_follows(const struct call *call)
{
    return call->count >= 1 && !call_option(call, &box_option) &&
           parse_number("", *call->args, 0, INT_MAX, &(int){0}, &(struct error){0}) == 0;
}

const struct command marquee_command = {
    .name = "marquee",
    .known_as = "ticker",
    .group = GROUP_TEXT,
    .args = "[ROW] [STRING...]",
    .summary = "Run long text through one row, or a box",
    .example = "lcd marquee --count 1 --speed 100 --box 0,48,128x16 \"白日依山尽，黄河入海流\"",
    .details =
        "With --box there is no ROW; and with no STRING, each line of input replaces the text.",
    .options =
        OPTIONS(&speed, &count, &decoding_options,
                SINCE(2, &box_option, &font_option, &fitting_size_option, &align_option, &invert)),
    .text_follows = text_follows,
    .alone = true,
    .run = run,
};
