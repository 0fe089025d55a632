/* The planner's vocabulary. Each step appends operations and runs them on the chip's model, and
 * those that name a goal do nothing when it holds already. */
#pragma once

#include "base/buffer.h"
#include "st7920/chip.h"
#include "st7920/timing.h"

/* What the planner must know of the wiring. */
struct link {
    int data_lines; /* 1, 4 or 8 */
    bool has_reset;
    bool may_scroll; /* unasked, where that gives the same picture sooner */
    const struct timing *timing;
};

/* Operations, and the chip as they leave it. */
struct sequence {
    struct link link;
    struct chip *chip;
    struct buffer ops;
};

static inline size_t sequence_length(const struct sequence *sequence)
{
    return sequence->ops.size / sizeof(struct op);
}

struct op *step_op(struct sequence *sequence, enum instruction what, int byte);
struct op *step_byte(struct sequence *sequence, bool data, int byte);

/* An instruction, after switching to its set. */
void step_basic(struct sequence *sequence, int code);
void step_extended(struct sequence *sequence, int code);

void step_function(struct sequence *sequence, bool extended, bool graphics);
void step_entry(struct sequence *sequence, bool leftward, bool shift);
void step_select(struct sequence *sequence, bool scroll);
void step_shift(struct sequence *sequence, int words);
/* Wakes the chip, even if it is awake, and makes the next step_display() to `goal` send its byte.
 */
void step_wake(struct sequence *sequence, const struct modes *goal);
void step_display(struct sequence *sequence, const struct modes *modes);

/* Points the address counter at a word, even if it is there: that costs little and trusts less. */
void step_address(struct sequence *sequence, enum ram ram, int index);

/* Codes, for a step that must be taken whatever the model says. */
int function_code(const struct sequence *sequence, bool extended, bool graphics);
int display_code(const struct modes *modes);
