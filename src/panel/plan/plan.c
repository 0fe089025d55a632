#include "panel/plan/plan.h"

#include "panel/plan/compose.h"
#include "panel/plan/paint.h"
#include "panel/plan/slide.h"
#include "panel/plan/start.h"

#include <string.h>

/* A chip may have one reverse toggle for all its lines, or one for each. With at most one line on,
 * and that turned off before another goes on, the two behave alike. */
static void set_reverse(struct sequence *sequence, const struct modes *goal)
{
    const bool *reversed = sequence->chip->modes.reversed_lines;
    if (memcmp(reversed, goal->reversed_lines, sizeof goal->reversed_lines) == 0)
        return;
    for (int line = 0; line < LINES; line++)
        if (reversed[line])
            step_extended(sequence, CODE_REVERSE | line);
    for (int line = 0; line < LINES; line++)
        if (goal->reversed_lines[line])
            step_extended(sequence, CODE_REVERSE | line);
}

/* The modes that move or invert the picture. They follow RAM, so that only right dots come into
 * view. */
static void set_view(struct sequence *sequence, const struct modes *goal)
{
    if (sequence->chip->modes.scroll != goal->scroll) {
        step_select(sequence, true);
        step_extended(sequence, CODE_SCROLL | goal->scroll);
    }
    set_reverse(sequence, goal);
    step_shift(sequence, goal->shift);
}

static void place_cursor(struct sequence *sequence, int word)
{
    const struct chip *chip = sequence->chip;
    if (chip->ram != RAM_DDRAM || chip->address != word || chip->low_next)
        step_address(sequence, RAM_DDRAM, word);
}

static enum start choose_start(const struct plan *plan, const struct modes *goal)
{
    const struct state *state = &plan->state;
    const struct link *link = &plan->sequence.link;
    if (state->trust == TRUST_KNOWN)
        return START_HEAL;
    /* No instruction can force the reverse toggle, and perhaps none ends half a 4-bit byte. */
    const bool needs_reset = any_line_reversed(&state->chip.modes) || any_line_reversed(goal) ||
                             (state->trust == TRUST_DOUBTFUL && link->data_lines == 4);
    return state->trust == TRUST_COLD || (link->has_reset && needs_reset) ? START_COLD : START_WARM;
}

/* Starts the chip if it is not trusted, or is due to be healed. Returns whether it was kept dark.
 */
static bool restart(struct plan *plan, struct goal *goal)
{
    const enum start start = choose_start(plan, &goal->chip.modes);
    start_chip(&plan->sequence, &goal->chip, start);
    /* Finding the 4-bit bus's step turns graphics on for a moment. */
    if (start != START_COLD && plan->sequence.link.data_lines == 4)
        goal->graphics_show = true;
    if (start == START_COLD)
        plan->cold_start = true;
    plan->heal_is_due = false;
    plan->state.trust = TRUST_KNOWN;
    plan->state.repainted = plan->now;
    return start != START_COLD && goal->chip.modes.display;
}

static void aim(const struct plan *plan, struct goal *goal)
{
    const struct scene *scene = &plan->state.scene;
    const struct size glass = scene->geometry.glass;
    compose(scene, &plan->questions, &goal->chip);
    goal->rolls = scene->rolls;
    goal->glass_words = (glass.width * glass.height / SHOWN_ROWS + WORD_DOTS - 1) / WORD_DOTS;
    goal->graphics_show = goal->chip.graphics;
}

/* While the panel saves power, only the scene changes, unless the chip is needed `ready`. */
static void settle_on(struct plan *plan, struct goal *goal, bool ready)
{
    struct sequence *sequence = &plan->sequence;
    const struct chip *chip = &plan->state.chip;
    const struct modes *modes = &goal->chip.modes;
    const bool starts = plan->state.trust != TRUST_KNOWN || (plan->heal_is_due && modes->display);
    plan->state.by_hand = false;
    if (!starts && !ready && modes->power != POWER_AWAKE && modes->power == chip->modes.power)
        return;
    bool kept_dark = false;
    if (starts)
        kept_dark = restart(plan, goal);
    if (chip->modes.power != POWER_AWAKE)
        step_wake(sequence, modes);
    if (!modes->display)
        step_display(sequence, modes);
    if (chip->graphics)
        goal->graphics_show = true;
    paint_ram(sequence, goal);
    set_view(sequence, modes);
    if (kept_dark)
        step_wake(sequence, modes);
    step_entry(sequence, modes->leftward, modes->entry_shift);
    step_display(sequence, modes);
    /* Graphics come on only now, when the noise is gone, and stay on when they are blank again. */
    if (goal->chip.graphics && !chip->graphics)
        step_function(sequence, true, true);
    if (starts || ready)
        step_select(sequence, false);
    if (starts || ready || modes->underline || modes->blink)
        place_cursor(sequence, goal->chip.address);
    if (modes->power != POWER_AWAKE)
        step_extended(sequence, modes->power == POWER_SLEEP ? CODE_SLEEP : CODE_STANDBY);
}

static void settle(struct plan *plan)
{
    struct goal goal = {0};
    aim(plan, &goal);
    if (plan->sequence.link.may_scroll && plan->state.trust != TRUST_COLD)
        slide_goal(&goal, &plan->state.chip);
    settle_on(plan, &goal, false);
}

void plan_begin(struct plan *plan, const struct state *state, struct link link, int64_t heal)
{
    const int64_t now = clock_now();
    const int64_t since = now - state->repainted;
    plan->state = *state;
    plan->sequence = (struct sequence){.link = link, .chip = &plan->state.chip, .ops = {0}};
    plan->questions = (struct buffer){0};
    plan->now = now;
    plan->heal_is_due = heal && (!state->repainted || since < 0 || since >= heal);
    plan->cold_start = false;
    plan->needs_pins = false;
    /* A virtual panel may have been stored under another boot's clock. */
    struct overlay *notice = &plan->state.scene.notice;
    if (notice->until && (now >= notice->until || now < notice->made))
        *notice = (struct overlay){0};
}

struct scene *plan_edit(struct plan *plan)
{
    plan->state.by_hand = false;
    return &plan->state.scene;
}

void plan_finish(struct plan *plan)
{
    if (!plan->state.by_hand)
        settle(plan);
}

/* Leaves the chip in the basic set, with no noise in the RAMs that have a bit in `rams`. Returns
 * the power mode that was wanted: the next instruction ends a standby. */
static int make_ready(struct plan *plan, unsigned rams)
{
    struct goal goal = {0};
    for (int ram = 0; ram < RAM_COUNT; ram++)
        goal.needed[ram] = has_bit(rams, ram);
    aim(plan, &goal);
    settle_on(plan, &goal, true);
    step_function(&plan->sequence, false, plan->state.chip.graphics);
    return plan->state.scene.modes.power;
}

static void resume(struct plan *plan, int power)
{
    plan->state.scene.modes.power = power;
    settle(plan);
}

void plan_raw(struct plan *plan, bool data, uint8_t byte)
{
    struct sequence *sequence = &plan->sequence;
    struct state *state = &plan->state;
    if (!state->by_hand || state->trust != TRUST_KNOWN) {
        make_ready(plan, ~0U);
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
    if (op->what == DO_DISPLAY)
        state->scene.modes.display = state->chip.modes.display;
    if (op->what == DO_SLEEP && byte & SLEEP_AWAKE && !state->scene.modes.display)
        state->chip.modes.display = true; /* it may be: see step_wake() */
    if (!data && code_changes_width(byte, sequence->link.data_lines)) {
        op->blind = true;
        state->trust = TRUST_DOUBTFUL;
    }
}

void plan_at_cursor(struct plan *plan, int code, int times)
{
    struct sequence *sequence = &plan->sequence;
    const int power = make_ready(plan, 0);
    const struct chip before = plan->state.chip;
    for (int i = 0; i < times; i++)
        step_byte(sequence, false, code);
    adopt_modes(&plan->state.scene, &before, &plan->state.chip);
    resume(plan, power);
}

void plan_stumble(struct plan *plan)
{
    make_ready(plan, 0);
    step_op(&plan->sequence, DO_NIBBLE, CODE_DDRAM_ADDRESS);
    plan->state.trust = TRUST_STALE;
}

void plan_read_status(struct plan *plan)
{
    struct sequence *sequence = &plan->sequence;
    if (!plan->state.by_hand || plan->state.trust != TRUST_KNOWN)
        settle(plan);
    step_op(sequence, DO_READ_STATUS, 0);
}

void plan_read(struct plan *plan, enum ram ram)
{
    struct sequence *sequence = &plan->sequence;
    const int power = make_ready(plan, 1U << ram);
    step_entry(sequence, false, false);
    for (int index = 0; index < ram_words(ram); index += LINE_WORDS) {
        step_address(sequence, ram, index);
        for (int i = 0; i < 1 + 2 * LINE_WORDS; i++)
            step_op(sequence, DO_READ, chip_read(&plan->state.chip));
    }
    resume(plan, power);
}
