/* What all buses share: the levels on the pins, and when they may next change. */
#pragma once

#include "wire/pins.h"

enum { BUS_LATCHING_EDGES = 8 };

struct bus {
    struct pins *pins;
    const struct timing *timing;
    unsigned levels;
    int64_t changed; /* when the levels last did */

    int64_t seen;     /* the clock, as it was last read */
    int timings;      /* how often calls have been timed */
    int64_t cheapest; /* the least that one has taken */
    int64_t in_calls; /* the time that calls are sure to add to a wait between two edges */

    /* The operation before, and when each edge that may have latched it had passed. */
    struct op last;
    int64_t edges[BUS_LATCHING_EDGES];

    int synced;   /* serial: the RS that the chip has been told, or -1 */
    int64_t beat; /* serial: when the clock's last edge was due */
    int64_t rose; /* parallel: when E last did, and how long that call took */
    int64_t rise_cost;
    bool stuck; /* the busy flag never cleared */
};

/* Gives the pins in `mask` their bits of `levels`, at `earliest` or later. Returns a time by which
 * that has happened. Costs no call if they have them already. */
int64_t bus_drive(struct bus *bus, unsigned mask, unsigned levels, int64_t earliest);

/* Whether calls are so slow that no two edges can come too close, as on a Pi Zero. Reading the
 * clock is dear there too. A run of edges may then go by bus_drive_untimed(), and end in
 * bus_take_time(), which gets their number and returns a time by which all have happened. */
bool bus_is_slow(const struct bus *bus);
void bus_drive_untimed(struct bus *bus, unsigned mask, unsigned levels);
int64_t bus_take_time(struct bus *bus, int edges);

void bus_wait(struct bus *bus, int64_t deadline);
int64_t bus_now(struct bus *bus);

/* When the chip has certainly finished the last operation. */
int64_t bus_ready_time(const struct bus *bus);

/* Notes an operation that ended, all at once, at `time`. */
void bus_note(struct bus *bus, const struct op *op, int64_t time);

bool bus_has_failed(const struct bus *bus);
