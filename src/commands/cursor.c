/* cursor: shows, hides or places the chip's cursor. */
#include "cli/command.h"
#include "cli/types.h"
#include "session/session.h"

enum style { STYLE_OFF, STYLE_LINE, STYLE_BLINK, STYLE_BOTH };

static const char *const style_names[] = {[STYLE_OFF] = "off",
                                          [STYLE_LINE] = "line",
                                          [STYLE_BLINK] = "blink",
                                          [STYLE_BOTH] = "both",
                                          NULL};

struct options {
    enum style style;
    struct given_position at;
};

static const struct option_spec argument_table[] = {
    {AS_CHOICE(struct options, style, style_names)},
    {AS_POSITION(struct options, at), .optional = true},
    {0},
};

static void apply(struct plan *plan, const void *data)
{
    const struct options *options = data;
    struct scene *scene = plan_edit(plan);
    scene->modes.underline = options->style == STYLE_LINE || options->style == STYLE_BOTH;
    scene->modes.blink = options->style == STYLE_BLINK || options->style == STYLE_BOTH;
    if (options->at.given)
        scene->cursor = geometry_cell(&scene->geometry, options->at.position) / 2;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command cursor_command = {
    .name = "cursor",
    .group = GROUP_CHIP,
    .summary = "Show, hide or place the cursor",
    .example = "lcd cursor blink 2,5",
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
