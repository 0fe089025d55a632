/* clear: blanks the panel or a box, or one layer of either. */
#include "cli/command.h"
#include "cli/groups.h"

struct options {
    bool text;
    bool graphics;
    struct box box;
};

static const struct option_spec option_table[] = {
    {.name = "text", AS_SWITCH(struct options, text), .doc = "Blank only the text"},
    {.name = "graphics", AS_SWITCH(struct options, graphics), .doc = "Blank only the graphics"},
    {BOX_GROUP(struct options, box)},
    {0},
};

static void clear_layers(struct plan *plan, const void *data)
{
    const struct options *options = data;
    if (options->text)
        scene_clear_text(plan_edit(plan));
    if (options->graphics)
        scene_clear_graphics(plan_edit(plan));
}

static void clear_box(struct plan *plan, const void *data)
{
    const struct options *options = data;
    const bool both = !options->text && !options->graphics;
    struct scene *scene = plan_edit(plan);
    if (both || options->text)
        scene_blank_text(scene, options->box.rect);
    if (both || options->graphics)
        canvas_erase(&scene->dots, options->box.rect);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->box.given)
        return session_edit(session, clear_box, options, sizeof *options, error);
    if (options->text || options->graphics)
        return session_edit(session, clear_layers, options, sizeof *options, error);
    return box_clear_all(session, error);
}

const struct command clear_command = {
    .name = "clear",
    .known_as = WORDS("cls", "erase", "blank"),
    .group = GROUP_SCREEN,
    .summary = "Blank the panel, and undo scroll, shift and reverse",
    .example = "lcd clear --text",
    .options = option_table,
    .size = sizeof(struct options),
    .run = run,
};
