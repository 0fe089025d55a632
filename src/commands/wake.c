/* wake: ends sleep or standby. */
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan)->modes.power = POWER_AWAKE;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return session_edit(session, apply, NULL, 0, error);
}

const struct command wake_command = {
    .name = "wake",
    .group = GROUP_POWER,
    .args = "",
    .summary = "End sleep or standby",
    .example = "lcd wake",
    .run = run,
};
