#include "panel/plan/paint.h"

#include <string.h>

enum { ALL_WORDS = 0xFFFF };

static bool is_glyph_shown(const struct chip *chip, int slot)
{
    for (int word = 0; word < TEXT_WORDS; word++)
        if (glyph_slot(chip->ddram[word]) == slot)
            return true;
    return false;
}

/* These three give a bit for each of a line's 16 words. The first has those that could be met. */
static unsigned exposed_words(const struct goal *goal, enum ram ram, int line)
{
    const struct modes *modes = &goal->chip.modes;
    if (goal->needed[ram])
        return ALL_WORDS;
    if (ram == RAM_GDRAM) {
        const unsigned on_glass = (1U << goal->glass_words) - 1;
        return goal->graphics_show && is_row_in_view(modes, line) ? on_glass : 0;
    }
    if (ram == RAM_DDRAM)
        return is_line_in_view(modes, line) ? ALL_WORDS : 0;
    return is_glyph_shown(&goal->chip, line) ? ALL_WORDS : 0;
}

static unsigned differing_words(const struct chip *chip, const struct chip *goal, enum ram ram,
                                int line)
{
    if (ram == RAM_GDRAM && memcmp(chip->gdram[line], goal->gdram[line], sizeof *goal->gdram) == 0)
        return 0;
    unsigned words = 0;
    for (int place = 0; place < LINE_WORDS; place++) {
        const int index = line * LINE_WORDS + place;
        if (chip_word(chip, ram, index) != chip_word(goal, ram, index))
            words |= 1U << place;
    }
    return words;
}

/* Graphics out of view are left stale until they are needed, and so is the hidden copy of rolling
 * text. */
static bool is_kept_right(const struct goal *goal, enum ram ram, int line)
{
    if (ram == RAM_GDRAM)
        return goal->needed[ram] || is_row_in_view(&goal->chip.modes, line);
    return ram == RAM_CGRAM || !goal->rolls || is_line_in_view(&goal->chip.modes, line);
}

/* Later chips have no icon RAM, so only words that the user has set are ever written. */
static unsigned due_icons(const struct chip *chip, const struct goal *goal)
{
    const unsigned held = chip->modes.icons_set;
    const unsigned wrong =
        differing_words(chip, &goal->chip, RAM_IRAM, 0) | chip->unknown[RAM_IRAM][0];
    const unsigned new = goal->chip.modes.icons_set & ~held;
    return (held & wrong) | new;
}

/* The words that are to be written. */
static unsigned due_words(const struct chip *chip, const struct goal *goal, enum ram ram, int line)
{
    if (ram == RAM_IRAM)
        return due_icons(chip, goal);
    unsigned due = 0;
    if (is_kept_right(goal, ram, line))
        due |= differing_words(chip, &goal->chip, ram, line);
    if (chip->unknown[ram][line])
        due |= chip->unknown[ram][line] & exposed_words(goal, ram, line);
    /* A GDRAM address is as long as a word, so a gap of one is better written than skipped. */
    if (ram == RAM_GDRAM)
        due |= (due << 1) & (due >> 1);
    return due;
}

/* Writes the runs of words that are due. No run passes the end of a line. */
static void write_ram(struct sequence *sequence, const struct goal *goal, enum ram ram)
{
    const int lines = ram_lines(ram);
    for (int line = 0; line < lines; line++) {
        const unsigned due = due_words(sequence->chip, goal, ram, line);
        for (unsigned left = due; left; left = without_lowest_bit(left)) {
            const int place = lowest_bit(left);
            const int index = line * LINE_WORDS + place;
            const bool starts_run = place == 0 || !has_bit(due, place - 1);
            if (starts_run) {
                step_entry(sequence, false, false);
                step_address(sequence, ram, index);
            }
            const uint16_t word = chip_word(&goal->chip, ram, index);
            step_byte(sequence, true, word >> 8);
            step_byte(sequence, true, word & 0xFF);
        }
    }
}

int paint_graphics_bytes(const struct chip *chip, const struct goal *goal, int enough)
{
    enum { WORD_BYTES = 2, ADDRESS_BYTES = 2 };
    int bytes = 0;
    for (int y = 0; y < GDRAM_ROWS && bytes < enough; y++) {
        const unsigned due = due_words(chip, goal, RAM_GDRAM, y);
        const unsigned run_starts = due & ~(due << 1);
        bytes += WORD_BYTES * __builtin_popcount(due);
        bytes += ADDRESS_BYTES * __builtin_popcount(run_starts);
    }
    return bytes;
}

/* The time that the operations from `first` on will take. */
static int64_t duration(const struct sequence *sequence, size_t first)
{
    const struct op *ops = sequence->ops.data;
    const size_t count = sequence_length(sequence);
    return count > first ? timing_total(sequence->link.timing, &ops[first], count - first) : 0;
}

/* No source says whether "clear" undoes a shift. And text that stays must not flicker. */
static bool may_clear(const struct chip *chip, const struct chip *goal)
{
    if (chip->modes.shift != 0 || chip->unknown[RAM_DDRAM][0])
        return false;
    for (int i = 0; i < TEXT_WORDS; i++)
        if (chip->ddram[i] != BLANK_WORD && chip->ddram[i] == goal->ddram[i])
            return false;
    return true;
}

/* Writes the text word by word, or clears it first if that is quicker. */
static void write_text(struct sequence *sequence, const struct goal *goal)
{
    struct chip chip = *sequence->chip;
    const size_t first = sequence_length(sequence);
    write_ram(sequence, goal, RAM_DDRAM);
    const int64_t by_words = duration(sequence, first);
    if (by_words <= sequence->link.timing->after[PACE_LONG] || !may_clear(&chip, &goal->chip))
        return;

    struct sequence cleared = {.link = sequence->link, .chip = &chip};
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
