/* term: makes a box a terminal, for a program or for standard input. */
#include "render/terminal/child.h"
#include "render/terminal/screen.h"
#include "session/box.h"
#include "session/lettering.h"
#include "session/loop.h"

#include <errno.h>
#include <signal.h>
#include <unistd.h>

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
    bool has_child, changed;
    struct child child;
    int64_t ended_at, told_at;
    int told;            /* the signal by which it was told to end */
    struct buffer typed; /* keys and answers that the program has not taken yet */
    char last_key;
};

/* Keys are read only when the last have been taken, so none pile up here. */
static void aim(struct term *term)
{
    struct pollfd *side = &term->task.side;
    *side = term->typed.size
                ? (struct pollfd){.fd = term->child.terminal, .events = POLLOUT, .revents = 0}
                : (struct pollfd){.fd = term->child.has_keys ? STDIN_FILENO : -1,
                                  .events = POLLIN,
                                  .revents = 0};
    if (!term->task.input)
        side->fd = -1;
}

static void serve(struct task *task)
{
    struct term *term = (struct term *)task;
    struct buffer *typed = &term->typed;
    char keys[KIB];
    const ssize_t size = typed->size ? write(term->child.terminal, typed->data, typed->size)
                                     : read(STDIN_FILENO, keys, sizeof keys);
    if (size < 0 && errno == EAGAIN)
        return;
    if (typed->size) {
        buffer_drop(typed, size < 0 ? typed->size : (size_t)size);
    } else if (size > 0) {
        buffer_add(typed, keys, (size_t)size);
        term->last_key = keys[size - 1];
    } else {
        /* Within a line, the first only passes that on. */
        buffer_add(typed, (const char[]){END_OF_FILE, END_OF_FILE}, term->last_key == '\n' ? 1 : 2);
        term->child.has_keys = false;
    }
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

static bool is_over(struct term *term)
{
    if (!child_has_ended(&term->child)) {
        term->task.due = term->told ? term->told_at + GRACE : NEVER;
        term->task.stopped_by = clock_now() >= term->task.due ? term->told : 0;
        return term->task.stopped_by;
    }
    const bool just_now = !term->ended_at;
    term->ended_at = just_now ? clock_now() : term->ended_at;
    term->task.due = clock_now() + LAST_PAUSE;
    return !term->task.input || (!just_now && !term->changed) ||
           clock_now() > term->ended_at + LAST_OUTPUT;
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
    return box_show(task->session, term->box, &ink, error);
}

static int run_program(struct term *term, char *const *words, struct reader *output,
                       struct error *error)
{
    /* A program must not start for a panel that is not there. */
    if (session_open(term->task.session, error) ||
        child_start(&term->child, words, screen_cells(term->screen), error))
        return error->status;
    reader_open_fd(output, words[0], term->child.terminal);
    term->has_child = true;
    term->task.hear = hear;
    term->task.serve = serve;
    aim(term);
    const int status = loop_run(&term->task, error);
    reader_close(output);
    child_finish(&term->child);
    *error = status ? *error : (struct error){.status = term->child.status, .text = ""};
    return error->status;
}

static int show_input(struct term *term, struct reader *input, struct error *error)
{
    if (session_open_input(term->task.session, input, NULL, error))
        return error->status;
    const int status =
        reader_decode(input, NULL, error) ? error->status : loop_run(&term->task, error);
    reader_close(input);
    return status;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct reader reader;
    struct term term = {.task = {.session = session, .step = step, .input = &reader, .take = take},
                        .last_key = '\n'};
    struct lettering lettering;
    if (box_read(session, call, &term.box, error) ||
        lettering_read(session, call, "4x6", &lettering, error))
        return error->status;
    int status = screen_open(&term.screen, &lettering, term.box.size, !call->count, error);
    if (!status)
        status = call->count ? run_program(&term, call->args, &reader, error)
                             : show_input(&term, &reader, error);
    screen_close(term.screen);
    buffer_free(&term.typed);
    return status;
}

const struct command term_command = {
    .name = "term",
    .known_as = "terminal|console|tty|run|exec",
    .group = GROUP_TEXT,
    .args = "[COMMAND [ARG...]]",
    .summary = "Be a terminal for a program, or for standard input",
    .example = "lcd term -- df -h /",
    .details = "The font is 4x6 unless another is named, which gives 32 by 10 cells.",
    .options = OPTIONS(&box_option, &font_option, &size_option),
    .text_follows = strings_follow_first,
    .alone = true,
    .run = run,
};
