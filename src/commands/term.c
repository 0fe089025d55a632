/* term: makes a box a terminal, for a program or for standard input. */
#include "cli/command.h"
#include "cli/groups.h"
#include "render/terminal/child.h"
#include "render/terminal/keys.h"
#include "render/terminal/screen.h"
#include "session/loop.h"

#include <errno.h>
#include <signal.h>
#include <unistd.h>

struct options {
    struct box box;
    struct type_options type;
    struct word_list program; /* its name, and its arguments */
};

static const struct option_spec option_table[] = {
    {BOX_GROUP(struct options, box)},
    {TYPE_GROUP(struct options, type)},
    {0},
};

static const struct option_spec argument_table[] = {
    {
        AS_WORDS(struct options, program),
        .optional = true,
        .ends_options = true,
        .shown = "COMMAND [ARG...]",
    },
    {0},
};

/* After the program has ended, what it left in the background may hold its terminal open. */
#define LAST_PAUSE (20 * MILLISECOND)
#define LAST_OUTPUT SECOND
/* Shells and some others ignore SIGTERM, and must not keep lcd from ending. */
#define GRACE (5 * SECOND)

enum { END_OF_FILE = 0x04 };

struct term {
    struct task task;
    struct rect box;
    struct screen *screen;
    bool has_child;
    bool changed;
    struct child child;
    int64_t ended_at;
    int64_t told_at;
    int told;            /* the signal by which it was told to end */
    struct buffer typed; /* keys and answers that the program has not taken yet */
    char last_key;
};

/* Keys are read only when the last have been taken, so none pile up here. */
static void aim(struct term *term)
{
    struct pollfd *side = &term->task.side;
    *side = (struct pollfd){.fd = -1};
    if (!term->task.input)
        return;
    if (term->typed.size)
        *side = (struct pollfd){.fd = term->child.terminal, .events = POLLOUT};
    else if (term->child.has_keys)
        *side = (struct pollfd){.fd = STDIN_FILENO, .events = POLLIN};
}

static void pass_keys(struct term *term)
{
    struct buffer *typed = &term->typed;
    const ssize_t size = write(term->child.terminal, typed->data, typed->size);
    if (size >= 0)
        buffer_drop(typed, (size_t)size);
    else if (errno != EAGAIN)
        buffer_truncate(typed, 0);
}

static void read_keys(struct term *term)
{
    char keys[KIB + 1] = "";
    const ssize_t size = read(STDIN_FILENO, keys, KIB);
    if (size < 0 && errno == EAGAIN)
        return;
    if (size > 0) {
        if (term->child.has_keyboard)
            keys_translate(keys, (size_t)size, &term->typed);
        else
            buffer_add(&term->typed, keys, (size_t)size);
        term->last_key = keys[size - 1];
        return;
    }
    /* Within a line, the first of these only passes that line on. */
    if (term->last_key != '\n')
        buffer_add_byte(&term->typed, END_OF_FILE);
    buffer_add_byte(&term->typed, END_OF_FILE);
    term->child.has_keys = false;
}

static void serve(struct task *task)
{
    struct term *term = (struct term *)task;
    if (term->typed.size)
        pass_keys(term);
    else
        read_keys(term);
    aim(term);
}

static int take(struct task *task, const uint8_t *bytes, size_t size, struct error *error)
{
    (void)error;
    struct term *term = (struct term *)task;
    screen_write(term->screen, bytes, size, &term->typed);
    term->changed = true;
    aim(term);
    return 0;
}

static void hear(struct task *task, int signal)
{
    struct term *term = (struct term *)task;
    if (signal != SIGCHLD)
        child_signal(&term->child, signal);
    if ((signal == SIGTERM || signal == SIGHUP) && !term->told) {
        term->told = signal;
        term->told_at = clock_now();
    }
}

/* While the program runs, lcd ends only if it has been told to, and the program does not obey. */
static bool has_waited_enough(struct term *term)
{
    if (!term->told)
        return false;
    term->task.due = term->told_at + GRACE;
    if (clock_now() < term->task.due)
        return false;
    term->task.stopped_by = term->told;
    return true;
}

static bool is_over(struct term *term)
{
    if (!child_has_ended(&term->child))
        return has_waited_enough(term);
    if (!term->task.input)
        return true;
    term->task.due = clock_now() + LAST_PAUSE;
    if (!term->ended_at) {
        term->ended_at = clock_now();
        return false;
    }
    return !term->changed || clock_now() > term->ended_at + LAST_OUTPUT;
}

static int step(struct task *task, struct error *error)
{
    struct term *term = (struct term *)task;
    if (term->has_child)
        task->done = is_over(term);
    term->changed = false;
    struct canvas ink;
    canvas_init(&ink, term->box.size);
    screen_draw(term->screen, term->has_child && !term->child.ended && !task->done, &ink);
    strings_check_type(task->session);
    return box_show(task->session, term->box, &ink, error);
}

static int run_program(struct term *term, const struct word_list *program, struct reader *output,
                       struct error *error)
{
    /* A program must not start for a panel that is not there. */
    if (session_open(term->task.session, error))
        return error->status;
    if (child_start(&term->child, program->buffer.data, screen_cells(term->screen), error))
        return error->status;
    reader_open_fd(output, program->words[0], term->child.terminal);
    term->has_child = true;
    term->task.hear = hear;
    term->task.serve = serve;
    aim(term);
    const int status = loop_run(&term->task, error);
    reader_close(output);
    child_finish(&term->child);
    return status ? status : error_exit_quietly(error, term->child.status);
}

static int show_input(struct term *term, struct reader *input, struct error *error)
{
    if (session_open_input(term->task.session, input, NULL, error))
        return error->status;
    int status = reader_decode(input, NULL, error);
    if (!status)
        status = loop_run(&term->task, error);
    reader_close(input);
    return status;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct type_options type = options->type;
    if (!type_is_given(&type))
        type.font = "4x6";
    struct text_style style;
    if (text_style_open(session, &type, &style, error))
        return error->status;
    style.in_cells = true;
    style.may_grow = false;
    if (!type.font && type.size % CELL_HEIGHT) {
        style.variant = VARIANT_PLAIN;
        text_style_set_size(&style, type.size);
    }
    struct reader reader;
    struct term term = {
        .task = {.session = session, .step = step, .input = &reader, .take = take},
        .box = options->box.rect,
        .last_key = '\n',
    };
    const bool shows_input = !options->program.count;
    int status = screen_open(&term.screen, &style, term.box.size, shows_input, error);
    if (!status && shows_input)
        status = show_input(&term, &reader, error);
    else if (!status)
        status = run_program(&term, &options->program, &reader, error);
    screen_close(term.screen);
    buffer_free(&term.typed);
    return status;
}

const struct command term_command = {
    .name = "term",
    .known_as = WORDS("terminal", "console", "tty"),
    .group = GROUP_TEXT,
    .summary = "Be a terminal for a program, or for standard input",
    .example = "lcd term -- df -h --output=target,size,pcent /",
    .details = "The font is 4x6 unless another is named, which gives 32 by 10 cells.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
