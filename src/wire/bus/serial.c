/* The serial bus, bit by bit or through an SPI controller. After a sync byte, 11111 RW RS 0, each
 * byte goes as two: its high and then its low nibble, each followed by four zeros. */
#include "wire/bus/drivers.h"

enum { SYNC = 0xF8, SYNC_DATA = 0x02 };

static uint8_t sync_byte(bool data)
{
    return data ? SYNC | SYNC_DATA : SYNC;
}

static void select_chip(struct bus *bus, bool selected)
{
    bus_drive(bus, PIN_BIT(PIN_CS), selected ? ~0U : 0, bus->changed + bus->timing->clock_phase);
}

/* A byte's 32 edges are spread over the time that it may take. That gives long wires the slowest
 * clock, and leaves no pause in which a Pi 5's link to its pins could fall asleep. One more
 * step is left over, in which to catch up after a late edge. */
static int64_t next_beat(struct bus *bus, int64_t earliest)
{
    const struct timing *timing = bus->timing;
    const int64_t step = timing->idle ? 0 : timing->after[PACE_BYTE] / 33;
    const int64_t allowed = MAX(bus->changed + timing->clock_phase, earliest);
    bus->beat = MAX(bus->beat + step, allowed);
    return bus->beat;
}

/* Two calls: SID changes as the clock falls, and is sampled as it rises. */
static int64_t clock_bit(struct bus *bus, bool bit, int64_t earliest)
{
    bus_drive(bus, PIN_BIT(PIN_SCLK) | PIN_BIT(PIN_SID), bit ? PIN_BIT(PIN_SID) : 0,
              next_beat(bus, 0));
    return bus_drive(bus, PIN_BIT(PIN_SCLK), ~0U, next_beat(bus, earliest));
}

/* The same for eight bits, where the calls keep the pace by themselves. */
static int64_t clock_untimed(struct bus *bus, unsigned byte)
{
    for (int place = 7; place >= 0; place--) {
        const unsigned sid = has_bit(byte, place) ? PIN_BIT(PIN_SID) : 0;
        bus_drive_untimed(bus, PIN_BIT(PIN_SCLK) | PIN_BIT(PIN_SID), sid);
        bus_drive_untimed(bus, PIN_BIT(PIN_SCLK), ~0U);
    }
    return bus_take_time(bus, 2 * 8);
}

static void clock_byte(struct bus *bus, unsigned byte)
{
    if (bus_is_slow(bus)) {
        clock_untimed(bus, byte);
        return;
    }
    for (int place = 7; place >= 0; place--)
        clock_bit(bus, has_bit(byte, place), 0);
}

/* No source says which edge of the low nibble latches the byte, so each keeps its distance from its
 * like in the byte before. */
static void clock_low_nibble(struct bus *bus, const struct op *op)
{
    const int64_t gap = timing_gap(bus->timing, &bus->last, instruction_is_data(op->what));
    const unsigned byte = (unsigned)op->byte << 4;
    if (bus_is_slow(bus)) {
        bus_wait(bus, bus->edges[BUS_LATCHING_EDGES - 1] + gap);
        bus_note(bus, op, clock_untimed(bus, byte));
        return;
    }
    for (int i = 0; i < BUS_LATCHING_EDGES; i++)
        bus->edges[i] = clock_bit(bus, has_bit(byte, 7 - i), bus->edges[i] + gap);
}

static void lower_clock(struct bus *bus)
{
    bus_drive(bus, PIN_BIT(PIN_SCLK), 0, bus->changed + bus->timing->clock_phase);
}

/* Whether an operation may begin only when the one before has been carried out. */
static bool waits_whole(const struct bus *bus, const struct op *op)
{
    return bus->timing->idle || bus->last.pace >= PACE_LONG || op->what == DO_ALIGN;
}

static size_t send_bits(struct bus *bus, struct op *op, size_t count)
{
    (void)count;
    const bool data = instruction_is_data(op->what);
    if (waits_whole(bus, op)) {
        lower_clock(bus);
        bus->beat = MAX(bus->beat, bus_ready_time(bus));
        bus_wait(bus, bus->beat);
    }
    select_chip(bus, true);
    if (bus->synced != data || op->what == DO_ALIGN)
        clock_byte(bus, sync_byte(data));
    bus->synced = data;
    if (op->what == DO_ALIGN) {
        /* This sync may have been spent on ending the byte, so the next one has its own. */
        bus->synced = -1;
        bus_note(bus, op, bus->changed);
        return 1;
    }
    /* The sync and the high nibble go while the chip is busy. */
    clock_byte(bus, op->byte & 0xF0);
    if (op->what != DO_NIBBLE)
        clock_low_nibble(bus, op);
    bus->last = *op;
    return 1;
}

struct message {
    uint8_t bytes[SPI_MESSAGE];
    size_t size;
    int64_t bit_time;
};

static void add_byte(struct message *message, unsigned byte)
{
    message->bytes[message->size] = (uint8_t)byte;
    message->size++;
}

/* Only addresses and data share a message: a kill cannot tell how far one has got. */
static bool may_follow(const struct timing *timing, const struct op *before, const struct op *op)
{
    return !timing->idle && before->pace == PACE_BYTE && op->pace == PACE_BYTE && !op->blind;
}

/* `before` is NULL for the message's first operation. */
static void add_op(struct message *message, const struct timing *timing, const struct op *before,
                   const struct op *op)
{
    enum { SYNC_AND_BYTE_BITS = 24 };
    const bool data = instruction_is_data(op->what);
    if (!before) {
        add_byte(message, sync_byte(data));
    } else if (data != instruction_is_data(before->what)) {
        add_byte(message, sync_byte(data));
        /* Where a change of RS needs more time than that, more syncs fill it. */
        for (int bits = SYNC_AND_BYTE_BITS; bits * message->bit_time < timing->rs_change; bits += 8)
            add_byte(message, sync_byte(data));
    }
    if (op->what == DO_ALIGN)
        return;
    add_byte(message, op->byte & 0xF0);
    if (op->what != DO_NIBBLE)
        add_byte(message, (unsigned)op->byte << 4);
}

/* The controller's clock does the pacing: 16 bits take as long as the chip needs for a byte. */
static size_t send_message(struct bus *bus, struct op *ops, size_t count)
{
    enum { LONGEST_OP = 8 };
    const struct timing *timing = bus->timing;
    struct message message;
    message.size = 0;
    message.bit_time = MAX(timing->after[PACE_BYTE] / 16, 2 * timing->clock_phase);
    add_op(&message, timing, NULL, &ops[0]);
    size_t sent = 1;
    for (; sent < count && message.size + LONGEST_OP <= SPI_MESSAGE; sent++) {
        if (!may_follow(timing, &ops[sent - 1], &ops[sent]))
            break;
        add_op(&message, timing, &ops[sent - 1], &ops[sent]);
    }
    bus_wait(bus, bus_ready_time(bus));
    select_chip(bus, true);
    const uint32_t hz = (uint32_t)(SECOND / message.bit_time);
    bus->pins->ops->transfer(bus->pins, message.bytes, message.size, hz);
    bus->changed = bus_now(bus);
    bus_note(bus, &ops[sent - 1], bus->changed);
    return sent;
}

static void finish(struct bus *bus)
{
    lower_clock(bus);
    select_chip(bus, false);
}

const struct bus_driver serial_driver = {.send = send_bits, .finish = finish};
const struct bus_driver spi_driver = {.send = send_message, .finish = finish};
