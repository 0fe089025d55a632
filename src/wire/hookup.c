#include "wire/hookup.h"

#include "wire/header.h"

enum { SPI0_MOSI = 10, SPI0_SCLK = 11 };

/* In the order of their numbers. */
static const struct module_pin {
    int number;
    const char *name;
    enum pin pin;
} module_pins[] = {
    {.number = 4, .name = "RS", .pin = PIN_RS},
    {.number = 5, .name = "R/W", .pin = PIN_RW},
    {.number = 6, .name = "E", .pin = PIN_E},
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
    {.number = 19, .name = "BLA", .pin = PIN_BACKLIGHT},
};

static void print_line(int line, bool on_header, struct buffer *out)
{
    buffer_print(out, "GPIO %d", line);
    if (on_header && line < HEADER_LINES)
        buffer_print(out, ", header pin %d", header_pin(line));
}

static void print_spi_pin(const struct wiring *wiring, enum pin pin, bool on_header,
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
        buffer_add_text(out, "the backlight's supply");
        return;
    }
    print_line(wiring->lines[PIN_BACKLIGHT], on_header, out);
    buffer_add_text(out, ", through a transistor");
    if (wiring->backlight_inverted)
        buffer_add_text(out, "; low for on");
}

static void print_connection(const struct wiring *wiring, enum pin pin, bool on_header,
                             struct buffer *out)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    if (pin == PIN_BACKLIGHT)
        print_backlight(wiring, on_header, out);
    else if (wiring->lines[pin] != NOT_WIRED)
        print_line(wiring->lines[pin], on_header, out);
    else if (wiring->bus == BUS_SPI && (pin == PIN_SID || pin == PIN_SCLK))
        print_spi_pin(wiring, pin, on_header, out);
    else if (pin == PIN_RW || (pin == PIN_PSB && serial))
        buffer_add_text(out, "tied low");
    else
        buffer_add_text(out, "tied high");
}

void hookup_print(const struct wiring *wiring, bool on_header, struct buffer *out)
{
    buffer_add_text(out, "Wiring, by the module's pins:\n"
                         "   1 VSS             ground, header pin 6\n"
                         "   2 VDD             the module's supply\n");
    for (int i = 0; i < COUNT(module_pins); i++) {
        const struct module_pin *row = &module_pins[i];
        if (!bus_has_pin(wiring->bus, row->pin) && !has_bit(wiring_signals(wiring), row->pin))
            continue;
        buffer_print(out, "  %2d %-4s %-10s ", row->number, row->name,
                     pin_name(wiring->bus, row->pin));
        print_connection(wiring, row->pin, on_header, out);
        buffer_add_byte(out, '\n');
    }
}
