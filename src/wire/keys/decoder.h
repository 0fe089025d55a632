/* Turns the edges of bouncing switches into presses. It knows no clock and no device. */
#pragma once

#include "base/buffer.h"
#include "base/clock.h"
#include "wire/keys/key.h"

/* A button that is down for longer, or a knob that stays between detents, counts as stuck. */
#define STUCK_AFTER (2 * SECOND)

enum { KNOB_CYCLE = 4 }; /* quarters */

/* How the switches stand. One reader leaves this for the next, so that a press may span the two. */
struct switch_state {
    unsigned closed;    /* a bit for each switch */
    unsigned spent;     /* a bit for each button that is down, and has been counted */
    int rest;           /* the quarter of its cycle at which the knob has a detent */
    int quarters;       /* that it has turned since it was last at one */
    int64_t busy_since; /* when a button last went down or the knob moved; 0 once all rest */
};

struct decoder {
    /* The source sets these. */
    enum knob knob;
    int64_t bounce;   /* how long a contact must be quiet to count */
    unsigned missing; /* for each press */

    struct switch_state state;
    int64_t time;    /* up to which all edges are known */
    unsigned rising; /* the knob's contacts that may only seem closed, as their lines rise */
    int64_t started_at;
    int64_t last_quarter; /* when the knob last moved */
    int last_contact;     /* and which of its contacts did */
    struct press last_detent;

    struct button {
        bool is_down; /* and has stopped bouncing */
        int64_t first_edge;
        int64_t last_edge;
        int64_t down_at;
        int64_t held_since; /* later than that, if it went down before we listened */
        int64_t next_repeat;
        int repeats;
    } buttons[KEY_COUNT];

    struct buffer presses; /* for the caller to take */
};

/* `before` is what the last reader left, if that has only just stopped; a button that has gone down
 * since then counts. With NULL, those that are down count only once they have been let go. */
void decoder_start(struct decoder *decoder, unsigned closed, const struct switch_state *before,
                   int64_t time);

/* Edges must come in the order of their times. */
void decoder_edge(struct decoder *decoder, int which, bool closed, int64_t time);
/* For a knob that something else decodes. */
void decoder_detent(struct decoder *decoder, enum key key, int64_t time);

/* Says how the switches stand, with no edge waiting. This makes up for edges that were lost. */
void decoder_levels(struct decoder *decoder, unsigned closed, int64_t time);

/* Says that no more edges came up to that time. Returns when to say so again, or NEVER. */
int64_t decoder_pass_time(struct decoder *decoder, int64_t time);
