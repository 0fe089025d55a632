/* graph: plots numbers, all at once or as they arrive. */
#include "cli/command.h"
#include "cli/groups.h"
#include "render/plot.h"
#include "session/loop.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

static const char *const style_names[] = {
    [PLOT_LINE] = "line", [PLOT_AREA] = "area", [PLOT_BARS] = "bars", NULL};

struct options {
    struct box box;
    enum plot_style style;
    const char *min;
    const char *max;
    bool follow;
    struct word_list values;
};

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
        AS_TEXT(struct options, min),
        .shown = "N",
        .doc = "The value at the bottom (default: the least)",
    },
    {
        .name = "max",
        AS_TEXT(struct options, max),
        .shown = "N",
        .doc = "The value at the top (default: the greatest)",
    },
    {
        .name = "follow",
        AS_SWITCH(struct options, follow),
        .waits = true,
        .doc = "Add a column at the right for each number, as it arrives",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, values), .optional = true, .shown = "VALUE..."},
    {0},
};

enum { MAX_VALUES = 1000000, MAX_WORD = 100 };

struct graph {
    struct task task;
    struct rect box;
    struct plot plot;
    bool follows;
    bool changed;
    struct buffer values;
    struct buffer word;
    size_t numbers; /* values that are no gap */
};

#define DIGITS "0123456789"

/* The number in "23,5", "62%", "temp=41.2'C" or "1,234.5"; NAN if there is none, or several. */
static double number_in(const char *word)
{
    if (strrchr(word, '='))
        word = strrchr(word, '=') + 1;
    char plain[MAX_WORD + 2];
    char *out = plain;
    char *end;
    for (; *word && !isalnum((unsigned char)*word) && !strchr(".,", *word); word++)
        if (out == plain && (*word == '-' || strncmp(word, "\u2212", 3) == 0))
            *out++ = '-';
    size_t size = strspn(word, DIGITS ".,");
    while (size && !isdigit((unsigned char)word[size - 1]))
        size--;
    /* Of two kinds of mark, the first parts thousands. */
    const char *mark = strpbrk(word, ".,");
    const bool grouped = memchr(word, '.', size) && memchr(word, ',', size);
    for (size_t i = 0; word[i]; i++)
        if (!(grouped && i < size && word[i] == *mark))
            *out++ = (char)(word[i] == ','                           ? '.'
                            : tolower((unsigned char)word[i]) == 'x' ? '*'
                                                                     : word[i]);
    *out = '\0';
    const double value = strtod(plain, &end);
    return size && end > plain && isfinite(value) && !strpbrk(end, DIGITS) ? value : NAN;
}

static int add_value(struct graph *graph, const char *word, struct error *error)
{
    struct buffer *values = &graph->values;
    const double value = strlen(word) < MAX_WORD ? number_in(word) : NAN;
    if (isnan(value))
        session_warn(graph->task.session, WARNING_VALUE,
                     "graph: '%.40s' is not one number, and leaves a gap", word);
    if (values->size == MAX_VALUES * sizeof value)
        return FAIL(error, EX_DATAERR, "graph: more than the limit of %d values", MAX_VALUES);
    buffer_add(values, &value, sizeof value);
    if (graph->follows)
        buffer_drop(values, sizeof value);
    graph->numbers += !isnan(value);
    graph->changed = true;
    return 0;
}

static int end_word(struct graph *graph, struct error *error)
{
    if (!graph->word.size)
        return 0;
    make_blanks_plain(graph->word.data);
    char *rest;
    for (char *word = strtok_r(graph->word.data, " ", &rest); word;
         word = strtok_r(NULL, " ", &rest))
        if (add_value(graph, word, error))
            return error->status;
    buffer_truncate(&graph->word, 0);
    return 0;
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    struct graph *graph = (struct graph *)task;
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] <= ' ' && end_word(graph, error))
            return error->status;
        if (bytes[i] > ' ' && graph->word.size < KIB)
            buffer_add_byte(&graph->word, bytes[i]);
    }
    return size ? 0 : end_word(graph, error);
}

static int step(struct task *task, struct error *error)
{
    struct graph *graph = (struct graph *)task;
    if (!graph->follows && task->done && !graph->numbers)
        return FAIL(error, EX_DATAERR, "graph: there is no number to plot");
    if (!graph->changed || !(graph->follows || task->done))
        return 0;
    graph->changed = false;
    struct canvas ink;
    canvas_init(&ink, graph->box.size);
    plot_draw(&ink, graph->plot, graph->values.data, (int)(graph->values.size / sizeof(double)));
    return box_show(task->session, graph->box, &ink, error);
}

static int read_bound(const char *name, const char *text, double *bound, struct error *error)
{
    *bound = text && strlen(text) < MAX_WORD ? number_in(text) : NAN;
    if (text && isnan(*bound))
        return FAIL(error, EX_USAGE, "--%s: '%s' is not a number", name, text);
    return 0;
}

static int read_input(struct graph *graph, struct error *error)
{
    struct reader reader;
    if (session_open_input(graph->task.session, &reader, NULL, error))
        return error->status;
    graph->task.input = &reader;
    graph->task.due = 0;
    if (!graph->follows)
        reader_allow(&reader, 64 * MIB, "64 MiB of numbers");
    const int status =
        reader_decode(&reader, NULL, error) ? error->status : loop_run(&graph->task, error);
    graph->task.input = NULL;
    reader_close(&reader);
    return status;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct graph graph = {
        .task = {.session = session, .step = step, .take = take},
        .box = options->box.rect,
        .plot.style = options->style,
        .follows = options->follow,
    };
    if (read_bound("min", options->min, &graph.plot.min, error) ||
        read_bound("max", options->max, &graph.plot.max, error))
        return error->status;
    if (graph.plot.min >= graph.plot.max)
        return FAIL(error, EX_USAGE, "--min: must be less than --max");
    for (int x = 0; graph.follows && x < graph.box.size.width; x++)
        buffer_add(&graph.values, &(double){NAN}, sizeof(double));
    int status = 0;
    for (int i = 0; i < options->values.count && !status; i++)
        status = take(&graph.task, (const uint8_t *)options->values.words[i],
                      strlen(options->values.words[i]) + 1, error);
    graph.task.done = options->values.count && !graph.follows;
    if (!status)
        status = graph.task.done ? step(&graph.task, error) : read_input(&graph, error);
    buffer_free(&graph.values);
    buffer_free(&graph.word);
    return status;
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
    .run = run,
};
