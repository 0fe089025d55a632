/* clear: blanks the panel or a box, or one layer of either. */
#include "session/box.h"

static const struct option_spec text = {.name = "text", .doc = "Blank only the text"};
static const struct option_spec graphics = {.name = "graphics", .doc = "Blank only the graphics"};

struct layers {
    bool text, graphics;
    struct rect box;
};

static void clear(struct plan *plan, const void *data)
{
    const struct layers *only = data;
    if (only->text)
        scene_clear_text(plan_edit(plan));
    if (only->graphics)
        scene_clear_graphics(plan_edit(plan));
}

static void clear_box(struct plan *plan, const void *data)
{
    const struct layers *only = data;
    struct scene *scene = plan_edit(plan);
    if (only->text || !only->graphics)
        scene_blank_text(scene, only->box);
    if (only->graphics || !only->text)
        canvas_erase(&scene->dots, only->box);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct layers only = {.text = call_option(call, &text),
                          .graphics = call_option(call, &graphics)};
    if (box_read(session, call, &only.box, error))
        return error->status;
    if (call_option(call, &box_option))
        return session_edit(session, clear_box, &only, sizeof only, error);
    if (only.text || only.graphics)
        return session_edit(session, clear, &only, sizeof only, error);
    return box_clear_all(session, error);
}

const struct command clear_command = {
    .name = "clear",
    .known_as = "cls|erase|blank",
    .group = GROUP_SCREEN,
    .args = "",
    .summary = "Blank the panel, and undo scroll, shift and reverse",
    .example = "lcd clear --text",
    .options = OPTIONS(&text, &graphics, &box_option),
    .run = run,
};
