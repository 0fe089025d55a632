/* init, clear and refresh. */
#include "cli/commands/commands.h"

static void init(struct plan *plan, const void *data)
{
    (void)data;
    scene_init(plan_edit(plan));
    plan->memory.trust = TRUST_COLD;
}

int run_init(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return session_edit(session, init, NULL, 0, error);
}

struct layers {
    bool text, graphics;
};

static void clear(struct plan *plan, const void *data)
{
    const struct layers *only = data;
    struct scene *scene = plan_edit(plan);
    if (only->text)
        scene_clear_text(scene);
    if (only->graphics)
        scene_clear_graphics(scene);
    if (!only->text && !only->graphics)
        scene_clear(scene);
}

int run_clear(struct session *session, const struct call *call, struct error *error)
{
    const struct layers only = {call->options[OPT_TEXT], call->options[OPT_GRAPHICS]};
    return session_edit(session, clear, &only, sizeof only, error);
}

static void refresh(struct plan *plan, const void *data)
{
    (void)data;
    plan_edit(plan);
    if (plan->memory.trust == TRUST_KNOWN)
        plan->memory.trust = TRUST_DOUBTFUL;
}

int run_refresh(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return session_edit(session, refresh, NULL, 0, error);
}
