/* icon: writes a word of the icon RAM, which only early chips have. */
#include "cli/values.h"
#include "session/session.h"

struct icon {
    int index, word;
};

static void apply(struct plan *plan, const void *data)
{
    const struct icon *icon = data;
    modes_set_icon(&plan_edit(plan)->modes, icon->index, (uint16_t)icon->word);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct icon icon;
    if (parse_number("WORD", call->args[0], 0, ICON_WORDS - 1, &icon.index, error) ||
        parse_number("VALUE", call->args[1], 0, UINT16_MAX, &icon.word, error))
        return error->status;
    return session_edit(session, apply, &icon, sizeof icon, error);
}

const struct command icon_command = {
    .name = "icon",
    .group = GROUP_CHIP,
    .args = "WORD VALUE",
    .summary = "Write a word (0-14) of the icon RAM",
    .example = "lcd icon 0 0x8000",
    .run = run,
};
