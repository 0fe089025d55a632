#include "wire/bus/drivers.h"

static const struct bus_driver *driver_of(const struct bus *bus)
{
    static const struct bus_driver *const drivers[BUS_COUNT] = {
        [BUS_SERIAL] = &serial_driver,
        [BUS_PARALLEL8] = &parallel_driver,
        [BUS_PARALLEL4] = &parallel_driver,
        [BUS_SPI] = &spi_driver,
    };
    return drivers[bus->pins->wiring.bus];
}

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

int bus_open(struct bus *bus, struct pins *pins, const struct timing *timing, bool backlight,
             struct error *error)
{
    const bool parallel = bus_data_lines(pins->wiring.bus) > 1;
    *bus = (struct bus){.pins = pins, .timing = timing, .synced = -1};
    bus->levels = PIN_BIT(PIN_RST);
    if (parallel)
        bus->levels |= PIN_BIT(PIN_PSB);
    if (backlight != pins->wiring.backlight_inverted)
        bus->levels |= PIN_BIT(PIN_BACKLIGHT);
    if (pins->ops->claim(pins, bus->levels, error))
        return error->status;
    /* The process before has served its last wait. */
    bus->changed = bus_now(bus);
    bus->rose = bus->changed - SECOND;
    bus_note(bus, &(struct op){.what = DO_NOTHING, .blind = true}, bus->changed - SECOND);
    return 0;
}

size_t bus_send(struct bus *bus, struct op *ops, size_t count)
{
    if (ops->what != DO_RESET && ops->what != DO_POWER_UP)
        return driver_of(bus)->send(bus, ops, count);
    bus_wait(bus, bus_ready_time(bus));
    if (ops->what == DO_RESET) {
        const int64_t fell = bus_drive(bus, PIN_BIT(PIN_RST), 0, 0);
        bus_drive(bus, PIN_BIT(PIN_RST), ~0U, fell + RESET_PULSE);
        bus->synced = -1;
    }
    bus_note(bus, ops, bus_now(bus));
    return 1;
}

bool bus_has_failed(const struct bus *bus)
{
    return bus->stuck || bus->pins->failure.status;
}

int bus_close(struct bus *bus, struct error *error)
{
    driver_of(bus)->finish(bus);
    bus_wait(bus, bus_ready_time(bus));
    bus->pins->ops->release(bus->pins);
    if (bus->stuck)
        return FAIL(error, EX_IOERR,
                    "busy flag: still set after 100 ms; check the supply, PSB, R/W and DB7, or "
                    "drop --read-back");
    if (bus->pins->failure.status)
        *error = bus->pins->failure;
    return bus->pins->failure.status;
}
