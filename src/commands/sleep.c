/* sleep: saves power with the chip's sleep instruction. */
#include "cli/command.h"
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan)->modes.power = POWER_SLEEP;
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    return session_edit(session, apply, NULL, 0, error);
}

const struct command sleep_command = {
    .name = "sleep",
    .group = GROUP_POWER,
    .summary = "Save power, keeping the picture",
    .example = "lcd sleep",
    .run = run,
};
