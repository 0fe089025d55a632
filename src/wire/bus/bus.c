#include "wire/bus/bus.h"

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
    if (pins->ops->request(pins, bus->levels, error))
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
