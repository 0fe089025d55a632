/* sleep: saves power with the chip's sleep instruction. */
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan)->modes.power = POWER_SLEEP;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return session_edit(session, apply, NULL, 0, error);
}

const struct command sleep_command = {
    .name = "sleep",
    .group = GROUP_POWER,
    .args = "",
    .summary = "Save power, keeping the picture",
    .example = "lcd sleep",
    .run = run,
};
