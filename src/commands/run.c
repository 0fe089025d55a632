/* run: keeps the keys for a script, and sees that a dead script's screen does not look alive. */
#include "base/program.h"
#include "cli/command.h"
#include "cli/settings.h"
#include "cli/types.h"
#include "render/page/page.h"
#include "session/box.h"
#include "session/dialogue.h"
#include "session/widgets.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

struct options {
    int64_t idle;
    struct word_list program;
};

static const struct option_spec option_table[] = {
    {
        .name = "idle",
        AS_DURATION(struct options, idle),
        .doc = "Turn the backlight off after so long without a key",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_FILES(struct options, program), .ends_options = true, .shown = "COMMAND [ARG...]"},
    {0},
};

struct supervisor {
    struct task task;
    const struct options *options;
    struct listener listener;
    bool is_dark;

    pid_t script; /* 0 until it has been started */
    int status;   /* as a shell gives it */
    int killer;   /* the signal that it died of, or 0 */

    int told;              /* the signal that told us to stop, or 0 */
    bool tells_script;     /* which did not get that signal itself */
    uint32_t last_picture; /* a hash of the scene at that moment */
};

static bool is_stop(int signal)
{
    return signal == SIGTERM || signal == SIGINT || signal == SIGQUIT;
}

static uint32_t hash_of(const struct scene *scene)
{
    uint32_t hash = canvas_hash(&scene->dots);
    for (int i = 0; i < CELLS; i++) {
        hash = hash_bytes(hash, &scene->cells[i].code, 1);
        hash = hash_bytes(hash, scene->cells[i].drawn, CELL_HEIGHT);
    }
    return hash_bytes(hash, &scene->notice.made, sizeof scene->notice.made);
}

/* The script is told while we have the panel's lock, so whatever is drawn later is its goodbye. Its
 * commands are told too: a shell looks at a signal only once the command in hand has ended. */
static void tell_script(const struct storage *storage, const struct state *state, void *data)
{
    (void)storage;
    struct supervisor *supervisor = data;
    supervisor->last_picture = hash_of(&state->scene);
    if (supervisor->tells_script && program_signal_all(supervisor->told))
        supervisor->tells_script = false;
}

static void hear(struct task *task, int signal)
{
    struct supervisor *supervisor = (struct supervisor *)task;
    task->due = 0;
    if (signal == SIGCHLD)
        return;
    if (!supervisor->script) {
        task_leave(task, signal);
    } else if (is_stop(signal)) {
        supervisor->told = signal;
        supervisor->tells_script = !task->heard_from_terminal;
        session_read(task->session, (struct inquiry){.read = tell_script, .data = supervisor},
                     &(struct error){0});
        if (supervisor->tells_script)
            kill(supervisor->script, signal);
    } else {
        kill(supervisor->script, signal);
    }
}

static void light(struct plan *plan, const void *is_on)
{
    plan_edit(plan)->backlight = *(const bool *)is_on;
    plan->needs_pins = true;
}

static int set_dark(struct supervisor *supervisor, bool is_dark, struct error *error)
{
    if (supervisor->is_dark == is_dark)
        return 0;
    supervisor->is_dark = is_dark;
    const bool is_on = !is_dark;
    return session_edit(supervisor->task.session, light, &is_on, sizeof is_on, error);
}

/* Whoever takes a key, asks a question or shows a notice ends the darkness in the stack. */
static int mind_backlight(struct supervisor *supervisor, struct error *error)
{
    struct stack_file *file = &supervisor->listener.membership.file;
    struct stack *stack = stack_visit(file);
    const int64_t dark_at = stack->active_at + supervisor->options->idle;
    if (clock_now() >= dark_at)
        stack->is_dark = true;
    const bool is_dark = stack->is_dark;
    stack_end_visit(file);
    if (!is_dark)
        supervisor->task.due = MIN(supervisor->task.due, dark_at);
    return set_dark(supervisor, is_dark, error);
}

static void collect_ended(struct supervisor *supervisor)
{
    int status;
    for (pid_t pid = waitpid(-1, &status, WNOHANG); pid > 0; pid = waitpid(-1, &status, WNOHANG)) {
        if (pid != supervisor->script)
            continue;
        supervisor->status = program_status(status);
        supervisor->killer = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
        supervisor->task.done = true;
    }
}

/* What the script has left running gets two seconds to end by itself. */
static void end_leftovers(struct supervisor *supervisor)
{
    enum { STEPS = 200, STEP_MICROSECONDS = 10000 };
    bool has_any = program_signal_all(SIGTERM) && program_signal_all(SIGCONT);
    for (int step = 0; has_any && step < 2 * STEPS; step++) {
        usleep(STEP_MICROSECONDS);
        has_any = program_signal_all(step < STEPS ? 0 : SIGKILL);
    }
    collect_ended(supervisor);
}

static int show_failure(struct supervisor *supervisor, struct error *error)
{
    struct session *session = supervisor->task.session;
    char message[32];
    snprintf(message, sizeof message, "Failed with\nstatus %d", supervisor->status);
    const char *name = basename(supervisor->options->program.words[0]);
    struct dialogue dialogue = {0};
    dialogue_init(&dialogue, session, (struct rect){.size = session->geometry->size});
    struct page page = {.align = ALIGN_UNSAID};
    int status = widgets_read(session, WORDS("title", name, "icon", "alert", "+", "text", message),
                              true, &dialogue.view, &page, error);
    if (!status) {
        page_draw(&dialogue.view, &page);
        status = dialogue_show_once(&dialogue, error);
    }
    widgets_free(&page);
    dialogue_free(&dialogue);
    return status;
}

static void clear_unless_changed(struct plan *plan, const void *last_picture)
{
    if (hash_of(&plan->state.scene) == *(const uint32_t *)last_picture)
        scene_clear(plan_edit(plan));
}

static int leave_last_picture(struct supervisor *supervisor, struct error *error)
{
    struct session *session = supervisor->task.session;
    if (set_dark(supervisor, false, error))
        return error->status;
    if (supervisor->told)
        return session_edit(session, clear_unless_changed, &supervisor->last_picture,
                            sizeof(uint32_t), error);
    if (is_stop(supervisor->killer) || supervisor->killer == SIGHUP)
        return box_clear_all(session, error);
    if (!supervisor->status)
        return session_keep_up(session, error); /* for a question that it has left open */
    return box_clear_all(session, error) ? error->status : show_failure(supervisor, error);
}

static int start_script(struct supervisor *supervisor, struct error *error)
{
    settings_export(supervisor->task.session->settings);
    const struct program_start start = {.words = supervisor->options->program.buffer.data};
    supervisor->status = program_start(&start, &supervisor->script, error);
    if (!supervisor->status)
        return 0;
    struct error ignored;
    if (!leave_last_picture(supervisor, &ignored))
        session_show(supervisor->task.session, &ignored);
    return error->status;
}

static int step(struct task *task, struct error *error)
{
    struct supervisor *supervisor = (struct supervisor *)task;
    if (task->done)
        return 0;
    if (!supervisor->script && start_script(supervisor, error))
        return error->status;
    collect_ended(supervisor);
    if (task->done) {
        end_leftovers(supervisor);
        /* So a shell or systemd sees that it was stopped, and has not failed. */
        task->stopped_by = supervisor->killer == supervisor->told ? supervisor->told : 0;
        return leave_last_picture(supervisor, error);
    }
    if (listener_look(&supervisor->listener, error))
        return error->status;
    task->due = supervisor->listener.due;
    return supervisor->options->idle == NO_DURATION ? 0 : mind_backlight(supervisor, error);
}

static int pause_supervisor(struct task *task, bool is_pausing, struct error *error)
{
    struct listener *listener = &((struct supervisor *)task)->listener;
    return is_pausing ? listener_step_aside(listener, error) : listener_come_back(listener, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->idle != NO_DURATION &&
        session->settings->panel.wiring.lines[PIN_BACKLIGHT] == NOT_WIRED)
        return FAIL(error, EX_CONFIG,
                    "--idle: the backlight has no pin; name the line of its transistor, as in "
                    "--pins backlight=18");
    struct supervisor supervisor = {
        .task =
            {
                .session = session,
                .step = step,
                .hear = hear,
                .hears_user_signals = true,
                .pause = pause_supervisor,
                .serve = task_wake,
            },
        .options = options,
    };
    int status =
        listener_open(&supervisor.listener, session, ROLE_RUN, (struct resumption){0}, error);
    supervisor.task.side = (struct pollfd){.fd = supervisor.listener.ready, .events = POLLIN};
    if (!status)
        status = loop_run(&supervisor.task, error);
    if (status && supervisor.script > 0)
        end_leftovers(&supervisor);
    listener_close(&supervisor.listener);
    return status ? status : error_exit_quietly(error, supervisor.status);
}

const struct command run_command = {
    .name = "run",
    .known_as = WORDS("daemon", "service", "exec"),
    .group = GROUP_PAGES,
    .summary = "Run a script, and miss no key while it is busy",
    .example = "lcd run sh -c 'lcd page --wait 0.1 text Hello'",
    .details = "To start /etc/lcd/NAME so at boot: sudo systemctl enable --now lcd@NAME",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
