/* doctor: looks for all that software can see of why a panel is blank. It touches no pin. */
#include "cli/session.h"

enum { HEADER_LINES = 28 };

/* The pin of the 40-pin header for each BCM number. */
static const int header_pins[HEADER_LINES] = {27, 28, 3,  5,  7,  29, 31, 26, 24, 21,
                                              19, 23, 32, 33, 8,  10, 36, 11, 12, 35,
                                              38, 40, 15, 16, 18, 22, 37, 13};

static const struct {
    int number;
    const char *name;
} module_pins[PIN_COUNT] = {
    {6, "E"},    {5, "R/W"},  {4, "RS"},   {7, "DB0"},  {8, "DB1"},  {9, "DB2"},  {10, "DB3"},
    {11, "DB4"}, {12, "DB5"}, {13, "DB6"}, {14, "DB7"}, {17, "RST"}, {15, "PSB"}, {19, "BLA"},
};

static void print_line(int line, bool on_header)
{
    printf("GPIO %d", line);
    if (on_header && line < HEADER_LINES)
        printf(", header pin %d", header_pins[line]);
}

static void print_connection(const struct wiring *wiring, enum pin pin, bool on_header)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    const bool spi0 = on_header && strstr(wiring->spi, "spidev0.");
    if (wiring->lines[pin] != NOT_WIRED) {
        print_line(wiring->lines[pin], on_header);
        printf("%s", pin == PIN_BACKLIGHT ? ", through a transistor" : "");
    } else if (wiring->bus == BUS_SPI && pin <= PIN_SID) {
        printf("%s of %s%s", pin == PIN_SID ? "MOSI" : "SCLK", wiring->spi, spi0 ? ": " : "");
        if (spi0)
            print_line(pin == PIN_SID ? 10 : 11, true);
    } else if (pin == PIN_BACKLIGHT) {
        printf("the backlight's supply");
    } else {
        printf("tied %s", pin == PIN_RW || (pin == PIN_PSB && serial) ? "low" : "high");
    }
}

static void print_wiring(const struct wiring *wiring, bool on_header)
{
    puts("\nWiring, by the module's pins:\n"
         "   1 VSS             ground, header pin 6\n"
         "   2 VDD             the module's supply");
    for (int number = 4; number <= module_pins[PIN_BACKLIGHT].number; number++) {
        for (int pin = 0; pin < PIN_COUNT; pin++) {
            if (module_pins[pin].number != number ||
                !(bus_has_pin(wiring->bus, pin) || wiring_signals(wiring) & PIN_BIT(pin)))
                continue;
            printf("  %2d %-4s %-10s ", number, module_pins[pin].name, pin_name(wiring->bus, pin));
            print_connection(wiring, pin, on_header);
            putchar('\n');
        }
    }
}

static const char *risk_of(enum pin pin, int line, bool serial)
{
    const bool rests_low = pin == PIN_E || (pin == PIN_RW && !serial) || (pin == PIN_PSB && serial);
    if (line >= HEADER_LINES)
        return "is not on the header, and may run something on the board";
    if (line <= 1)
        return "is reserved for a HAT's EEPROM, and is probed at boot";
    if (line <= 3 && rests_low)
        return "has a fixed pull-up, so it rises whenever it is released";
    if (line <= 3)
        return "is taken from I2C";
    if (line == 7 || line == 8)
        return "is held by the kernel whenever SPI is on";
    if (line == 14 || line == 15)
        return "is taken from the serial console";
    if (pin == PIN_RST && line > 8)
        return "is pulled down until lcd first runs, and relies on lcd's pull-up after; GPIO 4 to "
               "6 are safer";
    return NULL;
}

static void print_risks(const struct wiring *wiring, bool on_header)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    for (int pin = 0; pin < PIN_COUNT && on_header; pin++) {
        const int line = wiring->lines[pin];
        const char *risk = line == NOT_WIRED ? NULL : risk_of(pin, line, serial);
        if (risk)
            printf("risk   %s: GPIO %d %s\n", pin_name(wiring->bus, pin), line, risk);
    }
    if (wiring->read_back)
        puts("risk   --read-back: a 5 V module that is read puts 5 V on the Pi's pins");
    if (wiring->lines[PIN_PSB] != NOT_WIRED && serial)
        puts("risk   psb: driving it low shorts the supply on a board that ties it high (link R9)");
}

static void print_advice(const struct wiring *wiring)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    printf("\nWhat only you can check, with 'lcd testcard' showing:\n"
           "  Contrast  Turn the trimmer on the back, or the one on V0, through its whole range.\n"
           "  PSB       It must be %s for this bus. %s\n"
           "  Supply    A 5 V module stays blank on 3.3 V, and may misread the Pi's 3.3 V levels.\n"
           "  Wires     If the picture is garbled, shorten them or try --timing slow.\n",
           serial ? "low" : "high",
           serial ? "If link R9 ties it high, remove that before grounding it."
                  : "Some boards tie it with a link.");
}

static void print_state(struct session *session)
{
    struct state state;
    struct chip chip;
    if (panel_look(&session->panel, &state, &chip, &(struct error){0}))
        return;
    if (state.scene.modes.power != POWER_AWAKE)
        puts("note   the panel is saving power: 'lcd wake'");
    if (!state.scene.modes.display)
        puts("note   the display is off: 'lcd display on'");
    if (!state.scene.backlight)
        puts("note   the backlight is off: 'lcd backlight on'");
}

static int check_panel(struct session *session, struct error *fault)
{
    struct panel *panel = &session->panel;
    if (panel_open(panel, &session->settings->panel, false, fault))
        return fault->status;
    session->panel_is_open = true;
    printf("ok     %s%s%s can be opened\n", panel->pins->name, *panel->pins->label ? ", " : "",
           panel->pins->label);
    if (panel_check(panel, fault))
        return fault->status;
    puts("ok     the lines are free");
    if (panel->unstored) {
        *fault = panel->warning;
        return fault->status;
    }
    puts("ok     the picture can be stored");
    print_state(session);
    return 0;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    const struct wiring *wiring = &session->settings->panel.wiring;
    const int status = check_panel(session, error);
    if (status)
        printf("FAULT  %s\n", error->text);
    if (unifont_is_installed(&session->repertoire.unifont))
        puts("ok     Unifont is installed");
    else
        printf("note   %s is missing, so only the ROM's characters show: install the package "
               "unifont\n",
               session->repertoire.unifont.path);

    const bool on_header =
        !session->panel_is_open || session->panel.pins->on_header || !wiring_pins(wiring);
    print_risks(wiring, on_header);
    print_wiring(wiring, on_header);
    print_advice(wiring);
    return status ? error_locate(error, "doctor") : 0;
}

const struct command doctor_command = {
    .name = "doctor",
    .group = GROUP_CHECK,
    .args = "",
    .summary = "Find out why the panel is blank",
    .example = "lcd doctor",
    .alone = true,
    .run = run,
};
