/* init: starts the panel afresh, and blanks it. */
#include "cli/command.h"
#include "session/session.h"

static void init(struct plan *plan, const void *data)
{
    (void)data;
    struct scene *scene = plan_edit(plan);
    scene_init(scene, scene->geometry);
    plan->state.trust = TRUST_COLD;
}

static void forget(const struct storage *storage, const void *data)
{
    (void)data;
    storage_forget_history(storage);
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    return session_queue(session, (struct edit){.apply = init, .record = forget}, 0, error);
}

const struct command init_command = {
    .name = "init",
    .known_as = WORDS("reset", "start"),
    .group = GROUP_POWER,
    .summary = "Reset, initialise and blank the panel",
    .example = "lcd init",
    .run = run,
};
