/* entry: sets the chip's entry mode, which only raw data follows. */
#include "cli/command.h"
#include "cli/types.h"
#include "session/session.h"

enum side { LEFT, RIGHT };

static const char *const side_names[] = {[LEFT] = "left", [RIGHT] = "right", NULL};

struct options {
    bool shift;
    enum side side;
};

static const struct option_spec option_table[] = {
    {
        .name = "shift",
        AS_SWITCH(struct options, shift),
        .doc = "Shift the text with each word written",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_CHOICE(struct options, side, side_names)},
    {0},
};

static void apply(struct plan *plan, const void *data)
{
    const struct options *options = data;
    struct modes *modes = &plan_edit(plan)->modes;
    modes->leftward = options->side == LEFT;
    modes->entry_shift = options->shift;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command entry_command = {
    .name = "entry",
    .group = GROUP_CHIP,
    .summary = "Set the way that the address moves after raw data",
    .example = "lcd entry right",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
