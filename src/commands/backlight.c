/* backlight: drives the pin that switches the backlight. */
#include "session/session.h"

static void apply(struct plan *plan, const void *data)
{
    const int *off = data;
    plan_edit(plan)->backlight = !*off;
    plan->needs_pins = true;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    if (session->settings->panel.wiring.lines[PIN_BACKLIGHT] == NOT_WIRED)
        return FAIL(
            error, EX_CONFIG,
            "backlight: it has no pin; name the line of its transistor, as in --pins backlight=18");
    int off = 0;
    if (call_argument_choice(call, 0, &off, error))
        return error->status;
    return session_edit(session, apply, &off, sizeof off, error);
}

const struct command backlight_command = {
    .name = "backlight",
    .known_as = "light|brightness",
    .group = GROUP_POWER,
    .args = "on|off",
    .summary = "Drive the backlight pin",
    .example = "lcd --pins backlight=18 backlight on",
    .run = run,
};
