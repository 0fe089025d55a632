/* Which GPIO line goes to which pin of the module. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "wire/keys/key.h"

enum bus_kind { BUS_SERIAL, BUS_PARALLEL8, BUS_PARALLEL4, BUS_SPI, BUS_COUNT };

/* The serial and the parallel bus share three of the module's pins.
 *
 * The kernel requests and releases lines in this order. So after a kill E falls while the data is
 * still there, R/W falls before data lines are driven, and SCLK and SID settle before CS falls. */
enum pin {
    PIN_E,
    PIN_SCLK = PIN_E,
    PIN_RW,
    PIN_SID = PIN_RW,
    PIN_RS,
    PIN_CS = PIN_RS,
    PIN_D0,
    PIN_D4 = PIN_D0 + 4,
    PIN_RST = PIN_D0 + 8,
    PIN_PSB,
    PIN_BACKLIGHT,
    PIN_COUNT,
};

/* Levels, and sets of pins, are masks with a bit for each pin. */
#define PIN_BIT(pin) (1U << (pin))
enum {
    CONTROL_PINS = PIN_BIT(PIN_E) | PIN_BIT(PIN_RW) | PIN_BIT(PIN_RS),
    DATA_PINS = 0xFF << PIN_D0,
    BUS_PINS = CONTROL_PINS | DATA_PINS,
    OPTIONAL_PINS = PIN_BIT(PIN_RST) | PIN_BIT(PIN_PSB) | PIN_BIT(PIN_BACKLIGHT),
    ALL_PINS = BUS_PINS | OPTIONAL_PINS,
};

enum { NOT_WIRED = -1, MAX_LINE = 65535 };

struct wiring {
    enum bus_kind bus;
    int lines[PIN_COUNT];
    const char *spi;   /* the device */
    unsigned defaults; /* the pins whose lines nobody has named */
    bool read_back;
    bool backlight_inverted; /* lit by a low level */
    bool by_header;          /* some line was given by its place on a Raspberry Pi's header */

    /* A knob and buttons. They are no part of the panel, and have no default lines. */
    unsigned switches;           /* a bit for each that is wired */
    unsigned switches_to_supply; /* and for each that closes to 3.3 V, and not to ground */
    int switch_lines[SWITCH_COUNT];
};

/* Gives each pin of the wiring's bus its default line. */
void wiring_use_defaults(struct wiring *wiring);

/* Lays "name=LINE,..." over the wiring. `lenient` passes over names that another bus has. */
int wiring_parse(struct wiring *wiring, const char *list, bool lenient, struct error *error);

/* Appends ",name=LINE" for each switch that is wired. */
void wiring_print_switches(const struct wiring *wiring, struct buffer *out);

/* Appends the LINE of one switch. */
void wiring_print_switch(const struct wiring *wiring, int which, struct buffer *out);

/* The name of the first pin or switch that has that line, or NULL. */
const char *wiring_user_of(const struct wiring *wiring, int line);

/* Refuses a line that is used twice, and half a knob. */
int wiring_check(const struct wiring *wiring, struct error *error);

/* Appends "name=LINE,..." for those of the given pins that the bus has. */
void wiring_print(const struct wiring *wiring, unsigned which, struct buffer *out);

/* Appends the LINE of one pin. */
void wiring_print_line(const struct wiring *wiring, enum pin pin, struct buffer *out);

/* The pins that have a GPIO line. */
unsigned wiring_pins(const struct wiring *wiring);

/* The pins whose levels lcd makes: those, and the two that an SPI controller drives. */
unsigned wiring_signals(const struct wiring *wiring);

int bus_data_lines(enum bus_kind bus);
bool bus_has_pin(enum bus_kind bus, enum pin pin);
const char *pin_name(enum bus_kind bus, enum pin pin);
/* The pins in the order that the module has them. */
enum pin pin_in_order(int place);
