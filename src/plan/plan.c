#include "plan/plan.h"

#include "plan/compose.h"
#include "plan/paint.h"
#include "plan/start.h"

/* The modes that move or invert the picture. They follow RAM, so that only right dots come into
 * view. */
static void set_view(struct sequence *sequence, const struct modes *goal)
{
    const struct modes *modes = &sequence->chip->modes;
    if (modes->scroll != goal->scroll) {
        step_select(sequence, true);
        step_extended(sequence, CODE_SCROLL | goal->scroll);
    }
    for (int line = 0; line < LINES; line++)
        if (modes->reversed_lines[line] != goal->reversed_lines[line])
            step_extended(sequence, CODE_REVERSE | line);
    while (modes->shift != goal->shift) {
        const bool left = wrap(goal->shift - modes->shift, LINE_WORDS) <= LINE_WORDS / 2;
        step_basic(sequence, CODE_SHIFT | (left ? 0 : MOVE_RIGHT));
    }
}

static void wake(struct sequence *sequence)
{
    if (sequence->chip->modes.power != POWER_AWAKE)
        step_extended(sequence, CODE_SLEEP | SLEEP_AWAKE);
}

static void place_cursor(struct sequence *sequence, int word)
{
    const struct chip *chip = sequence->chip;
    if (chip->ram != RAM_DDRAM || chip->address != word || chip->low_next)
        step_address(sequence, RAM_DDRAM, word);
}

static bool any_line_reversed(const struct modes *modes)
{
    bool any = false;
    for (int line = 0; line < LINES; line++)
        any |= modes->reversed_lines[line];
    return any;
}

static void restart(struct plan *plan, struct goal *goal)
{
    struct state *state = &plan->state;
    /* Reverse is a toggle, which no instruction can force: only a reset removes doubt about it. */
    const bool toggles =
        any_line_reversed(&state->chip.modes) || any_line_reversed(&goal->chip.modes);
    const bool cold = state->trust == TRUST_COLD || (plan->sequence.link.has_reset && toggles);
    start_chip(&plan->sequence, &goal->chip, cold);
    for (int ram = 0; ram < RAM_COUNT; ram++)
        goal->unknown[ram] = ram != RAM_DDRAM || !cold;
    plan->cold_start |= cold;
    state->trust = TRUST_KNOWN;
}

/* While the panel saves power, only the scene changes, unless the chip is needed `ready`. */
static void settle(struct plan *plan, bool ready)
{
    struct sequence *sequence = &plan->sequence;
    const struct chip *chip = &plan->state.chip;
    struct goal goal = {.rolls = plan->state.scene.rolls};
    const struct modes *modes = &goal.chip.modes;
    compose(&plan->state.scene, &goal.chip);
    plan->state.by_hand = false;

    if (plan->state.trust != TRUST_KNOWN) {
        restart(plan, &goal);
        ready = true;
    } else if (!ready && modes->power != POWER_AWAKE && modes->power == chip->modes.power) {
        return;
    }
    wake(sequence);
    if (!modes->display)
        step_display(sequence, modes);
    paint_ram(sequence, &goal);
    set_view(sequence, modes);
    step_entry(sequence, modes->leftward, modes->entry_shift);
    step_display(sequence, modes);
    /* Graphics come on only now, when the noise is gone, and stay on when they are blank again. */
    if (goal.chip.graphics && !chip->graphics)
        step_function(sequence, true, true);

    if (ready)
        step_select(sequence, false);
    if (ready || modes->underline || modes->blink)
        place_cursor(sequence, goal.chip.address);
    if (modes->power == POWER_SLEEP)
        step_extended(sequence, CODE_SLEEP);
    if (modes->power == POWER_STANDBY)
        step_extended(sequence, CODE_STANDBY);
}

void plan_begin(struct plan *plan, const struct state *state, struct link link)
{
    *plan = (struct plan){*state, .sequence = {link, &plan->state.chip, .ops = {0}}};
}

struct scene *plan_edit(struct plan *plan)
{
    plan->state.by_hand = false;
    return &plan->state.scene;
}

void plan_finish(struct plan *plan)
{
    if (!plan->state.by_hand)
        settle(plan, false);
}

/* Returns the power mode that was wanted: the next instruction ends a standby. */
static int make_ready(struct plan *plan)
{
    struct sequence *sequence = &plan->sequence;
    settle(plan, true);
    step_function(sequence, false, plan->state.chip.graphics);
    return plan->state.scene.modes.power;
}

static void resume(struct plan *plan, int power)
{
    plan->state.scene.modes.power = power;
    settle(plan, false);
}

void plan_raw(struct plan *plan, bool data, uint8_t byte)
{
    struct sequence *sequence = &plan->sequence;
    struct state *state = &plan->state;
    if (!state->by_hand || state->trust != TRUST_KNOWN) {
        make_ready(plan);
        state->scene.modes.power = state->chip.modes.power;
    }
    state->by_hand = true;

    const struct chip before = state->chip;
    struct op *op = step_byte(sequence, data, byte);
    if (op->what == DO_WRITE)
        adopt_word(&state->scene, &state->chip, before.ram, chip_index(&before));
    if (op->what == DO_CLEAR)
        scene_clear_text(&state->scene);
    adopt_modes(&state->scene, &before, &state->chip);
    if (!data && code_changes_width(byte, sequence->link.data_lines)) {
        op->blind = true;
        state->trust = TRUST_DOUBTFUL;
    }
}

void plan_at_cursor(struct plan *plan, int code, int times)
{
    struct sequence *sequence = &plan->sequence;
    const int power = make_ready(plan);
    const struct chip before = plan->state.chip;
    while (times--)
        step_byte(sequence, false, code);
    adopt_modes(&plan->state.scene, &before, &plan->state.chip);
    resume(plan, power);
}

void plan_read_status(struct plan *plan)
{
    struct sequence *sequence = &plan->sequence;
    if (!plan->state.by_hand || plan->state.trust != TRUST_KNOWN)
        settle(plan, false);
    step_op(sequence, DO_READ_STATUS, 0);
}

void plan_read(struct plan *plan, enum ram ram)
{
    struct sequence *sequence = &plan->sequence;
    const int power = make_ready(plan);
    step_entry(sequence, false, false);
    for (int index = 0; index < ram_words(ram); index += LINE_WORDS) {
        step_address(sequence, ram, index);
        for (int i = 0; i < 1 + 2 * LINE_WORDS; i++)
            step_op(sequence, DO_READ, chip_read(&plan->state.chip));
    }
    resume(plan, power);
}
