/* graph: plots numbers, all at once or as they arrive. */
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "cli/values.h"
#include "render/numbers/scan.h"
#include "render/plot.h"
#include "session/loop.h"

#include <math.h>

enum { MAX_VALUES = 1000000, MAX_COLUMN = 10000 };

static const char *const style_names[] = {
    [PLOT_LINE] = "line", [PLOT_AREA] = "area", [PLOT_BARS] = "bars", NULL};
static const char *const decimal_names[] = {
    [DECIMAL_POINT] = "point", [DECIMAL_COMMA] = "comma", NULL};

struct bound {
    bool given;
    struct number_read number;
};

struct wanted_column {
    const char *name; /* or NULL */
    int place;        /* or 0 */
};

struct options {
    struct box box;
    enum plot_style style;
    struct bound min;
    struct bound max;
    bool follow;
    struct wanted_column column;
    enum decimal decimal;
    struct word_list values;
};

static int read_bound(const struct given_value *value, void *field, struct error *error)
{
    struct bound *bound = field;
    bound->given = true;
    if (number_read(value->text, &bound->number))
        return 0;
    return FAIL(error, EX_USAGE, "%s: '%s' is not a number", value->what, value->text);
}

static int read_column(const struct given_value *value, void *field, struct error *error)
{
    struct wanted_column *column = field;
    const bool is_place = !value->text[strspn(value->text, "0123456789")];
    if (is_place)
        return parse_number(value->what, value->text, 1, MAX_COLUMN, &column->place, error);
    column->name = value->text;
    return 0;
}

static const struct value_type bound_type = {.read = read_bound, .shown = "N"};
static const struct value_type column_type = {.read = read_column, .shown = "N|NAME"};

static const struct option_spec option_table[] = {
    {BOX_GROUP(struct options, box)},
    {
        .name = "style",
        AS_CHOICE(struct options, style, style_names),
        .usual = "line",
        .doc = "How to plot",
    },
    {
        .name = "min",
        AS(bound_type, struct bound, struct options, min),
        .doc = "The value at the bottom (default: the least)",
    },
    {
        .name = "max",
        AS(bound_type, struct bound, struct options, max),
        .doc = "The value at the top (default: the greatest)",
    },
    {
        .name = "follow",
        AS_SWITCH(struct options, follow),
        .waits = true,
        .doc = "Add a column at the right for each number, as it arrives",
    },
    {
        .name = "column",
        AS(column_type, struct wanted_column, struct options, column),
        .since = 3,
        .doc = "Take one number from each line: by its place, its heading, or NAME= before it",
    },
    {
        .name = "decimal",
        AS_CHOICE(struct options, decimal, decimal_names),
        .unsaid = DECIMAL_UNSAID,
        .since = 3,
        .doc = "The decimal mark, where 1,200 or 1.200 could be read two ways",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, values), .optional = true, .shown = "VALUE..."},
    {0},
};

struct graph {
    struct task task;
    const struct options *options;
    struct number_scan scan;
};

static const char *const table_doubts[] = {
    [TABLE_LENGTHS_DIFFER] = "the header and a row differ in length, so the column may be the "
                             "wrong one; --column N takes it by its place in the rows",
    [TABLE_NAME_IS_DOUBLED] = "two headings have that name, and the first was taken; --column N "
                              "takes one by its place",
    [TABLE_IS_NESTED] = "a line has several values of that name; pick them with jq or awk first",
};

/* Of the things that may have been misread, it names the one that most likely explains the rest. */
static void warn_of_doubts(struct graph *graph, const struct series_reading *reading)
{
    struct session *session = graph->task.session;
    const struct number_scan *scan = &graph->scan;
    if (scan->table.doubt != TABLE_IS_CLEAR)
        session_warn(session, WARNING_TABLE, "graph: %s", table_doubts[scan->table.doubt]);
    else if (scan_looks_like_table(scan))
        session_warn(session, WARNING_TABLE,
                     "graph: the lines seem to have several columns, and all were plotted; choose "
                     "one with --column N or --column NAME");
    else if (*scan->wordy && scan->by_column)
        session_warn(session, WARNING_VALUE,
                     "graph: '%s' has no number in that column, and leaves a gap", scan->wordy);
    else if (*scan->wordy)
        session_warn(
            session, WARNING_VALUE,
            "graph: '%s' is not one number, and leaves a gap; --column takes one from each line",
            scan->wordy);
    else if (*scan->series.foreign_unit)
        session_warn(
            session, WARNING_VALUE,
            "graph: '%s' and '%s' are units of different kinds, and were plotted as they are",
            scan->series.unit, scan->series.foreign_unit);
    if (reading->guessed == DECIMAL_UNSAID)
        return;
    const bool as_decimal = reading->decimal == DECIMAL_UNSAID;
    session_warn(session, WARNING_GUESSED,
                 "graph: a %s before three digits was taken %s; --decimal point or --decimal comma "
                 "settles it",
                 decimal_names[reading->guessed], as_decimal ? "as decimal" : "to part thousands");
}

static double bound_value(const struct graph *graph, const struct bound *bound,
                          enum decimal decimal)
{
    return bound->given ? series_convert(&graph->scan.series, decimal, &bound->number) : NAN;
}

static int draw(struct graph *graph, struct error *error)
{
    const struct options *options = graph->options;
    struct series_reading reading = series_read(&graph->scan.series);
    const struct plot plot = {
        .style = options->style,
        .min = bound_value(graph, &options->min, reading.decimal),
        .max = bound_value(graph, &options->max, reading.decimal),
    };
    struct canvas ink;
    canvas_init(&ink, options->box.rect.size);
    plot_draw(&ink, plot, reading.values.data, (int)BUFFER_COUNT(&reading.values, double));
    warn_of_doubts(graph, &reading);
    buffer_free(&reading.values);
    return box_show(graph->task.session, options->box.rect, &ink, error);
}

static int refuse_no_number(const struct graph *graph, struct error *error)
{
    const struct wanted_column *column = &graph->options->column;
    if (graph->scan.table.doubt != TABLE_IS_CLEAR)
        return FAIL(error, EX_DATAERR, "graph: no number was found: %s",
                    table_doubts[graph->scan.table.doubt]);
    if (column->name)
        return FAIL(error, EX_DATAERR,
                    "graph: no line has a number under a heading '%s', or after '%s='",
                    column->name, column->name);
    if (column->place)
        return FAIL(error, EX_DATAERR, "graph: no line has a number in column %d", column->place);
    if (graph->scan.lines > 1)
        return FAIL(
            error, EX_DATAERR,
            "graph: there is no number to plot; for a table, choose a column with --column");
    return FAIL(error, EX_DATAERR, "graph: there is no number to plot");
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    struct graph *graph = (struct graph *)task;
    if (size)
        scan_take(&graph->scan, bytes, size);
    else
        scan_finish(&graph->scan);
    if (series_count(&graph->scan.series) > MAX_VALUES)
        return FAIL(error, EX_DATAERR, "graph: more than the limit of %d values", MAX_VALUES);
    return 0;
}

static int step(struct task *task, struct error *error)
{
    struct graph *graph = (struct graph *)task;
    const struct number_scan *scan = &graph->scan;
    const bool follows = graph->options->follow;
    if (task->done && !scan->series.numbers && (!follows || scan->by_column))
        return refuse_no_number(graph, error);
    const bool has_values = scan->series.numbers || *scan->wordy;
    if (!has_values || !(follows || task->done))
        return 0;
    return draw(graph, error);
}

static int read_input(struct graph *graph, struct error *error)
{
    struct reader reader;
    if (session_open_input(graph->task.session, &reader, NULL, error))
        return error->status;
    if (!graph->options->follow)
        reader_allow(&reader, 64 * MIB, "64 MiB of numbers");
    graph->task.input = &reader;
    int status = reader_decode(&reader, NULL, error);
    if (!status)
        status = loop_run(&graph->task, error);
    graph->task.input = NULL;
    reader_close(&reader);
    return status;
}

static int plot_all(struct graph *graph, struct error *error)
{
    const struct options *options = graph->options;
    for (int i = 0; i < options->values.count; i++)
        scan_take_argument(&graph->scan, options->values.words[i]);
    if (options->follow || !options->values.count)
        return read_input(graph, error);
    graph->task.done = true;
    if (take(&graph->task, NULL, 0, error))
        return error->status;
    return step(&graph->task, error);
}

static int check_bounds(const struct options *options, struct error *error)
{
    if (!options->min.given || !options->max.given)
        return 0;
    struct series both = {.decimal = options->decimal};
    series_add(&both, &options->min.number);
    series_add(&both, &options->max.number);
    struct series_reading reading = series_read(&both);
    const double min = series_convert(&both, reading.decimal, &options->min.number);
    const double max = series_convert(&both, reading.decimal, &options->max.number);
    buffer_free(&reading.values);
    series_free(&both);
    return min < max ? 0 : FAIL(error, EX_USAGE, "--min: must be less than --max");
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (check_bounds(options, error))
        return error->status;
    struct graph graph = {
        .task = {.session = session, .step = step, .take = take},
        .options = options,
        .scan =
            {
                .series.decimal = options->decimal,
                .table = {.name = options->column.name,
                          .place = options->column.place,
                          .decimal = options->decimal},
                .by_column = options->column.name || options->column.place,
            },
    };
    if (options->follow) {
        /* Each column has a value from the start, so that the numbers come in at the right. */
        graph.scan.series.keep = (size_t)MAX(options->box.rect.size.width, 1);
        series_restart(&graph.scan.series);
    }
    const int status = plot_all(&graph, error);
    scan_free(&graph.scan);
    return status;
}

static bool may_have_numbers(const struct call *call)
{
    for (int i = 0; i < call->arguments.count; i++)
        if (strpbrk(call->arguments.words[i], "0123456789"))
            return true;
    return !call->arguments.count;
}

const struct command graph_command = {
    .name = "graph",
    .known_as = WORDS("plot", "chart", "sparkline"),
    .group = GROUP_PICTURES,
    .summary = "Plot numbers from the arguments, or standard input",
    .example = "lcd graph --box 0,32,128x32 --style area 3 1 4 1 5 9 2 6",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .may_accept = may_have_numbers,
    .run = run,
};
