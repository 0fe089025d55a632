#include "panel/plan/steps.h"

struct op *step_op(struct sequence *sequence, enum instruction what, int byte)
{
    const struct op op = {.what = what,
                          .pace = instruction_pace(what),
                          .byte = (uint8_t)byte,
                          .blind = what >= DO_RESET};
    buffer_add(&sequence->ops, &op, sizeof op);
    return (struct op *)sequence->ops.data + sequence_length(sequence) - 1;
}

struct op *step_byte(struct sequence *sequence, bool data, int byte)
{
    return step_op(sequence, chip_execute(sequence->chip, data, (uint8_t)byte), byte);
}

int function_code(const struct sequence *sequence, bool extended, bool graphics)
{
    return CODE_FUNCTION | (sequence->link.data_lines == 4 ? 0 : FUNCTION_8_BIT) |
           (extended ? FUNCTION_EXTENDED : 0) | (graphics ? FUNCTION_GRAPHICS : 0);
}

/* One function set may change only one bit (datasheet p. 24), and G only in the extended set.
 * The basic set is entered with G as it is, 32h rather than 30h, so graphics never blink. */
static int bit_to_change(const struct chip *chip, int goal, bool graphics)
{
    if ((chip->function ^ goal) & FUNCTION_8_BIT)
        return FUNCTION_8_BIT;
    if (chip->function & FUNCTION_EXTENDED)
        return chip->graphics != graphics ? FUNCTION_GRAPHICS : FUNCTION_EXTENDED;
    const bool bit_says_on = chip->function & FUNCTION_GRAPHICS;
    return bit_says_on != chip->graphics ? FUNCTION_GRAPHICS : FUNCTION_EXTENDED;
}

/* It takes as many function sets as there are bits to change. */
void step_function(struct sequence *sequence, bool extended, bool graphics)
{
    const struct chip *chip = sequence->chip;
    const int goal = function_code(sequence, extended, graphics) & ~CODE_FUNCTION;
    while (chip->function != goal || chip->graphics != graphics) {
        const int function = chip->function ^ bit_to_change(chip, goal, graphics);
        step_byte(sequence, false, CODE_FUNCTION | function);
    }
}

void step_basic(struct sequence *sequence, int code)
{
    step_function(sequence, false, sequence->chip->graphics);
    step_byte(sequence, false, code);
}

void step_extended(struct sequence *sequence, int code)
{
    step_function(sequence, true, sequence->chip->graphics);
    step_byte(sequence, false, code);
}

void step_entry(struct sequence *sequence, bool leftward, bool shift)
{
    const struct modes *modes = &sequence->chip->modes;
    if (modes->leftward != leftward || modes->entry_shift != shift)
        step_basic(sequence,
                   CODE_ENTRY | (leftward ? 0 : ENTRY_RIGHTWARD) | (shift ? ENTRY_SHIFT : 0));
}

void step_select(struct sequence *sequence, bool scroll)
{
    if (sequence->chip->scroll_select != scroll)
        step_extended(sequence, CODE_SELECT | (scroll ? SELECT_SCROLL : 0));
}

void step_shift(struct sequence *sequence, int words)
{
    const struct modes *modes = &sequence->chip->modes;
    while (modes->shift != words) {
        const bool left = wrap(words - modes->shift, LINE_WORDS) <= LINE_WORDS / 2;
        step_basic(sequence, CODE_SHIFT | (left ? 0 : MOVE_RIGHT));
    }
}

/* Chips without a sleep instruction seem to take its code for "display on". */
void step_wake(struct sequence *sequence, const struct modes *goal)
{
    step_extended(sequence, CODE_SLEEP | SLEEP_AWAKE);
    sequence->chip->modes.display = !goal->display;
}

int display_code(const struct modes *modes)
{
    return CODE_DISPLAY | (modes->display ? DISPLAY_ON : 0) |
           (modes->underline ? DISPLAY_UNDERLINE : 0) | (modes->blink ? DISPLAY_BLINK : 0);
}

void step_display(struct sequence *sequence, const struct modes *modes)
{
    /* Graphics go off first: display-off with graphics on is reported to put DC on the glass. */
    if (!modes->display && sequence->chip->graphics)
        step_function(sequence, true, false);
    if (display_code(&sequence->chip->modes) != display_code(modes))
        step_basic(sequence, display_code(modes));
}

void step_address(struct sequence *sequence, enum ram ram, int index)
{
    if (ram == RAM_CGRAM || ram == RAM_IRAM)
        step_select(sequence, false);
    if (ram == RAM_DDRAM) {
        step_basic(sequence, CODE_DDRAM_ADDRESS | index);
    } else if (ram == RAM_CGRAM) {
        step_basic(sequence, CODE_CGRAM_ADDRESS | index);
    } else if (ram == RAM_IRAM) {
        step_extended(sequence, CODE_IRAM_ADDRESS | index);
    } else {
        step_function(sequence, true, sequence->chip->graphics);
        if (sequence->chip->y_given) /* raw bytes left half an address */
            step_extended(sequence, CODE_GDRAM_ADDRESS);
        step_extended(sequence, CODE_GDRAM_ADDRESS | index / LINE_WORDS);
        step_extended(sequence, CODE_GDRAM_ADDRESS | index % LINE_WORDS);
    }
}
