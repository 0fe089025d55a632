/* The planner's vocabulary. Each step appends operations and runs them on the chip's model, and
 * those that name a goal do nothing when it holds already. */
#pragma once

#include "st7920/plan.h"

struct op *step_op(struct plan *plan, enum instruction what, int byte);
struct op *step_byte(struct plan *plan, bool data, int byte);

/* An instruction, after switching to its set. */
void step_basic(struct plan *plan, int code);
void step_extended(struct plan *plan, int code);

void step_function(struct plan *plan, bool extended, bool graphics);
void step_entry(struct plan *plan, bool leftward, bool shift);
void step_select(struct plan *plan, bool scroll);
void step_display(struct plan *plan, const struct modes *modes);

/* Points the address counter at a word, even if it is there: that costs little and trusts less. */
void step_address(struct plan *plan, enum ram ram, int index);

/* Takes a chip in any state to a known one, with all registers set but RAM unknown. */
void step_start(struct plan *plan, const struct chip *goal);
