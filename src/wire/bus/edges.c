#include "wire/bus/edges.h"

enum {
    /* The first calls are slow, and any may be preempted. So the cheapest of this many counts. */
    ENOUGH_TIMINGS = 32,
    /* By how much the processor may speed up at once. Of all Pis a 4 has the widest range, from 600
     * to 1800 MHz. */
    MOST_SPEED_UP = 3,
};

int64_t bus_now(struct bus *bus)
{
    bus->seen = bus->pins->ops->now(bus->pins);
    return bus->seen;
}

void bus_wait(struct bus *bus, int64_t deadline)
{
    if (deadline > bus->seen)
        bus->seen = bus->pins->ops->wait_until(bus->pins, deadline);
}

/* An edge happens somewhere within its call. So a wait counts from one call's end to the next one's
 * start, and being preempted can only make an edge late. But each call makes its edge at the same
 * point of its path, so the rest of one and the start of the next add up to a whole call. Each wait
 * is shortened by what that call would take on a processor that has just speeded up. */
static void note_cost(struct bus *bus, int64_t cost)
{
    if (bus->timings >= ENOUGH_TIMINGS && cost >= bus->cheapest)
        return;
    bus->cheapest = bus->timings ? MIN(bus->cheapest, cost) : cost;
    bus->timings++;
    if (bus->timings >= ENOUGH_TIMINGS && !bus->pins->posts_writes)
        bus->in_calls = bus->cheapest / MOST_SPEED_UP;
}

bool bus_is_slow(const struct bus *bus)
{
    /* No timing has a longer phase of the serial clock. */
    return bus->in_calls >= timing_get(TIMING_SLOW)->clock_phase;
}

void bus_drive_untimed(struct bus *bus, unsigned mask, unsigned levels)
{
    bus->levels = (bus->levels & ~mask) | (levels & mask);
    bus->pins->ops->set(bus->pins, bus->levels);
}

int64_t bus_take_time(struct bus *bus, int edges)
{
    const int64_t start = bus->seen;
    bus->changed = bus_now(bus);
    note_cost(bus, (bus->changed - start) / edges);
    return bus->changed;
}

int64_t bus_drive(struct bus *bus, unsigned mask, unsigned levels, int64_t earliest)
{
    if (!((bus->levels ^ levels) & mask))
        return bus->changed;
    bus_wait(bus, earliest - bus->in_calls);
    bus_drive_untimed(bus, mask, levels);
    return bus_take_time(bus, 1);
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
