/* reverse: inverts one row. */
#include "cli/values.h"
#include "session/session.h"

static const struct option_spec hardware = {.name = "hardware",
                                            .doc = "Use the chip's instruction as it is"};

enum { REVERSE_ON, REVERSE_OFF, REVERSE_TOGGLE };

struct reversal {
    int row, how;
    bool hardware;
};

static void reverse(struct plan *plan, const void *data)
{
    const struct reversal *reversal = data;
    struct scene *scene = plan_edit(plan);
    const struct point corner =
        fold_dot(&scene->geometry, (struct point){0, reversal->row * CELL_HEIGHT});
    bool *reversed = reversal->hardware ? &scene->modes.reversed_lines[corner.y / CELL_HEIGHT]
                                        : &scene->reversed_rows[reversal->row];
    *reversed = reversal->how == REVERSE_TOGGLE ? !*reversed : reversal->how == REVERSE_ON;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct reversal reversal = {.how = REVERSE_TOGGLE, .hardware = call_option(call, &hardware)};
    if ((reversal.hardware && refuse_in_portrait("--hardware", session->geometry, error)) ||
        parse_row(call->args[0], session->geometry, &reversal.row, error) ||
        call_argument_choice(call, 1, &reversal.how, error))
        return error->status;
    return session_edit(session, reverse, &reversal, sizeof reversal, error);
}

const struct command reverse_command = {
    .name = "reverse",
    .known_as = "invert",
    .group = GROUP_SCREEN,
    .args = "ROW [on|off|toggle]",
    .summary = "Invert one row",
    .example = "lcd reverse 1 on",
    .options = OPTIONS(&hardware),
    .run = run,
};
