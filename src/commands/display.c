/* display: turns the display on or off, and keeps the picture. */
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    const int *off = data;
    plan_edit(plan)->modes.display = !*off;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    int off = 0;
    if (call_argument_choice(call, 0, &off, error))
        return error->status;
    return session_edit(session, apply, &off, sizeof off, error);
}

const struct command display_command = {
    .name = "display",
    .known_as = "on|off",
    .group = GROUP_CHIP,
    .args = "on|off",
    .summary = "Turn the display on or off",
    .example = "lcd display on",
    .run = run,
};
