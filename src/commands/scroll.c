/* scroll: rolls the whole picture up. */
#include "cli/command.h"
#include "cli/types.h"
#include "cli/values.h"
#include "session/session.h"

struct options {
    bool hardware;
    int dots;
};

/* The range depends on the panel. */
static int read_distance(const struct given_value *value, void *field, struct error *error)
{
    const int height = MAX(value->session->geometry->size.height, GDRAM_ROWS);
    return parse_number(value->what, value->text, 0, height - 1, field, error);
}

static const struct value_type distance_type = {
    .read = read_distance, .shown = "N", .is_figures = true};

static const struct option_spec option_table[] = {
    {
        .name = "hardware",
        AS_SWITCH(struct options, hardware),
        .doc = "Use the chip's instruction as it is",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS(distance_type, int, struct options, dots)},
    {0},
};

static void apply(struct plan *plan, const void *data)
{
    const struct options *options = data;
    struct scene *scene = plan_edit(plan);
    scene->modes.scroll = options->dots;
    scene->rolls = options->dots && !options->hardware;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->hardware && refuse_in_portrait("--hardware", session->geometry, error))
        return error->status;
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command scroll_command = {
    .name = "scroll",
    .group = GROUP_SCREEN,
    .summary = "Roll the whole picture up by N dots from its home",
    .example = "lcd scroll 16",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
