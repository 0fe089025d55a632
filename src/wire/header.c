#include "wire/header.h"

#include <string.h>

/* The pin of the 40-pin header for each BCM number. */
static const int header_pins[HEADER_LINES] = {27, 28, 3,  5,  7,  29, 31, 26, 24, 21,
                                              19, 23, 32, 33, 8,  10, 36, 11, 12, 35,
                                              38, 40, 15, 16, 18, 22, 37, 13};

static const struct {
    int number;
    const char *name;
} module_pins[PIN_COUNT] = {
    {.number = 6, .name = "E"},    {.number = 5, .name = "R/W"},  {.number = 4, .name = "RS"},
    {.number = 7, .name = "DB0"},  {.number = 8, .name = "DB1"},  {.number = 9, .name = "DB2"},
    {.number = 10, .name = "DB3"}, {.number = 11, .name = "DB4"}, {.number = 12, .name = "DB5"},
    {.number = 13, .name = "DB6"}, {.number = 14, .name = "DB7"}, {.number = 17, .name = "RST"},
    {.number = 15, .name = "PSB"}, {.number = 19, .name = "BLA"},
};

int header_line(int header_pin)
{
    for (int line = 0; line < HEADER_LINES; line++)
        if (header_pins[line] == header_pin)
            return line;
    return NOT_WIRED;
}

static void print_line(int line, bool on_header, struct buffer *out)
{
    buffer_print(out, "GPIO %d", line);
    if (on_header && line < HEADER_LINES)
        buffer_print(out, ", header pin %d", header_pins[line]);
}

static void print_connection(const struct wiring *wiring, enum pin pin, bool on_header,
                             struct buffer *out)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    const bool spi0 = on_header && strstr(wiring->spi, "spidev0.");
    if (wiring->lines[pin] != NOT_WIRED) {
        print_line(wiring->lines[pin], on_header, out);
        buffer_print(out, "%s", pin == PIN_BACKLIGHT ? ", through a transistor" : "");
        if (pin == PIN_BACKLIGHT && wiring->backlight_inverted)
            buffer_print(out, "; low for on");
    } else if (wiring->bus == BUS_SPI && pin <= PIN_SID) {
        buffer_print(out, "%s of %s%s", pin == PIN_SID ? "MOSI" : "SCLK", wiring->spi,
                     spi0 ? ": " : "");
        if (spi0)
            print_line(pin == PIN_SID ? 10 : 11, true, out);
    } else if (pin == PIN_BACKLIGHT) {
        buffer_print(out, "the backlight's supply");
    } else {
        buffer_print(out, "tied %s", pin == PIN_RW || (pin == PIN_PSB && serial) ? "low" : "high");
    }
}

void header_print_wiring(const struct wiring *wiring, bool on_header, struct buffer *out)
{
    buffer_print(out, "Wiring, by the module's pins:\n"
                      "   1 VSS             ground, header pin 6\n"
                      "   2 VDD             the module's supply\n");
    for (int number = 4; number <= module_pins[PIN_BACKLIGHT].number; number++) {
        for (int pin = 0; pin < PIN_COUNT; pin++) {
            if (module_pins[pin].number != number ||
                !(bus_has_pin(wiring->bus, pin) || wiring_signals(wiring) & PIN_BIT(pin)))
                continue;
            buffer_print(out, "  %2d %-4s %-10s ", number, module_pins[pin].name,
                         pin_name(wiring->bus, pin));
            print_connection(wiring, pin, on_header, out);
            buffer_add_byte(out, '\n');
        }
    }
}
