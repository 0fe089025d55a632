#include "wire/hookup.h"

#include "wire/header.h"

enum { SPI0_MOSI = 10, SPI0_SCLK = 11 };
enum { HEADER_3V3 = 1, HEADER_5V = 2, HEADER_GROUND = 6, HEADER_OTHER_GROUND = 39 };

enum role { SIGNAL, GROUND, SUPPLY, CONTRAST, CONTRAST_SUPPLY, BACKLIGHT_GROUND };

/* The commonest order of a module's pins. */
static const struct module_pin {
    int number;
    const char *name;
    const char *other_name; /* on some boards */
    enum role role;
    enum pin pin; /* of a signal */
} module_pins[] = {
    {.number = 1, .name = "VSS", .role = GROUND},
    {.number = 2, .name = "VDD", .role = SUPPLY},
    {.number = 3, .name = "V0", .role = CONTRAST},
    {.number = 4, .name = "RS", .other_name = "CS", .pin = PIN_RS},
    {.number = 5, .name = "R/W", .other_name = "SID", .pin = PIN_RW},
    {.number = 6, .name = "E", .other_name = "SCLK", .pin = PIN_E},
    {.number = 7, .name = "DB0", .pin = PIN_D0},
    {.number = 8, .name = "DB1", .pin = PIN_D0 + 1},
    {.number = 9, .name = "DB2", .pin = PIN_D0 + 2},
    {.number = 10, .name = "DB3", .pin = PIN_D0 + 3},
    {.number = 11, .name = "DB4", .pin = PIN_D0 + 4},
    {.number = 12, .name = "DB5", .pin = PIN_D0 + 5},
    {.number = 13, .name = "DB6", .pin = PIN_D0 + 6},
    {.number = 14, .name = "DB7", .pin = PIN_D0 + 7},
    {.number = 15, .name = "PSB", .pin = PIN_PSB},
    {.number = 17, .name = "RST", .pin = PIN_RST},
    {.number = 18, .name = "VOUT", .role = CONTRAST_SUPPLY},
    {.number = 19, .name = "BLA", .other_name = "LEDA", .pin = PIN_BACKLIGHT},
    {.number = 20, .name = "BLK", .role = BACKLIGHT_GROUND},
};

void hookup_name_pin(enum pin pin, struct buffer *out)
{
    for (int i = 0; i < COUNT(module_pins); i++) {
        const struct module_pin *row = &module_pins[i];
        if (row->role != SIGNAL || row->pin != pin)
            continue;
        buffer_print(out, "pin %d, %s", row->number, row->name);
        if (row->other_name)
            buffer_print(out, " or %s", row->other_name);
    }
}

static void print_place(const char *what, int header_pin, bool on_header, struct buffer *out)
{
    buffer_add_text(out, what);
    if (on_header)
        buffer_print(out, ", header pin %d", header_pin);
}

static void print_line(int line, bool on_header, struct buffer *out)
{
    buffer_print(out, "GPIO %d", line);
    if (on_header && line < HEADER_LINES)
        buffer_print(out, ", header pin %d", header_pin(line));
}

void hookup_print_spi_pin(const struct wiring *wiring, enum pin pin, bool on_header,
                          struct buffer *out)
{
    buffer_print(out, "%s of %s", pin == PIN_SID ? "MOSI" : "SCLK", wiring->spi);
    if (on_header && strstr(wiring->spi, "spidev0.")) {
        buffer_add_text(out, ": ");
        print_line(pin == PIN_SID ? SPI0_MOSI : SPI0_SCLK, true, out);
    }
}

static void print_backlight(const struct wiring *wiring, bool on_header, struct buffer *out)
{
    if (wiring->lines[PIN_BACKLIGHT] == NOT_WIRED) {
        buffer_add_text(out, "the backlight's supply: as VDD");
        return;
    }
    print_line(wiring->lines[PIN_BACKLIGHT], on_header, out);
    buffer_add_text(out, ", through a transistor");
    if (wiring->backlight_inverted)
        buffer_add_text(out, "; low for on");
}

static void print_signal(const struct wiring *wiring, enum pin pin, bool on_header,
                         struct buffer *out)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    if (pin == PIN_BACKLIGHT)
        print_backlight(wiring, on_header, out);
    else if (wiring->lines[pin] != NOT_WIRED)
        print_line(wiring->lines[pin], on_header, out);
    else if (wiring->bus == BUS_SPI && (pin == PIN_SID || pin == PIN_SCLK))
        hookup_print_spi_pin(wiring, pin, on_header, out);
    else if (pin == PIN_RW || (pin == PIN_PSB && serial))
        buffer_add_text(out, "tied low: as VSS");
    else
        buffer_add_text(out, "tied high: as VDD");
}

static void print_supply(bool on_header, struct buffer *out)
{
    print_place("5 V", HEADER_5V, on_header, out);
    buffer_add_text(out, "; ");
    print_place("a 3.3 V module: 3.3 V", HEADER_3V3, on_header, out);
}

static void print_connection(const struct wiring *wiring, const struct module_pin *row,
                             bool on_header, struct buffer *out)
{
    switch (row->role) {
    case SIGNAL:
        print_signal(wiring, row->pin, on_header, out);
        break;
    case GROUND:
        print_place("ground", HEADER_GROUND, on_header, out);
        break;
    case SUPPLY:
        print_supply(on_header, out);
        break;
    case CONTRAST:
        buffer_add_text(out, "if the module has no trimmer: the middle of a 10 kΩ one");
        break;
    case CONTRAST_SUPPLY:
        buffer_add_text(out, "one end of that trimmer, whose other end goes to ground");
        break;
    case BACKLIGHT_GROUND:
        print_place("ground", HEADER_OTHER_GROUND, on_header, out);
        break;
    }
}

static void print_switches(const struct wiring *wiring, bool on_header, struct buffer *out)
{
    if (wiring->switches)
        buffer_add_text(out, "Switches, each between its GPIO pin and ground:\n");
    for (int i = 0; i < SWITCH_COUNT; i++) {
        if (!has_bit(wiring->switches, i))
            continue;
        buffer_print(out, "          %-10s ", switch_name(i));
        print_line(wiring->switch_lines[i], on_header, out);
        if (has_bit(wiring->switches_to_supply, i))
            buffer_add_text(out, "; this one closes to 3.3 V");
        buffer_add_byte(out, '\n');
    }
}

void hookup_print(const struct wiring *wiring, bool on_header, struct buffer *out)
{
    buffer_add_text(
        out, "Wiring, by the module's pins. If yours are in another order, go by their names:\n");
    for (int i = 0; i < COUNT(module_pins); i++) {
        const struct module_pin *row = &module_pins[i];
        const bool is_signal = row->role == SIGNAL;
        if (is_signal && !bus_has_pin(wiring->bus, row->pin) &&
            !has_bit(wiring_signals(wiring), row->pin))
            continue;
        const char *setting = is_signal ? pin_name(wiring->bus, row->pin) : "";
        buffer_print(out, "  %2d %-4s %-10s ", row->number, row->name, setting);
        print_connection(wiring, row, on_header, out);
        buffer_add_byte(out, '\n');
    }
    print_switches(wiring, on_header, out);
}
