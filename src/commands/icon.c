/* icon: writes a word of the icon RAM, which only early chips have. */
#include "cli/command.h"
#include "cli/types.h"
#include "session/session.h"

struct options {
    int index;
    int value;
};

static const struct option_spec argument_table[] = {
    {.name = "WORD", AS_INTEGER(struct options, index, 0, ICON_WORDS - 1), .shown = "WORD"},
    {.name = "VALUE", AS_INTEGER(struct options, value, 0, UINT16_MAX), .shown = "VALUE"},
    {0},
};

static void apply(struct plan *plan, const void *data)
{
    const struct options *options = data;
    modes_set_icon(&plan_edit(plan)->modes, options->index, (uint16_t)options->value);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    return session_edit(session, apply, options, sizeof *options, error);
}

const struct command icon_command = {
    .name = "icon",
    .group = GROUP_CHIP,
    .summary = "Write a word (0-14) of the icon RAM",
    .example = "lcd icon 0 0x8000",
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
