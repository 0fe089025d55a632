/* shift: moves the text, or the cursor, by whole words. */
#include "cli/command.h"
#include "cli/types.h"
#include "session/session.h"

enum { MAX_WORDS = 255 };

enum side { LEFT, RIGHT };

static const char *const side_names[] = {[LEFT] = "left", [RIGHT] = "right", NULL};

struct options {
    bool cursor;
    enum side side;
    int words;
};

static const struct option_spec option_table[] = {
    {.name = "cursor", AS_SWITCH(struct options, cursor), .doc = "Move the cursor instead"},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_CHOICE(struct options, side, side_names)},
    {AS_INTEGER(struct options, words, 0, MAX_WORDS), .optional = true, .usual = "1"},
    {0},
};

static int words_to_the_right(const struct options *options)
{
    return options->side == RIGHT ? options->words : -options->words;
}

static void shift_text(struct plan *plan, const void *data)
{
    struct modes *modes = &plan_edit(plan)->modes;
    modes->shift = wrap(modes->shift - words_to_the_right(data), SHIFT_WORDS);
}

static void move_cursor(struct plan *plan, const void *data)
{
    const struct options *options = data;
    struct scene *scene = plan_edit(plan);
    const struct geometry *geometry = &scene->geometry;
    /* The chip moves its cursor along the glass, which in portrait is up or down. */
    if (geometry_is_portrait(geometry)) {
        const int cell = geometry_shift(geometry, 2 * scene->cursor, words_to_the_right(options));
        scene->cursor = cell / 2;
        return;
    }
    const enum side chip_right = geometry->turn == TURN_180 ? LEFT : RIGHT;
    const int direction = options->side == chip_right ? MOVE_RIGHT : 0;
    plan_at_cursor(plan, CODE_MOVE_CURSOR | direction, options->words);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    return session_edit(session, options->cursor ? move_cursor : shift_text, options,
                        sizeof *options, error);
}

const struct command shift_command = {
    .name = "shift",
    .group = GROUP_CHIP,
    .summary = "Shift the text by N words of two columns",
    .example = "lcd shift left 2",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
