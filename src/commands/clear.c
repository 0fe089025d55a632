/* clear: blanks the panel, or one of its layers. */
#include "cli/session.h"

static const struct option_spec text = {"text", .doc = "Blank only the text"};
static const struct option_spec graphics = {"graphics", .doc = "Blank only the graphics"};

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

static int run(struct session *session, const struct call *call, struct error *error)
{
    const struct layers only = {call_option(call, &text), call_option(call, &graphics)};
    return session_edit(session, clear, &only, sizeof only, error);
}

const struct command clear_command = {
    .name = "clear",
    .group = GROUP_SCREEN,
    .args = "",
    .summary = "Blank the panel, and undo scroll, shift and reverse",
    .example = "lcd clear --text",
    .options = OPTIONS(&text, &graphics),
    .run = run,
};
