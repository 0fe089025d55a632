#include "panel/plan/start.h"

#include <string.h>

/* Gets the interface in step, at the right width and in the basic set. */
static void start_interface(struct sequence *sequence, bool graphics)
{
    /* A parallel chip may be in 4-bit mode and halfway through a byte. Five strobes with 3 on
     * DB7-DB4 end that byte and then make two function sets, as one may change only one bit. */
    enum { STROBES = 5 };
    const int lines = sequence->link.data_lines;
    const int eight_bit = CODE_FUNCTION | FUNCTION_8_BIT | (graphics ? FUNCTION_GRAPHICS : 0);
    for (int i = 0; i < (lines == 1 ? 2 : STROBES); i++) {
        struct op *op = step_op(sequence, lines == 4 ? DO_NIBBLE : DO_FUNCTION, eight_bit);
        op->blind = true;
        /* The first may finish a "home" that was begun on a parallel bus. */
        if (i == 0)
            op->pace = lines == 1 ? PACE_FIRST : PACE_LONG;
    }
    if (lines == 4) {
        step_op(sequence, DO_NIBBLE, CODE_FUNCTION);
        /* DB3-DB0 are pulled up, so those halves have set RE and G. */
        step_byte(sequence, false, function_code(sequence, true, true));
    } else {
        chip_execute(sequence->chip, false, (uint8_t)eight_bit);
    }
}

static void forget_all(struct sequence *sequence)
{
    struct chip *chip = sequence->chip;
    memset(chip->cgram, 0, sizeof chip->cgram);
    memset(chip->gdram, 0, sizeof chip->gdram);
    if (sequence->link.has_reset) {
        step_op(sequence, DO_RESET, 0);
        const uint16_t icons_set = chip->modes.icons_set;
        chip_reset(chip);
        chip->modes.icons_set = icons_set;
    }
}

void start_chip(struct sequence *sequence, const struct chip *goal, enum start start)
{
    const bool cold = start == START_COLD;
    const bool late_light = !cold && goal->modes.display;
    /* A picture that may be showing keeps its graphics and its place. */
    const bool graphics = !cold && goal->graphics && sequence->chip->graphics;
    const struct modes view = cold ? goal->modes : sequence->chip->modes;
    chip_doubt(sequence->chip);
    if (cold)
        forget_all(sequence);
    if (start != START_HEAL)
        step_op(sequence, DO_POWER_UP, 0);
    /* On a parallel bus, aligning is only a wait. */
    if (start == START_HEAL || sequence->link.data_lines == 1)
        step_op(sequence, DO_ALIGN, 0);
    start_interface(sequence, graphics);
    for (int twice = 0; twice < 2; twice++)
        step_byte(sequence, false, function_code(sequence, true, graphics));
    if (!late_light)
        step_extended(sequence, CODE_SLEEP | SLEEP_AWAKE);
    step_extended(sequence, CODE_SELECT | SELECT_SCROLL);
    step_extended(sequence, CODE_SCROLL | view.scroll);
    step_extended(sequence, CODE_SELECT);
    if (!late_light)
        step_basic(sequence, display_code(&goal->modes));
    if (cold)
        step_basic(sequence, CODE_CLEAR);
    step_basic(sequence, CODE_ENTRY | ENTRY_RIGHTWARD);
    step_basic(sequence, CODE_HOME);
    step_shift(sequence, view.shift);
}
