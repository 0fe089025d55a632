/* standby: saves power with the chip's standby instruction. */
#include "cli/command.h"
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan)->modes.power = POWER_STANDBY;
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    return session_edit(session, apply, NULL, 0, error);
}

const struct command standby_command = {
    .name = "standby",
    .group = GROUP_POWER,
    .summary = "Save power with the standby instruction, keeping the picture",
    .example = "lcd standby",
    .run = run,
};
