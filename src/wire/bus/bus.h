/* Carries operations over the pins, never sooner than the chip can take them. */
#pragma once

#include "wire/bus/edges.h"

int bus_open(struct bus *bus, struct pins *pins, const struct timing *timing, bool backlight,
             struct error *error);

/* Sends the first operation, or more if the bus carries them in one go. Returns how many. */
size_t bus_send(struct bus *bus, struct op *ops, size_t count);

/* Leaves the bus idle and the chip ready for the next process. Returns the first failure. */
int bus_close(struct bus *bus, struct error *error);
