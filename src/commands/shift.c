/* shift: moves the text, or the cursor, by whole words. */
#include "cli/values.h"
#include "session/session.h"

static const struct option_spec cursor = {.name = "cursor", .doc = "Move the cursor instead"};

enum { MAX_SHIFT = 255 };

struct shifting {
    int right, words;
    bool cursor;
};

static void shift(struct plan *plan, const void *data)
{
    const struct shifting *shifting = data;
    struct scene *scene = plan_edit(plan);
    struct modes *modes = &scene->modes;
    const int leftward = shifting->right ? -shifting->words : shifting->words;
    if (shifting->cursor && geometry_is_portrait(&scene->geometry))
        scene->cursor = geometry_shift(&scene->geometry, 2 * scene->cursor, -leftward) / 2;
    else if (shifting->cursor)
        plan_at_cursor(plan,
                       CODE_MOVE_CURSOR |
                           (shifting->right != (scene->geometry.turn == TURN_180) ? MOVE_RIGHT : 0),
                       shifting->words);
    else
        modes->shift = wrap(modes->shift + leftward, SHIFT_WORDS);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct shifting shifting = {.words = 1, .cursor = call_option(call, &cursor)};
    if (call_argument_choice(call, 0, &shifting.right, error) ||
        (call->count > 1 &&
         parse_number("shift", call->args[1], 0, MAX_SHIFT, &shifting.words, error)))
        return error->status;
    return session_edit(session, shift, &shifting, sizeof shifting, error);
}

const struct command shift_command = {
    .name = "shift",
    .group = GROUP_CHIP,
    .args = "left|right [N]",
    .summary = "Shift the text by N words of two columns",
    .example = "lcd shift left 2",
    .options = OPTIONS(&cursor),
    .run = run,
};
