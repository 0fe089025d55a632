#include "st7920/plan.h"

#include "st7920/compose.h"
#include "st7920/steps.h"

void memory_init(struct memory *memory)
{
    *memory = (struct memory){.trust = TRUST_COLD};
    scene_init(&memory->scene);
    chip_reset(&memory->chip);
}

/* What the chip is to hold, and which RAM must be written whatever the model says of it. */
struct goal {
    struct chip chip;
    bool unknown[RAM_COUNT];
};

/* Graphics out of view are left stale, and so is the hidden copy of rolling text. */
static bool is_due(const struct plan *plan, const struct goal *goal, enum ram ram, int index)
{
    const struct chip *chip = &plan->memory.chip;
    const struct modes *modes = &goal->chip.modes;
    const bool differs = chip_word(chip, ram, index) != chip_word(&goal->chip, ram, index);
    if (ram == RAM_IRAM) {
        const bool wanted = modes->icons_set >> index & 1,
                   held = chip->modes.icons_set >> index & 1;
        return held ? differs || goal->unknown[ram] : wanted;
    }
    if (goal->unknown[ram] || !differs)
        return goal->unknown[ram];
    if (ram == RAM_GDRAM)
        return is_row_in_view(modes, index / BITMAP_WORDS);
    return ram == RAM_CGRAM || !plan->memory.scene.rolls ||
           is_line_in_view(modes, index / LINE_WORDS);
}

/* Writes the runs of words that are due. No run passes the end of a line of 16. */
static void write_ram(struct plan *plan, const struct goal *goal, enum ram ram)
{
    bool running = false;
    for (int index = 0; index < ram_words(ram); index++) {
        running &= index % LINE_WORDS != 0;
        /* A GDRAM address is as long as a word, so a gap of one is better written than skipped. */
        const bool bridge = running && ram == RAM_GDRAM && (index + 1) % LINE_WORDS &&
                            is_due(plan, goal, ram, index + 1);
        if (!bridge && !is_due(plan, goal, ram, index)) {
            running = false;
            continue;
        }
        if (!running) {
            step_entry(plan, false, false);
            step_address(plan, ram, index);
        }
        running = true;
        const uint16_t word = chip_word(&goal->chip, ram, index);
        step_byte(plan, true, word >> 8);
        step_byte(plan, true, word & 0xFF);
    }
}

/* The time that the operations from `first` on will take. */
static int64_t duration(const struct plan *plan, size_t first)
{
    const struct op *ops = plan->ops.data;
    int64_t total = 0;
    for (size_t i = first; i < plan_length(plan); i++)
        total += timing_gap(plan->link.timing, &ops[i],
                            i + 1 < plan_length(plan) && instruction_is_data(ops[i + 1].what));
    return total;
}

/* Writes the text word by word, or clears it first if that is quicker. */
static void write_text(struct plan *plan, const struct goal *goal)
{
    const struct chip before = plan->memory.chip;
    const size_t first = plan_length(plan);
    write_ram(plan, goal, RAM_DDRAM);
    const int64_t by_words = duration(plan, first);

    /* No source says whether "clear" undoes a shift. And text that stays must not flicker. */
    bool may_clear = !goal->unknown[RAM_DDRAM] && before.modes.shift == 0;
    for (int i = 0; i < TEXT_WORDS; i++)
        may_clear &= before.ddram[i] == BLANK_WORD || before.ddram[i] != goal->chip.ddram[i];
    if (!may_clear || by_words <= plan->link.timing->after[PACE_LONG])
        return;

    struct plan cleared = {plan->geometry, plan->link, plan->memory, .ops = {0}};
    cleared.memory.chip = before;
    step_basic(&cleared, CODE_CLEAR);
    write_ram(&cleared, goal, RAM_DDRAM);
    if (duration(&cleared, 0) < by_words) {
        buffer_truncate(&plan->ops, first * sizeof(struct op));
        buffer_add(&plan->ops, cleared.ops.data, cleared.ops.size);
        plan->memory.chip = cleared.memory.chip;
    }
    buffer_free(&cleared.ops);
}

static void write_graphics(struct plan *plan, const struct goal *goal)
{
    write_ram(plan, goal, RAM_IRAM);
    write_ram(plan, goal, RAM_GDRAM);
}

/* All RAM, starting in the instruction set that the chip is in. */
static void write_picture(struct plan *plan, const struct goal *goal)
{
    const bool extended = plan->memory.chip.function & FUNCTION_EXTENDED;
    if (extended)
        write_graphics(plan, goal);
    write_ram(plan, goal, RAM_CGRAM);
    write_text(plan, goal);
    if (!extended)
        write_graphics(plan, goal);
}

/* The modes that move or invert the picture. They follow RAM, so that only right dots come into
 * view. */
static void set_view(struct plan *plan, const struct modes *goal)
{
    const struct modes *modes = &plan->memory.chip.modes;
    if (modes->scroll != goal->scroll) {
        step_select(plan, true);
        step_extended(plan, CODE_SCROLL | goal->scroll);
    }
    for (int line = 0; line < LINES; line++)
        if (modes->reversed_lines[line] != goal->reversed_lines[line])
            step_extended(plan, CODE_REVERSE | line);
    while (modes->shift != goal->shift) {
        const bool left = wrap(goal->shift - modes->shift, LINE_WORDS) <= LINE_WORDS / 2;
        step_basic(plan, CODE_SHIFT | (left ? 0 : MOVE_RIGHT));
    }
}

static void wake(struct plan *plan)
{
    if (plan->memory.chip.modes.power != POWER_AWAKE)
        step_extended(plan, CODE_SLEEP | SLEEP_AWAKE);
}

static void place_cursor(struct plan *plan, int word)
{
    const struct chip *chip = &plan->memory.chip;
    if (chip->ram != RAM_DDRAM || chip->address != word || chip->low_next)
        step_address(plan, RAM_DDRAM, word);
}

/* While the panel saves power, only the scene changes, unless the chip is needed `ready`. */
static void settle(struct plan *plan, bool ready)
{
    const struct chip *chip = &plan->memory.chip;
    struct goal goal = {0};
    const struct modes *modes = &goal.chip.modes;
    compose(&plan->memory.scene, &plan->geometry, &goal.chip);
    plan->memory.by_hand = false;

    if (plan->memory.trust != TRUST_KNOWN) {
        const bool cleared = plan->memory.trust == TRUST_COLD;
        step_start(plan, &goal.chip);
        for (int ram = 0; ram < RAM_COUNT; ram++)
            goal.unknown[ram] = ram != RAM_DDRAM || !cleared;
        ready = true;
    } else if (!ready && modes->power != POWER_AWAKE && modes->power == chip->modes.power) {
        return;
    }
    wake(plan);
    if (!modes->display)
        step_display(plan, modes);
    write_picture(plan, &goal);
    set_view(plan, modes);
    step_entry(plan, modes->leftward, modes->entry_shift);
    step_display(plan, modes);
    /* Graphics come on only now, when the noise is gone, and stay on when they are blank again. */
    if (goal.chip.graphics && !chip->graphics)
        step_function(plan, true, true);

    if (ready)
        step_select(plan, false);
    if (ready || modes->underline || modes->blink)
        place_cursor(plan, goal.chip.address);
    if (modes->power == POWER_SLEEP)
        step_extended(plan, CODE_SLEEP);
    if (modes->power == POWER_STANDBY)
        step_extended(plan, CODE_STANDBY);
}

struct scene *plan_edit(struct plan *plan)
{
    plan->memory.by_hand = false;
    return &plan->memory.scene;
}

void plan_finish(struct plan *plan)
{
    if (!plan->memory.by_hand)
        settle(plan, false);
}

/* Returns the power mode that was wanted: the next instruction ends a standby. */
static int make_ready(struct plan *plan)
{
    settle(plan, true);
    step_function(plan, false, plan->memory.chip.graphics);
    return plan->memory.scene.modes.power;
}

static void resume(struct plan *plan, int power)
{
    plan->memory.scene.modes.power = power;
    settle(plan, false);
}

void plan_raw(struct plan *plan, bool data, uint8_t byte)
{
    struct memory *memory = &plan->memory;
    if (!memory->by_hand || memory->trust != TRUST_KNOWN) {
        make_ready(plan);
        memory->scene.modes.power = memory->chip.modes.power;
    }
    memory->by_hand = true;

    const struct chip before = memory->chip;
    struct op *op = step_byte(plan, data, byte);
    if (op->what == DO_WRITE)
        adopt_word(&memory->scene, &plan->geometry, &memory->chip, before.ram, chip_index(&before));
    if (op->what == DO_CLEAR)
        scene_clear_text(&memory->scene);
    adopt_modes(&memory->scene, &plan->geometry, &before, &memory->chip);
    if (!data && code_changes_width(byte, plan->link.data_lines)) {
        op->blind = true;
        memory->trust = TRUST_DOUBTFUL;
    }
}

void plan_at_cursor(struct plan *plan, int code, int times)
{
    const int power = make_ready(plan);
    const struct chip before = plan->memory.chip;
    while (times--)
        step_byte(plan, false, code);
    adopt_modes(&plan->memory.scene, &plan->geometry, &before, &plan->memory.chip);
    resume(plan, power);
}

void plan_read_status(struct plan *plan)
{
    if (!plan->memory.by_hand || plan->memory.trust != TRUST_KNOWN)
        settle(plan, false);
    step_op(plan, DO_READ_STATUS, 0);
}

void plan_read(struct plan *plan, enum ram ram)
{
    const int power = make_ready(plan);
    step_entry(plan, false, false);
    for (int index = 0; index < ram_words(ram); index += LINE_WORDS) {
        step_address(plan, ram, index);
        for (int i = 0; i < 1 + 2 * LINE_WORDS; i++)
            step_op(plan, DO_READ, chip_read(&plan->memory.chip));
    }
    resume(plan, power);
}
