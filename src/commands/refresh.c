/* refresh: doubts the chip, so that all modes and the picture are sent again. */
#include "cli/command.h"
#include "session/session.h"

static void refresh(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan);
    if (plan->state.trust == TRUST_KNOWN)
        plan->state.trust = TRUST_STALE;
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    return session_edit(session, refresh, NULL, 0, error);
}

const struct command refresh_command = {
    .name = "refresh",
    .group = GROUP_POWER,
    .summary = "Set every mode again and repaint, after a power cut or noise",
    .example = "lcd refresh",
    .run = run,
};
