/* What each bus provides. */
#pragma once

#include "wire/bus/edges.h"

struct bus_driver {
    size_t (*send)(struct bus *bus, struct op *ops, size_t count);
    void (*finish)(struct bus *bus);
};

extern const struct bus_driver serial_driver, spi_driver, parallel_driver;
