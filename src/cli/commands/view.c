/* The commands that move or invert what is shown: scroll, reverse, shift and home. */
#include "cli/commands/commands.h"

#include "cli/values.h"

enum { MAX_SHIFT = 255 };

struct scrolling {
    int dots;
    bool hardware;
};

static void scroll(struct plan *plan, const void *data)
{
    const struct scrolling *scrolling = data;
    struct scene *scene = plan_edit(plan);
    scene->modes.scroll = scrolling->dots;
    scene->rolls = scrolling->dots && !scrolling->hardware;
}

int run_scroll(struct session *session, const struct call *call, struct error *error)
{
    struct scrolling scrolling = {.hardware = call->options[OPT_HARDWARE]};
    if (parse_number("scroll", call->args[0], 0, BITMAP_HEIGHT - 1, &scrolling.dots, error))
        return error->status;
    return session_edit(session, scroll, &scrolling, sizeof scrolling, error);
}

enum { REVERSE_ON, REVERSE_OFF, REVERSE_TOGGLE };

struct reversal {
    int row, how;
    bool hardware;
};

static void reverse(struct plan *plan, const void *data)
{
    const struct reversal *reversal = data;
    const struct geometry *geometry = &plan->geometry;
    struct scene *scene = plan_edit(plan);
    const struct point corner = geometry_turn(
        geometry, geometry_fold(geometry, (struct point){0, reversal->row * CELL_HEIGHT}));
    bool *reversed = reversal->hardware ? &scene->modes.reversed_lines[corner.y / CELL_HEIGHT]
                                        : &scene->reversed_rows[reversal->row];
    *reversed = reversal->how == REVERSE_TOGGLE ? !*reversed : reversal->how == REVERSE_ON;
}

int run_reverse(struct session *session, const struct call *call, struct error *error)
{
    struct reversal reversal = {.how = REVERSE_TOGGLE, .hardware = call->options[OPT_HARDWARE]};
    if (parse_row(call->args[0], session->geometry, &reversal.row, error) ||
        call_argument_choice(call, 1, &reversal.how, error))
        return error->status;
    return session_edit(session, reverse, &reversal, sizeof reversal, error);
}

struct shifting {
    int right, words;
    bool cursor;
};

static void shift(struct plan *plan, const void *data)
{
    const struct shifting *shifting = data;
    struct modes *modes = &plan_edit(plan)->modes;
    if (shifting->cursor)
        plan_at_cursor(
            plan, CODE_MOVE_CURSOR | (shifting->right != plan->geometry.rotated ? MOVE_RIGHT : 0),
            shifting->words);
    else
        modes->shift =
            wrap(modes->shift + (shifting->right ? -shifting->words : shifting->words), LINE_WORDS);
}

int run_shift(struct session *session, const struct call *call, struct error *error)
{
    struct shifting shifting = {.words = 1, .cursor = call->options[OPT_CURSOR]};
    if (call_argument_choice(call, 0, &shifting.right, error) ||
        (call->count > 1 &&
         parse_number("shift", call->args[1], 0, MAX_SHIFT, &shifting.words, error)))
        return error->status;
    return session_edit(session, shift, &shifting, sizeof shifting, error);
}

static void home(struct plan *plan, const void *data)
{
    (void)data;
    plan_at_cursor(plan, CODE_HOME, 1);
    plan_edit(plan)->cursor = 0; /* on a rotated panel the chip's first cell is the last */
}

int run_home(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return session_edit(session, home, NULL, 0, error);
}
