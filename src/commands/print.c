/* print: replaces all text, or all in a box; once, or as lines arrive. */
#include "session/box.h"
#include "session/lettering.h"
#include "session/loop.h"
#include "session/rows.h"

static const struct option_spec follow = {
    .name = "follow", .doc = "Show lines as they arrive, scrolling like a terminal"};
static const struct option_spec clear = {.name = "clear", .doc = "Do what 'clear' does first"};
static const struct option_spec valign = {
    .name = "valign", .value = "top|middle|bottom", .doc = "Where in the box the text stands"};
static const struct option_spec invert = {.name = "invert",
                                          .doc = "Fill the box, and leave the text out"};

struct printer {
    struct task task;
    const struct call *call;
    struct box_layout layout;

    /* In dots, if `drawn`. */
    bool drawn;
    struct rect box;
    struct lettering lettering;

    /* With --follow: how the stream stood when it was last shown, and what that took. */
    struct string_stream stream;
    size_t changes, lines;
    bool was_passing;
    int used, passing; /* rows of cells in all, and of a line that is to be replaced */
    struct text shown; /* in dots */
};

/* `first` gets the first item that shows. */
static int draw(struct printer *printer, struct text *text, size_t *first, struct error *error)
{
    struct session *session = printer->task.session;
    struct canvas ink;
    if (lettering_prepare(session, printer->call, &printer->lettering, text, printer->layout.wrap,
                          printer->box.size, error))
        return error->status;
    canvas_init(&ink, printer->box.size);
    const struct box_result result = set_box(&printer->lettering, text, &printer->layout, &ink);
    *first = result.first;
    if (call_option(printer->call, &invert))
        canvas_invert(&ink, canvas_rect(&ink));
    if (strings_check(session, printer->call, error))
        return error->status;
    strings_note_cut(session, printer->call, result.cut && printer->box.size.width);
    return box_show(session, printer->box, &ink, error);
}

static int print_dots(struct printer *printer, struct error *error)
{
    const struct call *call = printer->call;
    struct text text = {0};
    struct text line;
    int status = 0;
    for (int i = 0; i < MAX(call->count, 1) && !status; i++) {
        status = strings_read(printer->task.session, call, call->args + i, call->count > 0, &line,
                              error);
        text_add_line(&text, &line);
        text_free(&line);
    }
    if (!status)
        status = draw(printer, &text, &(size_t){0}, error);
    text_free(&text);
    return status;
}

static int print_cells(struct session *session, const struct call *call, struct error *error)
{
    struct draft draft = {0};
    for (int cell = 0; cell < CELLS; cell++)
        page_put(&draft.page, cell, BLANK_CELL);
    if (rows_begin(call, &draft, error))
        return error->status;
    draft.layout.bottom = session->geometry->rows;
    for (int i = 0; i < MAX(call->count, 1); i++) {
        /* Each argument has its row, so unless asked, only the last may wrap. */
        draft.layout.one_row = i + 1 < call->count && !call_option(call, &wrap_option);
        if (rows_add(session, call, call->args + i, call->count > 0, &draft, error))
            return error->status;
    }
    return rows_show(session, call, &draft, error);
}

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

static int feed_rows(struct printer *printer, const struct buffer *strip, struct error *error)
{
    const struct geometry *geometry = printer->task.session->geometry;
    const int columns = geometry->columns;
    const int rows = geometry->rows;
    const struct cell *cells = strip->data;
    const int count = (int)(strip->size / sizeof *cells);
    const int added = MIN(count / columns, rows);
    const int top = printer->used - printer->passing;
    struct feed feed = {.first = !printer->used, .rows = MAX(top + added - rows, 0)};
    for (int i = 0; i < MAX(added, printer->passing) * columns; i++) {
        const struct position at = {.row = top - feed.rows + i / columns, .column = i % columns};
        page_put(&feed.page, geometry_cell(geometry, at),
                 cells && i < added * columns ? cells[count - added * columns + i] : BLANK_CELL);
    }
    printer->used = top + added - feed.rows;
    return session_edit(printer->task.session, apply_feed, &feed, sizeof feed, error);
}

static int follow_in_cells(struct printer *printer, size_t from, size_t to, struct error *error)
{
    struct session *session = printer->task.session;
    const int rows = session->geometry->rows;
    const int columns = session->geometry->columns;
    const struct strip strip = {
        .columns = columns, .wrap = printer->layout.wrap, .keep = (size_t)(rows * columns)};
    struct buffer cells = {0};
    int status = 0;
    int last_rows = 0;
    for (size_t i = to - MIN(to - from, (size_t)rows); i < to && !status; i++) {
        struct text text;
        if (!(status = strings_line(session, printer->call, &printer->stream, i, &text, error)) &&
            strip.wrap == WRAP_WORDS)
            status = text_find_breaks(&text, error);
        last_rows = set_strip(&session->repertoire, &text, &strip, &cells);
        text_free(&text);
    }
    if (!status && !(status = strings_check(session, printer->call, error)))
        status = feed_rows(printer, &cells, error);
    printer->passing = MIN(last_rows, rows);
    buffer_free(&cells);
    return status;
}

/* The newest line is shown from its start. A size that fits is found for that line alone. */
static int follow_in_dots(struct printer *printer, size_t from, size_t to, struct error *error)
{
    struct text *shown = &printer->shown;
    const size_t most = lettering_is_fitted(printer->call) ? 1 : TAIL_LINES;
    if (to - from >= most)
        shown->count = 0;
    for (size_t i = to - MIN(to - from, most); i < to; i++) {
        struct text line;
        if (strings_line(printer->task.session, printer->call, &printer->stream, i, &line, error))
            return error->status;
        if (shown->count > TEXT_LIMIT / 4) /* far more than a box can show */
            text_drop(shown, shown->count - TEXT_LIMIT / 8);
        printer->layout.old = shown->count;
        text_add_line(shown, &line);
        text_free(&line);
    }
    size_t first = 0;
    const int status = draw(printer, shown, &first, error);
    text_drop(shown, first);
    printer->layout.old -= first;
    return status;
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    return strings_take(&((struct printer *)task)->stream, bytes, size, error);
}

/* Lines that came faster than the panel shows them are never even decoded. */
static int step(struct task *task, struct error *error)
{
    struct printer *printer = (struct printer *)task;
    const struct tail *tail = &printer->stream.tail;
    if (tail->changes == printer->changes)
        return 0;
    /* A line that ended in a lone CR is set anew, whether it was replaced or a LF followed. */
    const size_t from = printer->lines - printer->was_passing;
    if (!printer->was_passing)
        printer->passing = 0;
    else
        printer->shown.count = printer->layout.old;
    printer->changes = tail->changes;
    printer->lines = tail->count;
    printer->was_passing = tail->passing;
    return (printer->drawn ? follow_in_dots : follow_in_cells)(printer, from, tail->count, error);
}

static int follow_input(struct printer *printer, struct error *error)
{
    const struct call *call = printer->call;
    if (printer->task.session->batching)
        return FAIL(error, EX_USAGE, "--follow: cannot be part of a batch");
    if (call->count || (call_option(call, &align_option) && !printer->drawn))
        return FAIL(
            error, EX_USAGE,
            "--follow: reads standard input, and takes neither rows nor, without --box, --align");
    if (session_show(printer->task.session, error)) /* --clear does not wait for input */
        return error->status;
    printer->task.input = &printer->stream.reader;
    int status = strings_open(printer->task.session, call, &printer->stream, error);
    if (!status)
        status = loop_run(&printer->task, error);
    strings_close(&printer->stream);
    text_free(&printer->shown);
    return status;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct printer printer = {
        .task = {.session = session, .step = step, .due = NEVER, .take = take}, .call = call};
    struct box_layout *layout = &printer.layout;
    int place = VALIGN_TOP;
    printer.drawn = call_option(call, &box_option) || call_option(call, &font_option) ||
                    call_option(call, &fitting_size_option) || call_option(call, &valign) ||
                    call_option(call, &invert);
    layout->wrap = printer.drawn ? WRAP_WORDS : WRAP_CHARACTERS;
    if (rows_read_options(call, &layout->align, &layout->wrap, error) ||
        call_choice(call, &valign, &place, error) ||
        (printer.drawn && (box_read(session, call, &printer.box, error) ||
                           lettering_read(session, call, NULL, &printer.lettering, error))) ||
        (call_option(call, &clear) && box_clear_all(session, error)))
        return error->status;
    layout->valign = place;
    if (call_option(call, &follow))
        return follow_input(&printer, error);
    return printer.drawn ? print_dots(&printer, error) : print_cells(session, call, error);
}

const struct command print_command = {
    .name = "print",
    .known_as = "echo|write|message|say|cat",
    .group = GROUP_TEXT,
    .args = "[ROW...]",
    .summary = "Replace all text, or a box, with the arguments or standard input",
    .example = "lcd print --box 0,16,128x32 --size fit --align center \"23.5°C\"",
    .details = "With --box, --font, --size, --valign or --invert the text is drawn in dots.",
    .options = OPTIONS(&follow, &align_option, &no_wrap_option, &decoding_options,
                       SINCE(2, &wrap_option, &clear, &box_option, &font_option,
                             &fitting_size_option, &valign, &invert)),
    .run = run,
};
