/* A simulated module. Like the real one it sees only levels and times; unlike it, it complains of
 * what the datasheet forbids. */
#pragma once

#include "st7920/chip.h"
#include "st7920/timing.h"
#include "wire/wiring.h"

struct module {
    struct chip chip;
    char complaint[200]; /* the first, or empty */

    /* How it is wired, and how fast it is. */
    bool serial;
    unsigned driven;
    unsigned tied_high;
    enum timing_profile profile;

    unsigned levels;
    int64_t clock_rose;
    int64_t clock_fell;
    int64_t inputs_changed;
    int64_t reset_fell;

    /* The byte that is arriving. */
    int ones, bits; /* serial: in a row; and since the sync, or -1 without one */
    unsigned shift;
    bool serial_data;
    bool serial_ignored;
    bool half; /* parallel: the high nibble has passed */
    uint8_t high;
    uint8_t output;

    /* The byte before it. */
    struct op last;
    int64_t last_time;
    bool seen_ready;
    int unconfirmed; /* a function set that changed several bits, or 0 */
};

/* As when the supply comes on: registers reset, and noise in every RAM. */
void module_power_on(struct module *module, uint32_t seed);

/* Wires it up. Pins that are not driven are tied as the bus needs them. */
void module_connect(struct module *module, const struct wiring *wiring,
                    enum timing_profile profile);

void module_drive(struct module *module, unsigned levels, int64_t now);

/* The levels that it puts on the data pins, while it is read. */
unsigned module_output(const struct module *module);

/* A command has ended, and the next may start at once. */
void module_rest(struct module *module, int64_t now);

void module_complain(struct module *module, const char *format, ...) PRINTF_LIKE(2, 3);
