/* entry: sets the chip's entry mode, which only raw data follows. */
#include "session/session.h"

static const struct option_spec shift = {.name = "shift",
                                         .doc = "Shift the text with each word written"};

struct entry {
    int right;
    bool shift;
};

static void apply(struct plan *plan, const void *data)
{
    const struct entry *entry = data;
    struct modes *modes = &plan_edit(plan)->modes;
    modes->leftward = !entry->right;
    modes->entry_shift = entry->shift;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct entry entry = {.shift = call_option(call, &shift)};
    if (call_argument_choice(call, 0, &entry.right, error))
        return error->status;
    return session_edit(session, apply, &entry, sizeof entry, error);
}

const struct command entry_command = {
    .name = "entry",
    .group = GROUP_CHIP,
    .args = "left|right",
    .summary = "Set the way that the address moves after raw data",
    .example = "lcd entry right",
    .options = OPTIONS(&shift),
    .run = run,
};
