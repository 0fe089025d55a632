/* A number that the user sets: its range, what an arrow does to it, and how it is drawn. */
#pragma once

#include "session/keys/motion.h"
#include "session/values.h"

#define DIAL_LIMIT 1e9
#define DIAL_LEAST_STEP 1e-6

enum { DIAL_NUMBER_SIZE = 32 };

/* Numbers are counted in millionths, so that steps of 0.1 add up exactly. */
struct dial {
    struct slice label;
    const char *unit; /* or NULL */
    struct span span;
    int64_t value;
    int decimals; /* that are shown */
};

struct dial_range {
    double min;
    double max;
    double step;
};

/* A value outside the range starts at the nearer end. */
void dial_set(struct dial *dial, struct dial_range range, double value);

/* Returns whether the value has changed. */
bool dial_press(struct dial *dial, struct press press);

/* Without the unit. The second is for a number other than its own. */
void dial_format(const struct dial *dial, char text[DIAL_NUMBER_SIZE]);
void dial_format_other(const struct dial *dial, double number, char text[DIAL_NUMBER_SIZE]);

int dial_draw(const struct dial *dial, struct session *session, struct view *view,
              struct error *error);
