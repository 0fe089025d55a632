/* What each bus provides, and what they share. */
#pragma once

#include "wire/bus/bus.h"

struct bus_driver {
    size_t (*send)(struct bus *bus, struct op *ops, size_t count);
    void (*finish)(struct bus *bus);
};

extern const struct bus_driver serial_driver, spi_driver, parallel_driver;

/* Gives the pins in `mask` their bits of `levels`, at `earliest` or later. Returns a time by which
 * that has happened. Costs no call if they have them already. */
int64_t bus_drive(struct bus *bus, unsigned mask, unsigned levels, int64_t earliest);

void bus_wait(struct bus *bus, int64_t deadline);
int64_t bus_now(struct bus *bus);

/* When the chip has certainly finished the last operation. */
int64_t bus_ready_time(const struct bus *bus);

/* Notes an operation that ended, all at once, at `time`. */
void bus_note(struct bus *bus, const struct op *op, int64_t time);
