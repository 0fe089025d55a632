/* Turns the edges of bouncing switches into presses. It knows no clock and no device. */
#pragma once

#include "base/buffer.h"
#include "wire/keys/key.h"

struct decoder {
    enum knob knob;
    unsigned closed; /* a bit for each switch */

    int quarters; /* of a cycle that the knob has turned since it was last at rest */
    int64_t last_detent;
    enum key last_turn;

    struct button {
        bool is_down;  /* and has stopped bouncing */
        bool is_spent; /* this press has been counted, by us or by the command before */
        int64_t last_edge;
        int64_t down_since;
    } buttons[KEY_COUNT];

    struct buffer presses; /* for the caller to take */
};

/* Buttons that are down at the start count only once they have been let go. */
void decoder_init(struct decoder *decoder, enum knob knob, unsigned closed);

/* Edges must come in the order of their times. */
void decoder_edge(struct decoder *decoder, int which, bool closed, int64_t time);

/* Says that no more edges came up to that time. Returns when to say so again, or NEVER. */
int64_t decoder_pass_time(struct decoder *decoder, int64_t time);
