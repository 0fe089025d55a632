/* backlight: drives the pin that switches the backlight. */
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
    plan_edit(plan)->backlight = options->on;
    plan->needs_pins = true;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (session->settings->panel.wiring.lines[PIN_BACKLIGHT] == NOT_WIRED)
        return FAIL(
            error, EX_CONFIG,
            "backlight: it has no pin; name the line of its transistor, as in --pins backlight=18");
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command backlight_command = {
    .name = "backlight",
    .known_as = WORDS("light", "brightness"),
    .group = GROUP_POWER,
    .summary = "Drive the backlight pin",
    .example = "lcd --pins backlight=18 backlight on",
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
