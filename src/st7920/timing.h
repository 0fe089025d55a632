/* How fast the chip may be driven. It has no buffer: a byte that comes too early is lost. */
#pragma once

#include "base/clock.h"
#include "st7920/instruction.h"

#include <stddef.h>

enum timing_profile { TIMING_STANDARD, TIMING_FAST, TIMING_SLOW };

#define RESET_PULSE (20 * MICROSECOND) /* twice the least (datasheet p. 36) */

/* Nanoseconds. */
struct timing {
    int64_t after[PACE_POWER_UP + 1]; /* from one byte's last edge to the next one's */
    int64_t rs_change;                /* the least of those, where RS changes */
    bool idle;                        /* count to the next byte's first edge instead */
    bool early_nibble;                /* on the 4-bit bus, the high one may reach a busy chip */
    int64_t clock_phase;              /* SCLK high, and low */
    int64_t e_high, e_setup, e_cycle; /* set-up serves for hold too */
};

const struct timing *timing_get(enum timing_profile profile);

/* The least time from one operation to the next, whose RS is `next_is_data`. */
int64_t timing_gap(const struct timing *timing, const struct op *previous, bool next_is_data);

/* The least time from an operation to whatever comes next. */
int64_t timing_rest(const struct timing *timing, const struct op *previous);

/* The least time that a run of operations takes. */
int64_t timing_total(const struct timing *timing, const struct op *ops, size_t count);
