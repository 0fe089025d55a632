/* Carries operations over the pins, never sooner than the chip can take them. */
#pragma once

#include "wire/pins.h"

enum { BUS_LATCHING_EDGES = 8 };

struct bus {
    struct pins *pins;
    const struct timing *timing;
    unsigned levels;
    int64_t changed; /* when the levels last did */

    /* The operation before, and when each edge that may have latched it had passed. */
    struct op last;
    int64_t edges[BUS_LATCHING_EDGES];

    int synced;   /* serial: the RS that the chip has been told, or -1 */
    int64_t beat; /* serial: when the clock's last edge was due */
    int64_t rose; /* parallel: when E last did, and how long that call took */
    int64_t rise_cost;
    bool stuck; /* the busy flag never cleared */
};

int bus_open(struct bus *bus, struct pins *pins, const struct timing *timing, bool backlight,
             struct error *error);

/* Sends the first operation, or more if the bus carries them in one go. Returns how many. */
size_t bus_send(struct bus *bus, struct op *ops, size_t count);

bool bus_has_failed(const struct bus *bus);

/* Leaves the bus idle and the chip ready for the next process. Returns the first failure. */
int bus_close(struct bus *bus, struct error *error);
