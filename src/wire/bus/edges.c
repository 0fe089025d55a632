#include "wire/bus/edges.h"

int64_t bus_now(struct bus *bus)
{
    return bus->pins->ops->now(bus->pins);
}

void bus_wait(struct bus *bus, int64_t deadline)
{
    if (deadline > bus->changed)
        bus->pins->ops->wait_until(bus->pins, deadline);
}

/* An edge happens somewhere within its call. So waits count from a call's end to the next one's
 * start, and being preempted at any point can only make an edge late. */
int64_t bus_drive(struct bus *bus, unsigned mask, unsigned levels, int64_t earliest)
{
    levels = (bus->levels & ~mask) | (levels & mask);
    if (levels != bus->levels) {
        bus_wait(bus, earliest);
        bus->changed = bus->pins->ops->set(bus->pins, levels);
        bus->levels = levels;
    }
    return bus->changed;
}

int64_t bus_ready_time(const struct bus *bus)
{
    return bus->edges[BUS_LATCHING_EDGES - 1] + timing_rest(bus->timing, &bus->last);
}

void bus_note(struct bus *bus, const struct op *op, int64_t time)
{
    bus->last = *op;
    for (int i = 0; i < BUS_LATCHING_EDGES; i++)
        bus->edges[i] = time;
}

bool bus_has_failed(const struct bus *bus)
{
    return bus->stuck || bus->pins->failure.status;
}
