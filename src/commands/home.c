/* home: moves the cursor to the first cell, and undoes a shift. */
#include "cli/command.h"
#include "session/session.h"

static void home(struct plan *plan, const void *data)
{
    (void)data;
    plan_at_cursor(plan, CODE_HOME, 1);
    /* On a turned panel the chip's home is not the picture's. */
    plan_edit(plan)->cursor = 0;
    plan_edit(plan)->modes.shift = 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    return session_edit(session, home, NULL, 0, error);
}

const struct command home_command = {
    .name = "home",
    .group = GROUP_CHIP,
    .summary = "Move the cursor to the first cell, and undo shift",
    .example = "lcd home",
    .run = run,
};
