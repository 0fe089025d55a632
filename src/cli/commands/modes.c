/* The commands that set one mode: power, display, cursor, entry, icons and the backlight. */
#include "cli/commands/commands.h"

#include "cli/values.h"

/* Up to two small numbers are all that these edits carry. */
struct pair {
    int first, second;
};

static int queue(struct session *session, void (*apply)(struct plan *, const void *),
                 struct pair pair, struct error *error)
{
    return session_edit(session, apply, &pair, sizeof pair, error);
}

/* Queues the index of the first argument among its choices. */
static int queue_choice(struct session *session, const struct call *call,
                        void (*apply)(struct plan *, const void *), int second, struct error *error)
{
    struct pair pair = {0, second};
    if (call_argument_choice(call, 0, &pair.first, error))
        return error->status;
    return queue(session, apply, pair, error);
}

static void set_power(struct plan *plan, const void *data)
{
    plan_edit(plan)->modes.power = ((const struct pair *)data)->first;
}

int run_sleep(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return queue(session, set_power, (struct pair){.first = POWER_SLEEP}, error);
}

int run_standby(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return queue(session, set_power, (struct pair){.first = POWER_STANDBY}, error);
}

int run_wake(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    return queue(session, set_power, (struct pair){.first = POWER_AWAKE}, error);
}

enum { ON, OFF };

static void set_display(struct plan *plan, const void *data)
{
    plan_edit(plan)->modes.display = ((const struct pair *)data)->first == ON;
}

int run_display(struct session *session, const struct call *call, struct error *error)
{
    return queue_choice(session, call, set_display, 0, error);
}

static void set_backlight(struct plan *plan, const void *data)
{
    plan_edit(plan)->backlight = ((const struct pair *)data)->first == ON;
    plan->needs_pins = true;
}

int run_backlight(struct session *session, const struct call *call, struct error *error)
{
    if (session->settings->panel.wiring.lines[PIN_BACKLIGHT] == NOT_WIRED)
        return FAIL(
            error, EX_CONFIG,
            "backlight: it has no pin; name the line of its transistor, as in --pins backlight=18");
    return queue_choice(session, call, set_backlight, 0, error);
}

enum { CURSOR_LINE = 1, CURSOR_BLINK = 2, CURSOR_STAYS = -1 };

static void set_cursor(struct plan *plan, const void *data)
{
    const struct pair *pair = data;
    struct scene *scene = plan_edit(plan);
    scene->modes.underline = pair->first & CURSOR_LINE;
    scene->modes.blink = pair->first & CURSOR_BLINK;
    if (pair->second != CURSOR_STAYS)
        scene->cursor = pair->second;
}

int run_cursor(struct session *session, const struct call *call, struct error *error)
{
    struct position at = {0};
    if (call->count > 1 && parse_position(call->args[1], session->geometry, &at, error))
        return error->status;
    const int word = call->count > 1 ? geometry_cell(session->geometry, at) / 2 : CURSOR_STAYS;
    return queue_choice(session, call, set_cursor, word, error);
}

enum { LEFT, RIGHT };

static void set_entry(struct plan *plan, const void *data)
{
    const struct pair *pair = data;
    struct modes *modes = &plan_edit(plan)->modes;
    modes->leftward = pair->first == LEFT;
    modes->entry_shift = pair->second;
}

int run_entry(struct session *session, const struct call *call, struct error *error)
{
    return queue_choice(session, call, set_entry, call->options[OPT_SHIFT] != NULL, error);
}

static void set_icon(struct plan *plan, const void *data)
{
    const struct pair *pair = data;
    modes_set_icon(&plan_edit(plan)->modes, pair->first, (uint16_t)pair->second);
}

int run_icon(struct session *session, const struct call *call, struct error *error)
{
    struct pair pair;
    if (parse_number("WORD", call->args[0], 0, ICON_WORDS - 1, &pair.first, error) ||
        parse_number("VALUE", call->args[1], 0, UINT16_MAX, &pair.second, error))
        return error->status;
    return queue(session, set_icon, pair, error);
}
