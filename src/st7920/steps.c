#include "st7920/steps.h"

struct op *step_op(struct plan *plan, enum instruction what, int byte)
{
    const struct op op = {what, instruction_pace(what), (uint8_t)byte, .blind = what >= DO_RESET};
    buffer_add(&plan->ops, &op, sizeof op);
    return (struct op *)plan->ops.data + plan_length(plan) - 1;
}

struct op *step_byte(struct plan *plan, bool data, int byte)
{
    return step_op(plan, chip_execute(&plan->memory.chip, data, (uint8_t)byte), byte);
}

static int function_bits(const struct plan *plan, bool extended, bool graphics)
{
    return (plan->link.data_lines == 4 ? 0 : FUNCTION_8_BIT) | (extended ? FUNCTION_EXTENDED : 0) |
           (graphics ? FUNCTION_GRAPHICS : 0);
}

/* One function set may change only one bit (datasheet p. 24), and G only in the extended set.
 * The basic set is entered with G as it is, 32h rather than 30h, so graphics never blink. */
void step_function(struct plan *plan, bool extended, bool graphics)
{
    const struct chip *chip = &plan->memory.chip;
    const int goal = function_bits(plan, extended, graphics);
    while (chip->function != goal || chip->graphics != graphics) {
        const bool bit_is_true = (bool)(chip->function & FUNCTION_GRAPHICS) == chip->graphics;
        int bit = FUNCTION_EXTENDED;
        if ((chip->function ^ goal) & FUNCTION_8_BIT)
            bit = FUNCTION_8_BIT;
        else if (chip->function & FUNCTION_EXTENDED ? chip->graphics != graphics : !bit_is_true)
            bit = FUNCTION_GRAPHICS;
        step_byte(plan, false, CODE_FUNCTION | (chip->function ^ bit));
    }
}

void step_basic(struct plan *plan, int code)
{
    step_function(plan, false, plan->memory.chip.graphics);
    step_byte(plan, false, code);
}

void step_extended(struct plan *plan, int code)
{
    step_function(plan, true, plan->memory.chip.graphics);
    step_byte(plan, false, code);
}

void step_entry(struct plan *plan, bool leftward, bool shift)
{
    const struct modes *modes = &plan->memory.chip.modes;
    if (modes->leftward != leftward || modes->entry_shift != shift)
        step_basic(plan, CODE_ENTRY | (leftward ? 0 : ENTRY_RIGHTWARD) | (shift ? ENTRY_SHIFT : 0));
}

void step_select(struct plan *plan, bool scroll)
{
    if (plan->memory.chip.scroll_select != scroll)
        step_extended(plan, CODE_SELECT | (scroll ? SELECT_SCROLL : 0));
}

static int display_code(const struct modes *modes)
{
    return CODE_DISPLAY | (modes->display ? DISPLAY_ON : 0) |
           (modes->underline ? DISPLAY_UNDERLINE : 0) | (modes->blink ? DISPLAY_BLINK : 0);
}

void step_display(struct plan *plan, const struct modes *modes)
{
    /* Graphics go off first: display-off with graphics on is reported to put DC on the glass. */
    if (!modes->display && plan->memory.chip.graphics)
        step_function(plan, true, false);
    if (display_code(&plan->memory.chip.modes) != display_code(modes))
        step_basic(plan, display_code(modes));
}

void step_address(struct plan *plan, enum ram ram, int index)
{
    if (ram == RAM_CGRAM || ram == RAM_IRAM)
        step_select(plan, false);
    if (ram == RAM_DDRAM) {
        step_basic(plan, CODE_DDRAM_ADDRESS | index);
    } else if (ram == RAM_CGRAM) {
        step_basic(plan, CODE_CGRAM_ADDRESS | index);
    } else if (ram == RAM_IRAM) {
        step_extended(plan, CODE_IRAM_ADDRESS | index);
    } else {
        step_function(plan, true, plan->memory.chip.graphics);
        if (plan->memory.chip.y_given) /* raw bytes left half an address */
            step_extended(plan, CODE_GDRAM_ADDRESS);
        step_extended(plan, CODE_GDRAM_ADDRESS | index / BITMAP_WORDS);
        step_extended(plan, CODE_GDRAM_ADDRESS | index % BITMAP_WORDS);
    }
}

/* Gets the interface in step, at the right width and in the basic set. */
static void start_interface(struct plan *plan, bool graphics)
{
    /* A parallel chip may be in 4-bit mode and halfway through a byte. Five strobes with 3 on
     * DB7-DB4 end that byte and then make two function sets, as one may change only one bit. */
    enum { STROBES = 5 };
    const int lines = plan->link.data_lines;
    const int eight_bit = CODE_FUNCTION | FUNCTION_8_BIT | (graphics ? FUNCTION_GRAPHICS : 0);
    step_op(plan, DO_ALIGN, 0);
    for (int i = 0; i < (lines == 1 ? 2 : STROBES); i++) {
        struct op *op = step_op(plan, lines == 4 ? DO_NIBBLE : DO_FUNCTION, eight_bit);
        op->blind = true;
        /* The first may finish a "home", and after power-on it needs 100 µs (datasheet p. 34). */
        if (i == 0)
            op->pace = PACE_LONG;
    }
    if (lines == 4) {
        step_op(plan, DO_NIBBLE, CODE_FUNCTION);
        /* DB3-DB0 are pulled up, so those halves have set RE and G. */
        step_byte(plan, false, CODE_FUNCTION | function_bits(plan, true, true));
    } else {
        chip_execute(&plan->memory.chip, false, (uint8_t)eight_bit);
    }
}

static bool any_line_reversed(const struct modes *modes)
{
    bool any = false;
    for (int line = 0; line < LINES; line++)
        any |= modes->reversed_lines[line];
    return any;
}

void step_start(struct plan *plan, const struct chip *goal)
{
    struct chip *chip = &plan->memory.chip;
    /* Reverse is a toggle, which no instruction can force: only a reset removes doubt about it. */
    const bool toggles = any_line_reversed(&chip->modes) || any_line_reversed(&goal->modes);
    const bool cold = plan->memory.trust == TRUST_COLD || (plan->link.has_reset && toggles);
    if (cold && plan->link.has_reset) {
        step_op(plan, DO_RESET, 0);
        const uint16_t icons_set = chip->modes.icons_set;
        chip_reset(chip);
        chip->modes.icons_set = icons_set;
    }
    step_op(plan, DO_POWER_UP, 0);

    /* A picture that may be showing keeps its graphics. Otherwise they are off until repainted. */
    const bool graphics = !cold && goal->graphics;
    start_interface(plan, graphics);
    for (int twice = 0; twice < 2; twice++)
        step_byte(plan, false, CODE_FUNCTION | function_bits(plan, true, graphics));
    step_extended(plan, CODE_SLEEP | SLEEP_AWAKE);
    step_extended(plan, CODE_SELECT | SELECT_SCROLL);
    step_extended(plan, CODE_SCROLL | goal->modes.scroll);
    step_extended(plan, CODE_SELECT);

    step_basic(plan, display_code(&goal->modes));
    if (cold)
        step_basic(plan, CODE_CLEAR);
    step_basic(plan, CODE_ENTRY | ENTRY_RIGHTWARD);
    step_basic(plan, CODE_HOME);
    plan->cold_start |= cold;
    plan->memory.trust = TRUST_KNOWN;
}
