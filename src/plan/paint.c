#include "plan/paint.h"

/* Graphics out of view are left stale, and so is the hidden copy of rolling text. */
static bool is_due(const struct sequence *sequence, const struct goal *goal, enum ram ram,
                   int index)
{
    const struct chip *chip = sequence->chip;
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
        return is_row_in_view(modes, index / LINE_WORDS);
    return ram == RAM_CGRAM || !goal->rolls || is_line_in_view(modes, index / LINE_WORDS);
}

/* Writes the runs of words that are due. No run passes the end of a line of 16. */
static void write_ram(struct sequence *sequence, const struct goal *goal, enum ram ram)
{
    bool running = false;
    for (int index = 0; index < ram_words(ram); index++) {
        running &= index % LINE_WORDS != 0;
        /* A GDRAM address is as long as a word, so a gap of one is better written than skipped. */
        const bool bridge = running && ram == RAM_GDRAM && (index + 1) % LINE_WORDS &&
                            is_due(sequence, goal, ram, index + 1);
        if (!bridge && !is_due(sequence, goal, ram, index)) {
            running = false;
            continue;
        }
        if (!running) {
            step_entry(sequence, false, false);
            step_address(sequence, ram, index);
        }
        running = true;
        const uint16_t word = chip_word(&goal->chip, ram, index);
        step_byte(sequence, true, word >> 8);
        step_byte(sequence, true, word & 0xFF);
    }
}

/* The time that the operations from `first` on will take. */
static int64_t duration(const struct sequence *sequence, size_t first)
{
    const struct op *ops = sequence->ops.data;
    int64_t total = 0;
    for (size_t i = first; i < sequence_length(sequence); i++)
        total +=
            timing_gap(sequence->link.timing, &ops[i],
                       i + 1 < sequence_length(sequence) && instruction_is_data(ops[i + 1].what));
    return total;
}

/* Writes the text word by word, or clears it first if that is quicker. */
static void write_text(struct sequence *sequence, const struct goal *goal)
{
    const struct chip before = *sequence->chip;
    const size_t first = sequence_length(sequence);
    write_ram(sequence, goal, RAM_DDRAM);
    const int64_t by_words = duration(sequence, first);

    /* No source says whether "clear" undoes a shift. And text that stays must not flicker. */
    bool may_clear = !goal->unknown[RAM_DDRAM] && before.modes.shift == 0;
    for (int i = 0; i < TEXT_WORDS; i++)
        may_clear &= before.ddram[i] == BLANK_WORD || before.ddram[i] != goal->chip.ddram[i];
    if (!may_clear || by_words <= sequence->link.timing->after[PACE_LONG])
        return;

    struct chip chip = before;
    struct sequence cleared = {sequence->link, &chip, .ops = {0}};
    step_basic(&cleared, CODE_CLEAR);
    write_ram(&cleared, goal, RAM_DDRAM);
    if (duration(&cleared, 0) < by_words) {
        buffer_truncate(&sequence->ops, first * sizeof(struct op));
        buffer_add(&sequence->ops, cleared.ops.data, cleared.ops.size);
        *sequence->chip = chip;
    }
    buffer_free(&cleared.ops);
}

static void write_graphics(struct sequence *sequence, const struct goal *goal)
{
    write_ram(sequence, goal, RAM_IRAM);
    write_ram(sequence, goal, RAM_GDRAM);
}

/* All RAM, starting in the instruction set that the chip is in. */
void paint_ram(struct sequence *sequence, const struct goal *goal)
{
    const bool extended = sequence->chip->function & FUNCTION_EXTENDED;
    if (extended)
        write_graphics(sequence, goal);
    write_ram(sequence, goal, RAM_CGRAM);
    write_text(sequence, goal);
    if (!extended)
        write_graphics(sequence, goal);
}
