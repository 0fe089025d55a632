/* display: turns the display on or off, and keeps the picture. */
#include "cli/command.h"
#include "cli/types.h"
#include "session/session.h"

struct options {
    bool on;
};

static const struct option_spec argument_table[] = {
    {AS_ON_OFF(struct options, on)},
    {0},
};

static void apply(struct plan *plan, const void *data)
{
    const struct options *options = data;
    plan_edit(plan)->modes.display = options->on;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command display_command = {
    .name = "display",
    .known_as = WORDS("on", "off"),
    .group = GROUP_CHIP,
    .summary = "Turn the display on or off",
    .example = "lcd display on",
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
