/* The planner: works out the operations that take the chip from what it holds to the scene. */
#pragma once

#include "panel/plan/steps.h"
#include "panel/state/state.h"

/* Planning moves `state` on to what will hold once the sequence is sent. */
struct plan {
    struct state state;
    struct sequence sequence;
    struct buffer questions; /* of struct layer: the caller's, and none at first */
    int64_t now;
    bool heal_is_due;
    bool cold_start; /* among the operations */
    bool needs_pins; /* even if there is none, as for the backlight */
};

/* A lit panel is repainted whole if that was last done `heal` ago, unless that is 0. A notice whose
 * time is up goes. The caller frees the sequence's operations. */
void plan_begin(struct plan *plan, const struct state *state, struct link link, int64_t heal);

/* The scene, for a command to change. */
struct scene *plan_edit(struct plan *plan);

/* Brings the chip to the scene, unless raw bytes have the last word. */
void plan_finish(struct plan *plan);

/* Sends a byte as given, and makes whatever it does part of the scene. The first of a series finds
 * the chip as the datasheet starts it: basic set, CGRAM selected, the address at the cursor. */
void plan_raw(struct plan *plan, bool data, uint8_t byte);

/* Sends an instruction of the basic set that acts at the cursor, and changes nothing else. */
void plan_at_cursor(struct plan *plan, int code, int times);

/* Sends half a byte, so that the start which follows must find its step as after a kill. */
void plan_stumble(struct plan *plan);

/* Reads the status, or a whole RAM: a dummy and then two bytes a word, for each 16 words. */
void plan_read_status(struct plan *plan);
void plan_read(struct plan *plan, enum ram ram);
