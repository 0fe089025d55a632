#include "st7920/timing.h"

#define US MICROSECOND
#define POWER_UP (40 * MILLISECOND)

static const struct timing profiles[] = {
    /* The slowest figures among the module manuals. They allow a quicker clock, but 1 MHz is known
     * to fail on ribbon cable. */
    [TIMING_STANDARD] = {.after = {[PACE_BYTE] = 72 * US,
                                   [PACE_INSTRUCTION] = 72 * US,
                                   [PACE_FIRST] = 100 * US,
                                   [PACE_LONG] = 4600 * US,
                                   [PACE_POWER_UP] = POWER_UP},
                         .clock_phase = 1 * US,
                         .e_high = 1500,
                         .e_setup = 1500,
                         .e_cycle = 13 * US},
    /* What Klipper's driver gets away with; beyond the datasheet. */
    [TIMING_FAST] = {.after = {[PACE_BYTE] = 20 * US,
                               [PACE_INSTRUCTION] = 72 * US,
                               [PACE_FIRST] = 100 * US,
                               [PACE_LONG] = 1600 * US,
                               [PACE_POWER_UP] = POWER_UP},
                     .rs_change = 45 * US,
                     .early_nibble = true,
                     .clock_phase = 300,
                     .e_high = 320,
                     .e_setup = 40,
                     .e_cycle = 1800},
    /* For long wires and slow oscillators. */
    [TIMING_SLOW] = {.after = {[PACE_BYTE] = 100 * US,
                               [PACE_INSTRUCTION] = 100 * US,
                               [PACE_FIRST] = 150 * US,
                               [PACE_LONG] = 10000 * US,
                               [PACE_POWER_UP] = POWER_UP},
                     .idle = true,
                     .clock_phase = 2 * US,
                     .e_high = 3 * US,
                     .e_setup = 3 * US,
                     .e_cycle = 20 * US},
};

const struct timing *timing_get(enum timing_profile profile)
{
    return &profiles[profile];
}

int64_t timing_gap(const struct timing *timing, const struct op *previous, bool next_is_data)
{
    if (instruction_is_data(previous->what) == next_is_data)
        return timing->after[previous->pace];
    return timing_rest(timing, previous);
}

int64_t timing_rest(const struct timing *timing, const struct op *previous)
{
    return MAX(timing->after[previous->pace], timing->rs_change);
}

int64_t timing_total(const struct timing *timing, const struct op *ops, size_t count)
{
    int64_t total = 0;
    for (size_t i = 0; i < count; i++) {
        const bool next_is_data = i + 1 < count && instruction_is_data(ops[i + 1].what);
        total += timing_gap(timing, &ops[i], next_is_data);
    }
    return total;
}
