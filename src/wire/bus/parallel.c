/* The 8-bit and 4-bit buses. The chip latches as E falls. */
#include "wire/bus/drivers.h"

/* Ten times the longest wait of the slowest profile. */
#define BUSY_TIMEOUT (100 * MILLISECOND)

enum { FIRST_EDGE = 0, LAST_EDGE = BUS_LATCHING_EDGES - 1 };

static bool has_nibbles(const struct bus *bus)
{
    return bus_data_lines(bus->pins->wiring.bus) == 4;
}

/* Changes RS, R/W or data, which must wait for the hold time after E. */
static void present(struct bus *bus, unsigned mask, unsigned levels)
{
    bus_drive(bus, mask & wiring_pins(&bus->pins->wiring), levels,
              bus->changed + bus->timing->e_setup);
}

static void raise_e(struct bus *bus, int64_t earliest)
{
    const struct timing *timing = bus->timing;
    earliest = MAX(earliest, MAX(bus->changed + timing->e_setup, bus->rose + timing->e_cycle));
    bus_wait(bus, earliest);
    const int64_t start = bus_now(bus);
    bus->rose = bus_drive(bus, PIN_BIT(PIN_E), ~0U, 0);
    bus->rise_cost = bus->rose - start;
}

/* E rises just so early that it can fall at the deadline. */
static int64_t strobe(struct bus *bus, bool data, unsigned bits, int64_t deadline)
{
    present(bus, PIN_BIT(PIN_RS) | DATA_PINS,
            (data ? PIN_BIT(PIN_RS) : 0) | (bits & 0xFF) << PIN_D0);
    raise_e(bus, deadline - bus->timing->e_high - bus->rise_cost);
    return bus_drive(bus, PIN_BIT(PIN_E), 0, MAX(bus->rose + bus->timing->e_high, deadline));
}

static uint8_t sample(struct bus *bus)
{
    raise_e(bus, 0);
    bus_wait(bus, bus->rose + bus->timing->e_high);
    const unsigned levels = bus->pins->ops->get(bus->pins);
    bus_drive(bus, PIN_BIT(PIN_E), 0, 0);
    return (uint8_t)(levels >> PIN_D0);
}

/* The data lines are inputs for as long as R/W is high, so the two sides never drive at once. */
static void set_reading(struct bus *bus, bool reading)
{
    if (reading == (bool)(bus->levels & PIN_BIT(PIN_RW)))
        return;
    bus_wait(bus, bus->changed + bus->timing->e_setup);
    if (reading)
        bus->pins->ops->listen(bus->pins, true);
    present(bus, PIN_BIT(PIN_RW), reading ? ~0U : 0);
    if (!reading)
        bus->pins->ops->listen(bus->pins, false);
    bus->changed = bus_now(bus);
}

static uint8_t read_byte(struct bus *bus, bool data)
{
    set_reading(bus, true);
    present(bus, PIN_BIT(PIN_RS), data ? ~0U : 0);
    const uint8_t first = sample(bus);
    return has_nibbles(bus) ? (uint8_t)((first & 0xF0) | sample(bus) >> 4) : first;
}

/* Where it may, waits for the busy flag instead of the clock. */
static void poll_busy(struct bus *bus)
{
    if (!bus->pins->wiring.read_back || bus->last.blind)
        return;
    const int64_t deadline = bus_now(bus) + BUSY_TIMEOUT;
    for (bool busy = true; busy && !bus_has_failed(bus);) {
        /* The time is taken before the read, so that being preempted cannot look like a timeout. */
        const bool late = bus_now(bus) > deadline;
        busy = read_byte(bus, false) & STATUS_BUSY;
        bus->stuck = busy && late;
    }
    bus_note(bus, &bus->last, bus->changed - SECOND);
}

static void write_op(struct bus *bus, const struct op *op)
{
    const bool data = instruction_is_data(op->what);
    const int64_t gap = timing_gap(bus->timing, &bus->last, data);
    set_reading(bus, false);
    if (bus->timing->idle || bus->last.pace >= PACE_LONG)
        bus_wait(bus, bus_ready_time(bus));
    if (has_nibbles(bus) && op->what != DO_NIBBLE) {
        const int64_t before = bus->edges[bus->timing->early_nibble ? FIRST_EDGE : LAST_EDGE];
        bus->edges[FIRST_EDGE] = strobe(bus, data, op->byte, before + gap);
        bus->edges[LAST_EDGE] =
            strobe(bus, data, (unsigned)op->byte << 4, bus->edges[LAST_EDGE] + gap);
        bus->last = *op;
    } else {
        bus_note(bus, op, strobe(bus, data, op->byte, bus->edges[LAST_EDGE] + gap));
    }
}

static size_t send(struct bus *bus, struct op *op, size_t count)
{
    (void)count;
    poll_busy(bus);
    if (bus_has_failed(bus))
        return 1;
    if (op->what == DO_READ || op->what == DO_READ_STATUS) {
        bus_wait(bus, bus_ready_time(bus));
        op->byte = read_byte(bus, op->what == DO_READ);
        bus_note(bus, op, bus->changed);
    } else if (op->what == DO_ALIGN) {
        /* Nothing to send: if a killed command left E high, requesting the pins has lowered it. */
        bus_wait(bus, bus_ready_time(bus));
        bus_note(bus, op, bus_now(bus));
    } else {
        write_op(bus, op);
    }
    return 1;
}

static void finish(struct bus *bus)
{
    poll_busy(bus);
    set_reading(bus, false);
    bus_wait(bus, bus->changed + MAX(bus->timing->e_setup, bus->timing->e_cycle));
}

const struct bus_driver parallel_driver = {.send = send, .finish = finish};
