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

/* These three give a bit for each of a line's 16 words. */
static unsigned exposed_words(const struct goal *goal, enum ram ram, int line)
{
    const struct modes *modes = &goal->chip.modes;
    if (goal->needed[ram])
        return ALL_WORDS;
    if (ram == RAM_GDRAM)
        return goal->graphics_show && is_row_in_view(modes, line) ? (1U << goal->glass_words) - 1
                                                                  : 0;
    const bool shown =
        ram == RAM_DDRAM ? is_line_in_view(modes, line) : is_glyph_shown(&goal->chip, line);
    return shown ? ALL_WORDS : 0;
}

static unsigned differing_words(const struct chip *chip, const struct chip *goal, enum ram ram,
                                int line)
{
    unsigned words = 0;
    if (ram == RAM_GDRAM && memcmp(chip->gdram[line], goal->gdram[line], sizeof *goal->gdram) == 0)
        return 0;
    for (int i = 0, index = line * LINE_WORDS; i < LINE_WORDS; i++, index++)
        words |= (unsigned)(chip_word(chip, ram, index) != chip_word(goal, ram, index)) << i;
    return words;
}

/* Graphics out of view are left stale, and so is the hidden copy of rolling text. */
static unsigned due_words(const struct chip *chip, const struct goal *goal, enum ram ram, int line)
{
    const struct modes *modes = &goal->chip.modes;
    const unsigned unknown = chip->unknown[ram][line];
    const unsigned held = chip->modes.icons_set;
    if (ram == RAM_IRAM)
        return (held & (differing_words(chip, &goal->chip, ram, line) | unknown)) |
               (~held & modes->icons_set);
    const bool kept = ram == RAM_GDRAM
                          ? is_row_in_view(modes, line)
                          : ram == RAM_CGRAM || !goal->rolls || is_line_in_view(modes, line);
    return (kept ? differing_words(chip, &goal->chip, ram, line) : 0) |
           (unknown ? unknown & exposed_words(goal, ram, line) : 0);
}

/* Writes the runs of words that are due. No run passes the end of a line. */
static void write_ram(struct sequence *sequence, const struct goal *goal, enum ram ram)
{
    for (int line = 0; line < ram_lines(ram); line++) {
        unsigned due = due_words(sequence->chip, goal, ram, line);
        /* A GDRAM address is as long as a word, so a gap of one is better written than skipped. */
        if (ram == RAM_GDRAM)
            due |= due << 1 & due >> 1;
        for (unsigned left = due; left; left &= left - 1) {
            const int place = __builtin_ctz(left);
            const int index = line * LINE_WORDS + place;
            if (!(due << 1 >> place & 1)) {
                step_entry(sequence, false, false);
                step_address(sequence, ram, index);
            }
            const uint16_t word = chip_word(&goal->chip, ram, index);
            step_byte(sequence, true, word >> 8);
            step_byte(sequence, true, word & 0xFF);
        }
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
    bool may_clear = by_words > sequence->link.timing->after[PACE_LONG] &&
                     before.modes.shift == 0 && !before.unknown[RAM_DDRAM][0];
    for (int i = 0; may_clear && i < TEXT_WORDS; i++)
        may_clear = before.ddram[i] == BLANK_WORD || before.ddram[i] != goal->chip.ddram[i];
    if (!may_clear)
        return;

    struct chip chip = before;
    struct sequence cleared = {.link = sequence->link, .chip = &chip, .ops = {0}};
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
