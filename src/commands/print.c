/* print: replaces all text, or all in a box; once, or as lines arrive. */
#include "cli/command.h"
#include "cli/groups.h"
#include "session/loop.h"

static const char *const valign_names[] = {
    [VALIGN_TOP] = "top", [VALIGN_MIDDLE] = "middle", [VALIGN_BOTTOM] = "bottom", NULL};

struct options {
    bool follow;
    bool clear;
    struct row_options rows;
    struct decoding_options decoding;
    struct word_list lines;

    /* Any of these has the text drawn in dots, rather than written in the panel's cells. */
    struct box box;
    struct type_options type;
    enum valign valign;
    bool invert;
};

static const struct option_spec option_table[] = {
    {
        .name = "follow",
        AS_SWITCH(struct options, follow),
        .waits = true,
        .doc = "Show lines as they arrive, scrolling like a terminal",
    },
    {ROW_GROUP(struct options, rows)},
    {DECODING_GROUP(struct options, decoding)},
    {
        .name = "clear",
        AS_SWITCH(struct options, clear),
        .since = 2,
        .doc = "Do what 'clear' does first",
    },
    {BOX_GROUP(struct options, box)},
    {FITTING_TYPE_GROUP(struct options, type), .since = 2},
    {
        .name = "valign",
        AS_CHOICE(struct options, valign, valign_names),
        .unsaid = VALIGN_UNSAID,
        .since = 2,
        .doc = "Where in the box the text stands",
    },
    {
        .name = "invert",
        AS_SWITCH(struct options, invert),
        .since = 2,
        .doc = "Fill the box, and leave the text out",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, lines), .optional = true, .shown = "ROW..."},
    {0},
};

struct printer {
    struct task task;
    const struct options *options;
    struct box_layout layout;
    struct text_style style;

    /* With --follow: how the stream stood when it was last shown. */
    struct string_stream stream;
    size_t changes;
    size_t lines;
    bool was_passing;

    /* And what is on the panel: in cells, or in dots. */
    int used_rows;
    int passing_rows; /* of a line that is to be replaced */
    struct text shown;
};

static bool is_in_dots(const struct options *options)
{
    return options->box.given || type_is_given(&options->type) ||
           options->valign != VALIGN_UNSAID || options->invert;
}

/* `first` gets the first item that shows. */
static int draw(struct printer *printer, struct text *text, size_t *first, struct error *error)
{
    struct session *session = printer->task.session;
    const struct options *options = printer->options;
    const struct rect box = options->box.rect;
    if (text_style_prepare(session, &printer->style, text, printer->layout.wrap, error))
        return error->status;
    const struct text_style style =
        text_style_for(&printer->style, &options->type, text, &printer->layout, box.size);
    struct canvas ink;
    canvas_init(&ink, box.size);
    const struct box_result result = set_box(&style, text, &printer->layout, &ink);
    *first = result.first;
    if (options->invert)
        canvas_invert(&ink, canvas_rect(&ink));
    if (strings_check(session, &options->decoding, error))
        return error->status;
    if (result.cut && !rect_is_empty(box))
        strings_warn_cut(session);
    return box_show(session, box, &ink, error);
}

/* Adds the words, or without any standard input, as at least one whole line. */
static int add_line(struct printer *printer, const char *const *words, struct text *text,
                    struct error *error)
{
    struct text line;
    if (strings_read(printer->task.session, &printer->options->decoding, words, &line, error))
        return error->status;
    text_add_line(text, &line);
    text_free(&line);
    return 0;
}

static int print_dots(struct printer *printer, struct error *error)
{
    const struct word_list *lines = &printer->options->lines;
    struct text text = {0};
    int status = lines->count ? 0 : add_line(printer, NULL, &text, error);
    for (int i = 0; i < lines->count && !status; i++)
        status = add_line(printer, WORDS(lines->words[i]), &text, error);
    size_t first;
    if (!status)
        status = draw(printer, &text, &first, error);
    text_free(&text);
    return status;
}

static int print_cells(struct session *session, const struct options *options, struct error *error)
{
    const struct word_list *lines = &options->lines;
    struct draft draft;
    rows_begin(&draft, &options->rows, &options->decoding);
    draft.layout.bottom = session->geometry->rows;
    for (int cell = 0; cell < CELLS; cell++)
        text_patch_put(&draft.patch, cell, BLANK_CELL);
    if (!lines->count && rows_add(session, NULL, &draft, error))
        return error->status;
    for (int i = 0; i < lines->count; i++) {
        /* Each argument has its row, so unless asked, only the last may wrap. */
        draft.layout.one_row = i + 1 < lines->count && options->rows.wrap == WRAP_UNSAID;
        if (rows_add(session, WORDS(lines->words[i]), &draft, error))
            return error->status;
    }
    return rows_show(session, &draft, error);
}

struct feed {
    bool first;
    int rows; /* to move up by */
    struct text_patch patch;
};

/* What others have written moves up with the rest, as on a terminal. */
static void apply_feed(struct plan *plan, const void *data)
{
    const struct feed *feed = data;
    struct scene *scene = plan_edit(plan);
    if (feed->first)
        scene_clear_text(scene);
    scene_feed(scene, feed->rows);
    scene_write(scene, &feed->patch);
}

/* Writes the last rows of a strip of cells below those that show, and moves all up if need be. */
static int feed_rows(struct printer *printer, const struct buffer *strip, struct error *error)
{
    const struct geometry *geometry = printer->task.session->geometry;
    const struct cell *cells = strip->data;
    const int strip_rows = (int)BUFFER_COUNT(strip, struct cell) / geometry->columns;
    const int added = MIN(strip_rows, geometry->rows);
    const int kept = printer->used_rows - printer->passing_rows;
    struct feed feed = {.first = !printer->used_rows,
                        .rows = MAX(kept + added - geometry->rows, 0)};
    const int top = kept - feed.rows;
    for (int row = 0; row < MAX(added, printer->passing_rows); row++) {
        for (int column = 0; column < geometry->columns; column++) {
            const struct position at = {.row = top + row, .column = column};
            const int source = (strip_rows - added + row) * geometry->columns + column;
            text_patch_put(&feed.patch, geometry_cell(geometry, at),
                           cells && row < added ? cells[source] : BLANK_CELL);
        }
    }
    printer->used_rows = top + added;
    return session_edit(printer->task.session, apply_feed, &feed, sizeof feed, error);
}

/* Appends a line of the stream as cells, and gives how many rows they take. */
static int set_line(struct printer *printer, size_t number, struct buffer *cells, int *rows,
                    struct error *error)
{
    struct session *session = printer->task.session;
    const struct geometry *geometry = session->geometry;
    const struct strip strip = {
        .columns = geometry->columns,
        .wrap = printer->layout.wrap,
        .keep = (size_t)(geometry->rows * geometry->columns),
    };
    struct text text;
    if (strings_line(session, &printer->stream, number, &text, error))
        return error->status;
    const int status = strip.wrap == WRAP_WORDS ? text_find_breaks(&text, error) : 0;
    *rows = set_strip(&session->fonts, &text, &strip, cells);
    text_free(&text);
    return status;
}

static int follow_in_cells(struct printer *printer, size_t from, size_t to, struct error *error)
{
    struct session *session = printer->task.session;
    const int rows = session->geometry->rows;
    struct buffer cells = {0};
    int last_rows = 0;
    int status = 0;
    for (size_t i = to - MIN(to - from, (size_t)rows); i < to && !status; i++)
        status = set_line(printer, i, &cells, &last_rows, error);
    if (!status)
        status = strings_check(session, &printer->options->decoding, error);
    if (!status)
        status = feed_rows(printer, &cells, error);
    printer->passing_rows = MIN(last_rows, rows);
    buffer_free(&cells);
    return status;
}

/* The newest line is shown from its start. A size that fits is found for that line alone. */
static int follow_in_dots(struct printer *printer, size_t from, size_t to, struct error *error)
{
    struct text *shown = &printer->shown;
    const size_t most = printer->options->type.size == SIZE_TO_FIT ? 1 : TAIL_LINES;
    if (to - from >= most)
        shown->count = 0;
    for (size_t i = to - MIN(to - from, most); i < to; i++) {
        struct text line;
        if (strings_line(printer->task.session, &printer->stream, i, &line, error))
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
    size_t from = printer->lines;
    if (printer->was_passing) {
        /* A line that ended in a lone CR is set anew, whether it was replaced or a LF followed. */
        from--;
        printer->shown.count = printer->layout.old;
    } else {
        printer->passing_rows = 0;
    }
    printer->changes = tail->changes;
    printer->lines = tail->count;
    printer->was_passing = tail->passing;
    if (is_in_dots(printer->options))
        return follow_in_dots(printer, from, tail->count, error);
    return follow_in_cells(printer, from, tail->count, error);
}

static int follow_input(struct printer *printer, struct error *error)
{
    const struct options *options = printer->options;
    const bool aligns_cells = options->rows.align != ALIGN_UNSAID && !is_in_dots(options);
    if (options->lines.count || aligns_cells)
        return FAIL(
            error, EX_USAGE,
            "--follow: reads standard input, and takes neither rows nor, without --box, --align");
    if (session_show(printer->task.session, error)) /* --clear does not wait for input */
        return error->status;
    printer->task.input = &printer->stream.reader;
    int status = strings_open(printer->task.session, &options->decoding, &printer->stream, error);
    if (!status)
        status = loop_run(&printer->task, error);
    strings_close(&printer->stream);
    text_free(&printer->shown);
    return status;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    const bool in_dots = is_in_dots(options);
    struct printer printer = {
        .task = {.session = session, .step = step, .due = NEVER, .take = take},
        .options = options,
        .layout =
            {
                .align = rows_align(&options->rows),
                .valign = options->valign == VALIGN_UNSAID ? VALIGN_TOP : options->valign,
                .wrap = rows_wrap(&options->rows, in_dots ? WRAP_WORDS : WRAP_CHARACTERS),
            },
    };
    if (in_dots && text_style_open(session, &options->type, &printer.style, error))
        return error->status;
    if (options->clear && box_clear_all(session, error))
        return error->status;
    if (options->follow)
        return follow_input(&printer, error);
    return in_dots ? print_dots(&printer, error) : print_cells(session, options, error);
}

const struct command print_command = {
    .name = "print",
    .known_as = WORDS("echo", "write", "message", "say", "cat"),
    .group = GROUP_TEXT,
    .summary = "Show lines of text, in any size or font",
    .example = "lcd print --box 0,16,128x32 --size fit --align center \"23.5°C\"",
    .details = "Each argument is a row; with none, standard input is shown.\n"
               "It replaces the text layer, and pictures stay unless you give --clear.\n"
               "With --box, --font, --size, --valign or --invert the text is itself drawn as a\n"
               "picture, and replaces all that is in the box.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
