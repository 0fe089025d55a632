#include "wire/wiring.h"

#include "base/figures.h"
#include "wire/header.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const struct {
    int data_lines;
    unsigned pins; /* besides the optional ones */
    enum pin tied; /* the one of them that may be tied instead */
} buses[] = {
    [BUS_SERIAL] = {.data_lines = 1, .pins = CONTROL_PINS, .tied = PIN_CS},
    [BUS_PARALLEL8] = {.data_lines = 8, .pins = CONTROL_PINS | DATA_PINS, .tied = PIN_RW},
    [BUS_PARALLEL4] = {.data_lines = 4, .pins = CONTROL_PINS | 0xFU << PIN_D4, .tied = PIN_RW},
    [BUS_SPI] = {.data_lines = 1, .pins = PIN_BIT(PIN_CS), .tied = PIN_CS},
};

static const struct {
    const char *parallel, *serial;
    int line;
} pins[PIN_COUNT] = {
    [PIN_E] = {.parallel = "e", .serial = "sclk", .line = 27},
    [PIN_RW] = {.parallel = "rw", .serial = "sid", .line = 17},
    [PIN_RS] = {.parallel = "rs", .serial = "cs", .line = 22},
    [PIN_D0] = {.parallel = "d0", .line = 5},
    [PIN_D0 + 1] = {.parallel = "d1", .line = 6},
    [PIN_D0 + 2] = {.parallel = "d2", .line = 12},
    [PIN_D0 + 3] = {.parallel = "d3", .line = 13},
    [PIN_D0 + 4] = {.parallel = "d4", .line = 23},
    [PIN_D0 + 5] = {.parallel = "d5", .line = 24},
    [PIN_D0 + 6] = {.parallel = "d6", .line = 25},
    [PIN_D0 + 7] = {.parallel = "d7", .line = 26},
    [PIN_RST] = {.parallel = "rst", .line = NOT_WIRED},
    [PIN_PSB] = {.parallel = "psb", .line = NOT_WIRED},
    [PIN_BACKLIGHT] = {.parallel = "backlight", .line = NOT_WIRED},
};

int bus_data_lines(enum bus_kind bus)
{
    return buses[bus].data_lines;
}

bool bus_has_pin(enum bus_kind bus, enum pin pin)
{
    return (buses[bus].pins | OPTIONAL_PINS) & PIN_BIT(pin);
}

enum pin pin_in_order(int place)
{
    return place < PIN_D0 ? PIN_RS - place : place;
}

const char *pin_name(enum bus_kind bus, enum pin pin)
{
    return bus_data_lines(bus) == 1 && pins[pin].serial ? pins[pin].serial : pins[pin].parallel;
}

void wiring_use_defaults(struct wiring *wiring)
{
    for (int pin = 0; pin < PIN_COUNT; pin++)
        wiring->lines[pin] = bus_has_pin(wiring->bus, pin) ? pins[pin].line : NOT_WIRED;
    wiring->defaults = wiring_pins(wiring);
    wiring->switches = 0;
}

unsigned wiring_pins(const struct wiring *wiring)
{
    unsigned wired = 0;
    for (int pin = 0; pin < PIN_COUNT; pin++)
        wired |= wiring->lines[pin] == NOT_WIRED ? 0 : PIN_BIT(pin);
    return wired;
}

unsigned wiring_signals(const struct wiring *wiring)
{
    return wiring_pins(wiring) |
           (wiring->bus == BUS_SPI ? PIN_BIT(PIN_SCLK) | PIN_BIT(PIN_SID) : 0);
}

void wiring_print_line(const struct wiring *wiring, enum pin pin, struct buffer *out)
{
    if (wiring->lines[pin] == NOT_WIRED)
        buffer_add_text(out, "none");
    else if (pin == PIN_BACKLIGHT && wiring->backlight_inverted)
        buffer_print(out, "!%d", wiring->lines[pin]);
    else
        buffer_print(out, "%d", wiring->lines[pin]);
}

void wiring_print(const struct wiring *wiring, unsigned which, struct buffer *out)
{
    const char *separator = "";
    for (int place = 0; place < PIN_COUNT; place++) {
        const enum pin pin = pin_in_order(place);
        if (!(which & PIN_BIT(pin)) || !bus_has_pin(wiring->bus, pin))
            continue;
        buffer_print(out, "%s%s=", separator, pin_name(wiring->bus, pin));
        wiring_print_line(wiring, pin, out);
        separator = ",";
    }
}

void wiring_print_switch(const struct wiring *wiring, int which, struct buffer *out)
{
    const char *mark = has_bit(wiring->switches_to_supply, which) ? "!" : "";
    buffer_print(out, "%s%d", mark, wiring->switch_lines[which]);
}

void wiring_print_switches(const struct wiring *wiring, struct buffer *out)
{
    for (int i = 0; i < SWITCH_COUNT; i++) {
        if (!has_bit(wiring->switches, i))
            continue;
        buffer_print(out, ",%s=", switch_name(i));
        wiring_print_switch(wiring, i, out);
    }
}

static int find_switch(const char *name)
{
    for (int i = 0; i < SWITCH_COUNT; i++)
        if (strcasecmp(name, switch_name(i)) == 0)
            return i;
    return -1;
}

static int find_pin(enum bus_kind bus, const char *name)
{
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (bus_has_pin(bus, pin) && strcasecmp(name, pin_name(bus, pin)) == 0)
            return pin;
    return -1;
}

static int refuse_name(const struct wiring *wiring, const char *name, struct error *error)
{
    struct buffer known = {0};
    wiring_print(wiring, ALL_PINS, &known);
    error_set(error, EX_USAGE, "'%s' is no pin of this bus, which has %s; see --bus", name,
              buffer_text(&known));
    buffer_free(&known);
    return EX_USAGE;
}

static int read_line(struct wiring *wiring, const char *value, int *line, struct error *error)
{
    const bool by_header = strncasecmp(value, "pin", strlen("pin")) == 0;
    const char *digits = value;
    if (by_header)
        digits += strlen("pin");
    else if (strncasecmp(value, "gpio", strlen("gpio")) == 0)
        digits += strlen("gpio");
    char *end;
    const long number = strtol(digits, &end, 10);
    if (!isdigit((unsigned char)*digits) || *end || number > MAX_LINE)
        return FAIL(error, EX_USAGE,
                    "give a line number (on a Raspberry Pi, its GPIO number), a header pin such as "
                    "pin15, or none");
    if (!by_header) {
        *line = (int)number;
        return 0;
    }
    if (number < 1 || number > HEADER_PINS)
        return FAIL(error, EX_USAGE, "the header has pins 1 to 40");
    if (header_line((int)number) < 0)
        return FAIL(error, EX_USAGE, "that pin is a supply or ground");
    *line = header_line((int)number);
    wiring->by_header = true;
    return 0;
}

static int assign(struct wiring *wiring, enum pin pin, const char *value, struct error *error)
{
    const char *name = pin_name(wiring->bus, pin);
    const bool inverted = *value == '!';
    if (pin == PIN_BACKLIGHT)
        wiring->backlight_inverted = inverted;
    else if (inverted)
        return FAIL(error, EX_USAGE, "%s=%s: only the backlight and switches can be inverted", name,
                    value);
    if (strcasecmp(value, "none") == 0) {
        if (pin != buses[wiring->bus].tied && !(OPTIONAL_PINS & PIN_BIT(pin)))
            return FAIL(error, EX_USAGE, "%s=none: %s cannot be tied; it needs a line", name, name);
        wiring->lines[pin] = NOT_WIRED;
        return 0;
    }
    if (read_line(wiring, inverted ? value + 1 : value, &wiring->lines[pin], error))
        return error_locate(error, "%s=%s", name, value);
    return 0;
}

static int assign_switch(struct wiring *wiring, int which, const char *value, struct error *error)
{
    if (strcasecmp(value, "none") == 0) {
        wiring->switches &= ~(1U << which);
        return 0;
    }
    const bool to_supply = *value == '!';
    wiring->switches_to_supply &= ~(1U << which);
    wiring->switches_to_supply |= (unsigned)to_supply << which;
    if (read_line(wiring, to_supply ? value + 1 : value, &wiring->switch_lines[which], error))
        return error_locate(error, "%s=%s", switch_name(which), value);
    wiring->switches |= 1U << which;
    return 0;
}

static int parse_items(struct wiring *wiring, char *list, bool lenient, struct error *error)
{
    static const char separators[] = " \t,=";
    unsigned named = 0;
    char *rest;
    for (char *name = strtok_r(list, separators, &rest); name;
         name = strtok_r(NULL, separators, &rest)) {
        const char *value = strtok_r(NULL, separators, &rest);
        if (!value || isdigit((unsigned char)*name))
            return FAIL(error, EX_USAGE, "'%s' is not name=LINE, as in cs=22,sid=17,sclk=27", name);
        if (find_switch(name) >= 0) {
            if (assign_switch(wiring, find_switch(name), value, error))
                return error->status;
            continue;
        }
        const int pin = find_pin(wiring->bus, name);
        if (pin < 0 && lenient &&
            (find_pin(BUS_SERIAL, name) >= 0 || find_pin(BUS_PARALLEL8, name) >= 0))
            continue;
        if (pin < 0)
            return refuse_name(wiring, name, error);
        if (named & PIN_BIT(pin))
            return FAIL(error, EX_USAGE, "%s is given twice", name);
        named |= PIN_BIT(pin);
        wiring->defaults &= ~PIN_BIT(pin);
        if (assign(wiring, pin, value, error))
            return error->status;
    }
    return 0;
}

int wiring_parse(struct wiring *wiring, const char *list, bool lenient, struct error *error)
{
    struct buffer copy = {0};
    buffer_add_text(&copy, " "); /* so that there is a text, even if the list is empty */
    figures_to_ascii(list, &copy);
    const int status = parse_items(wiring, copy.data, lenient, error);
    buffer_free(&copy);
    return status;
}

const char *wiring_user_of(const struct wiring *wiring, int line)
{
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (wiring->lines[pin] == line)
            return pin_name(wiring->bus, pin);
    for (int i = 0; i < SWITCH_COUNT; i++)
        if (has_bit(wiring->switches, i) && wiring->switch_lines[i] == line)
            return switch_name(i);
    return NULL;
}

static int check_switches(const struct wiring *wiring, struct error *error)
{
    for (int i = 0; i < SWITCH_COUNT; i++) {
        if (!has_bit(wiring->switches, i))
            continue;
        const char *first = wiring_user_of(wiring, wiring->switch_lines[i]);
        if (strcmp(first, switch_name(i)) != 0)
            return FAIL(error, EX_USAGE, "line %d is used twice, for %s and %s",
                        wiring->switch_lines[i], switch_name(i), first);
    }
    if (has_bit(wiring->switches, SWITCH_KNOB_A) != has_bit(wiring->switches, SWITCH_KNOB_B))
        return FAIL(error, EX_USAGE, "a knob needs both knob-a and knob-b");
    return 0;
}

int wiring_check(const struct wiring *wiring, struct error *error)
{
    for (int pin = 0; pin < PIN_COUNT; pin++)
        for (int other = 0; other < pin; other++)
            if (wiring->lines[pin] != NOT_WIRED && wiring->lines[pin] == wiring->lines[other])
                return FAIL(error, EX_USAGE, "line %d is used twice, for %s and %s",
                            wiring->lines[pin], pin_name(wiring->bus, pin),
                            pin_name(wiring->bus, other));
    return check_switches(wiring, error);
}
