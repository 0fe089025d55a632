/* cursor: shows, hides or places the chip's cursor. */
#include "cli/values.h"
#include "session/session.h"

enum { CURSOR_LINE = 1, CURSOR_BLINK = 2, CURSOR_STAYS = -1 };

struct cursor {
    int style, word;
};

static void apply(struct plan *plan, const void *data)
{
    const struct cursor *cursor = data;
    struct scene *scene = plan_edit(plan);
    scene->modes.underline = cursor->style & CURSOR_LINE;
    scene->modes.blink = cursor->style & CURSOR_BLINK;
    if (cursor->word != CURSOR_STAYS)
        scene->cursor = cursor->word;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct cursor cursor = {.word = CURSOR_STAYS};
    struct position at;
    if (call->count > 1) {
        if (parse_position(call->args[1], session->geometry, &at, error))
            return error->status;
        cursor.word = geometry_cell(session->geometry, at) / 2;
    }
    if (call_argument_choice(call, 0, &cursor.style, error))
        return error->status;
    return session_edit(session, apply, &cursor, sizeof cursor, error);
}

const struct command cursor_command = {
    .name = "cursor",
    .group = GROUP_CHIP,
    .args = "off|line|blink|both [POS]",
    .summary = "Show, hide or place the cursor",
    .example = "lcd cursor blink 2,5",
    .run = run,
};
