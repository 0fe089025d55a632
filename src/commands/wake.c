/* wake: ends sleep or standby. */
#include "cli/command.h"
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan)->modes.power = POWER_AWAKE;
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    return session_edit(session, apply, NULL, 0, error);
}

const struct command wake_command = {
    .name = "wake",
    .group = GROUP_POWER,
    .summary = "End sleep or standby",
    .example = "lcd wake",
    .run = run,
};
