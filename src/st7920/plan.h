/* The planner: works out the operations that take the chip from what it holds to the scene. */
#pragma once

#include "base/buffer.h"
#include "st7920/chip.h"
#include "st7920/timing.h"

/* How far the model of the chip can be believed. These values are stored. */
enum trust {
    TRUST_KNOWN,
    TRUST_DOUBTFUL, /* a command was cut short, or the user says so; the glass may look right */
    TRUST_COLD,     /* never started, or to be started afresh; its RAM may hold noise */
    TRUST_COUNT,
};

/* All that is remembered of a panel between commands. */
struct memory {
    struct scene scene;
    struct chip chip;
    int trust;    /* enum trust */
    bool by_hand; /* raw bytes came last, and more may follow on where they stopped */
};

/* What the planner must know of the wiring. */
struct link {
    int data_lines; /* 1, 4 or 8 */
    bool has_reset;
    const struct timing *timing;
};

/* Planning moves `memory` on to what will hold once `ops` are sent. */
struct plan {
    struct geometry geometry;
    struct link link;
    struct memory memory;
    struct buffer ops;
    bool cold_start; /* among the operations */
    bool needs_pins; /* even if there is none, as for the backlight */
};

void memory_init(struct memory *memory);

/* The scene, for a command to change. */
struct scene *plan_edit(struct plan *plan);

/* Brings the chip to the scene, unless raw bytes have the last word. */
void plan_finish(struct plan *plan);

/* Sends a byte as given, and makes whatever it does part of the scene. The first of a series finds
 * the chip as the datasheet starts it: basic set, CGRAM selected, the address at the cursor. */
void plan_raw(struct plan *plan, bool data, uint8_t byte);

/* Sends an instruction of the basic set that acts at the cursor, and changes nothing else. */
void plan_at_cursor(struct plan *plan, int code, int times);

/* Reads the status, or a whole RAM: a dummy and then two bytes a word, for each 16 words. */
void plan_read_status(struct plan *plan);
void plan_read(struct plan *plan, enum ram ram);

static inline size_t plan_length(const struct plan *plan)
{
    return plan->ops.size / sizeof(struct op);
}
