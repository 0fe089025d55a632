#include "panel/plan/slide.h"

#include <limits.h>
#include <string.h>

/* A function set, the choice of the scroll address, and the address. */
enum { SCROLL_BYTES = 3 };

/* Text, the cursor and a reversed line scroll too, but can lie only at every 16th row. And a goal
 * that is scrolled already is where the user put it. */
static bool may_slide(const struct chip *goal)
{
    const struct modes *modes = &goal->modes;
    if (modes->scroll || modes->underline || modes->blink || any_line_reversed(modes))
        return false;
    for (int word = 0; word < TEXT_WORDS; word++)
        if (goal->ddram[word] != BLANK_WORD)
            return false;
    return true;
}

static void put_at(struct goal *moved, const struct goal *goal, int scroll)
{
    for (int y = 0; y < GDRAM_ROWS; y++)
        memcpy(moved->chip.gdram[(y + scroll) % GDRAM_ROWS], goal->chip.gdram[y],
               sizeof *goal->chip.gdram);
    moved->chip.modes.scroll = scroll;
}

/* Rows that are written before the address moves show in the wrong place for a moment. So it moves
 * only where that saves a third, and not for a chance likeness. */
static int best_scroll(const struct goal *goal, const struct chip *chip)
{
    struct goal trial = *goal;
    trial.graphics_show = true;
    int best = chip->modes.scroll;
    put_at(&trial, goal, best);
    const int staying = paint_graphics_bytes(chip, &trial, INT_MAX);
    int least = staying * 2 / 3 - SCROLL_BYTES;
    for (int step = 1; step < GDRAM_ROWS && least > 0; step++) {
        const int scroll = (chip->modes.scroll + step) % GDRAM_ROWS;
        put_at(&trial, goal, scroll);
        const int bytes = paint_graphics_bytes(chip, &trial, least);
        if (bytes < least) {
            least = bytes;
            best = scroll;
        }
    }
    return best;
}

void slide_goal(struct goal *goal, const struct chip *chip)
{
    if (!may_slide(&goal->chip))
        return;
    const struct goal home = *goal;
    put_at(goal, &home, best_scroll(&home, chip));
}
