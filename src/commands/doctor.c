/* doctor: looks for all that software can see of why a panel is blank. It touches no pin. */
#include "cli/command.h"
#include "cli/globals.h"
#include "session/report.h"
#include "session/session.h"
#include "wire/header.h"
#include "wire/hookup.h"
#include "wire/keys/switches.h"

#include <unistd.h>

/* `pin` is PIN_COUNT for a switch. */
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
    if (line >= 9 && line <= 11 && pin != PIN_RST)
        return "is taken from SPI until reboot, whenever that is on";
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
    for (int i = 0; i < SWITCH_COUNT && on_header; i++) {
        const int line = wiring->switch_lines[i];
        const char *risk = has_bit(wiring->switches, i) ? risk_of(PIN_COUNT, line, serial) : NULL;
        if (risk)
            printf("risk   %s: GPIO %d %s\n", switch_name(i), line, risk);
    }
    if (wiring->read_back)
        puts("risk   --read-back: a 5 V module that is read puts 5 V on the Pi's pins");
    if (wiring->lines[PIN_PSB] != NOT_WIRED && serial)
        puts("risk   psb: driving it low shorts the supply on a board that ties it high (link R9)");
    if (wiring->lines[PIN_PSB] != NOT_WIRED && !serial)
        puts("risk   psb: driving it high shorts the supply on a board that ties it low");
    if (wiring->bus == BUS_PARALLEL4 && wiring->lines[PIN_RST] == NOT_WIRED)
        puts("risk   rst: without it, a 4-bit bus that is cut off within a byte may stay garbled");
}

static void print_advice(const struct wiring *wiring)
{
    const bool serial = bus_data_lines(wiring->bus) == 1;
    printf("\nWhat only you can check, with 'lcd testcard' showing:\n"
           "  Contrast  Turn the trimmer on the back, or the one on V0, through its whole range.\n"
           "  PSB       It must be %s for this bus. Some modules join it to VDD or VSS: measure.\n"
           "%s"
           "  Supply    A 5 V module stays blank on 3.3 V, and may misread the Pi's 3.3 V levels.\n"
           "  Wires     If the picture is garbled, shorten them or try --timing slow.\n",
           serial ? "low" : "high",
           serial ? "  Sharing   Any other device on SID or SCLK garbles the picture.\n" : "");
    if (wiring->switches)
        puts("  Switches  None may carry 5 V. 'lcd key' prints the name of the next that is "
             "pressed.");
}

static void print_state(struct session *session)
{
    struct state state;
    struct chip chip;
    if (panel_look(&session->panel, &state, &chip, &(struct error){0}))
        return;
    if (session->panel.storage.outlived_boot)
        puts(
            "note   the stored picture is from an earlier boot: the next command starts the panel");
    if (state.scene.modes.power != POWER_AWAKE)
        puts("note   the panel is saving power: 'lcd wake'");
    if (!state.scene.modes.display)
        puts("note   the display is off: 'lcd display on'");
    if (!state.scene.backlight)
        puts("note   the backlight is off: 'lcd backlight on'");
}

static void print_board(const struct panel *panel)
{
    const struct panel_settings *settings = panel->settings;
    const bool bit_banged = settings->wiring.bus == BUS_SERIAL;
    if (bit_banged && strcmp(panel->pins->label, LABEL_PI_0_TO_3) == 0)
        puts("note   this board's GPIO is slow, and a Zero needs 0.6 s a frame: --bus spi is "
             "quicker");
    if (settings->profile == TIMING_FAST)
        puts("risk   --timing fast: it is beyond the datasheet, and too quick for long wires");
    if (!panel->pins->file && !settings->heal)
        puts("note   --heal is 0, so the picture is never resent: after a change to the wires or "
             "the supply, run 'lcd refresh'");
    if (panel->storage.shares_clock)
        puts("risk   cs: this clock has served another CS since boot, and panels cannot share one");
    if (panel->spi_warning.status == EX_CONFIG)
        printf("risk   %s\n", panel->spi_warning.text);
}

static int check_switches(const struct settings *settings, struct error *fault)
{
    const struct switches_request request = {.wiring = &settings->panel.wiring,
                                             .gpiochip = settings->panel.gpiochip};
    if (!request.wiring->switches || panel_is_virtual(&settings->panel))
        return 0;
    const int status = switches_check(&request, fault);
    if (status == EX_TEMPFAIL) {
        printf("note   %s\n", defuse(fault->text));
        return 0;
    }
    if (!status)
        puts("ok     the lines of the knob and buttons are free");
    return status;
}

/* It is only a note, since a device may be plugged in later. */
static void print_missing_keys(const char *path)
{
    if (!path || strcmp(path, "-") == 0 || access(path, R_OK) == 0)
        return;
    struct error fault;
    error_from_errno(&fault, EX_NOINPUT, path);
    printf("note   keys cannot be read from %s\n", defuse(fault.text));
}

static void print_sources(const struct settings *settings)
{
    bool has_any = false;
    for (int id = 0; id < SETTING_COUNT; id++) {
        if (!settings->sources[id])
            continue;
        printf("set    %s, by %s\n", setting_options[id].name, settings->sources[id]);
        has_any = true;
    }
    if (!has_any)
        printf("note   all settings are the defaults; 'lcd setup' would write %s\n",
               settings->config);
}

static void print_fonts(struct unifont *unifont)
{
    bool has_all = unifont_is_installed(unifont);
    if (!has_all)
        printf("note   %s is missing, so only the ROM's characters show: install the package "
               "unifont\n",
               unifont->path);
    const char *named = "";
    for (int file = 0; file < FILE_COUNT; file++) {
        const struct font_source *source = &font_sources[file];
        if (access(source->path, R_OK) == 0 || strcmp(source->package, named) == 0)
            continue;
        printf("note   install the package %s, for %s\n", source->package, source->purpose);
        named = source->package;
        has_all = false;
    }
    if (has_all)
        puts("ok     Unifont is installed, and so are the other fonts");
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
    print_board(panel);
    if (panel->storage.unstored)
        return FAIL(fault, EX_IOERR, "%s", panel->storage.warning.text);
    if (panel->spi_warning.status == EX_UNAVAILABLE)
        return FAIL(fault, EX_UNAVAILABLE, "%s", panel->spi_warning.text);
    puts("ok     the picture can be stored");
    print_state(session);
    return check_switches(session->settings, fault);
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    const struct wiring *wiring = &session->settings->panel.wiring;
    const int status = check_panel(session, error);
    if (status)
        printf("FAULT  %s\n", defuse(error->text));
    print_missing_keys(session->settings->keys);
    print_fonts(&session->fonts.unifont);
    print_sources(session->settings);

    const bool on_header =
        !session->panel_is_open || session->panel.pins->on_header || !wiring_pins(wiring);
    print_risks(wiring, on_header);
    struct buffer table = {0};
    hookup_print(wiring, on_header, &table);
    printf("\n%s", buffer_text(&table));
    buffer_free(&table);
    print_advice(wiring);
    return status ? error_locate(error, "doctor") : 0;
}

const struct command doctor_command = {
    .name = "doctor",
    .group = GROUP_CHECK,
    .summary = "Find out why the panel is blank",
    .example = "lcd doctor",
    .alone = true,
    .run = run,
};
