/* reverse: inverts one row. */
#include "cli/command.h"
#include "cli/types.h"
#include "cli/values.h"
#include "session/session.h"

enum change { CHANGE_ON, CHANGE_OFF, CHANGE_TOGGLE };

static const char *const change_names[] = {
    [CHANGE_ON] = "on", [CHANGE_OFF] = "off", [CHANGE_TOGGLE] = "toggle", NULL};

struct options {
    bool hardware;
    int row;
    enum change change;
};

static const struct option_spec option_table[] = {
    {
        .name = "hardware",
        AS_SWITCH(struct options, hardware),
        .doc = "Use the chip's instruction as it is",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_ROW(struct options, row)},
    {AS_CHOICE(struct options, change, change_names), .optional = true, .usual = "toggle"},
    {0},
};

/* The scene's own flag for the row, or that of the chip's line which shows it. */
static bool *flag_of(struct scene *scene, const struct options *options)
{
    if (!options->hardware)
        return &scene->reversed_rows[options->row];
    const struct point corner =
        fold_dot(&scene->geometry, (struct point){0, options->row * CELL_HEIGHT});
    return &scene->modes.reversed_lines[corner.y / CELL_HEIGHT];
}

static void apply(struct plan *plan, const void *data)
{
    const struct options *options = data;
    bool *reversed = flag_of(plan_edit(plan), options);
    if (options->change == CHANGE_TOGGLE)
        *reversed = !*reversed;
    else
        *reversed = options->change == CHANGE_ON;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->hardware && refuse_in_portrait("--hardware", session->geometry, error))
        return error->status;
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command reverse_command = {
    .name = "reverse",
    .known_as = WORDS("invert"),
    .group = GROUP_SCREEN,
    .summary = "Invert one row",
    .example = "lcd reverse 1 on",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
