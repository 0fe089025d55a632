#include "cli/globals.h"

#include "cli/types.h"
#include "cli/values.h"
#include "render/font/unifont.h"

static const char *const bus_names[] = {[BUS_SERIAL] = "serial",
                                        [BUS_PARALLEL8] = "parallel8",
                                        [BUS_PARALLEL4] = "parallel4",
                                        [BUS_SPI] = "spi",
                                        NULL};
static const char *const rom_names[] = {
    [ROM_GB2312] = "gb2312", [ROM_BIG5] = "big5", [ROM_NONE] = "none", NULL};
static const char *const timing_names[] = {
    [TIMING_STANDARD] = "standard", [TIMING_FAST] = "fast", [TIMING_SLOW] = "slow", NULL};
static const char *const turn_names[] = {
    [TURN_0] = "0", [TURN_90] = "90", [TURN_180] = "180", [TURN_270] = "270", NULL};
static const char *const ambiguous_names[] = {
    [AMBIGUOUS_AUTO] = "auto", [AMBIGUOUS_NARROW] = "narrow", [AMBIGUOUS_WIDE] = "wide", NULL};
static const char *const glass_names[] = {
    [GLASS_POSITIVE] = "positive", [GLASS_NEGATIVE] = "negative", NULL};
static const char *const knob_names[] = {
    [KNOB_FULL] = "full", [KNOB_HALF] = "half", [KNOB_QUARTER] = "quarter", NULL};

/* A size, which must be one of the choices. */
static int read_panel_size(const struct given_value *value, void *field, struct error *error)
{
    int index;
    if (parse_choice(value->what, value->text, value->spec->choices, &index, error))
        return error->status;
    return parse_size(value->text, field, error);
}

static const struct value_type panel_size_type = {.read = read_panel_size, .is_figures = true};

const struct option_spec setting_options[SETTING_COUNT + 1] = {
    [SETTING_CHIP] =
        {
            .name = "chip",
            AS_TEXT(struct settings, panel.gpiochip),
            .shown = "CHIP",
            .doc = "GPIO chip by number, name, path or label; or virtual, or virtual:FILE "
                   "(default: the Pi's header)",
            .hints = WORDS("virtual"),
        },
    [SETTING_BUS] =
        {
            .name = "bus",
            AS_CHOICE(struct settings, panel.wiring.bus, bus_names),
            .usual = "serial",
            .doc = "How the panel is wired",
        },
    /* Lists of pins are laid over each other, which cli/settings.c does by itself. */
    [SETTING_PINS] =
        {
            .name = "pins",
            .type = &text_type,
            .shown = "NAME=LINE,...",
            .doc = "GPIO numbers, or header pins as in cs=pin15, for those that differ from the "
                   "defaults (serial: cs=22,sid=17,sclk=27)",
        },
    [SETTING_SPI] =
        {
            .name = "spi",
            AS_FILE(struct settings, panel.wiring.spi),
            .usual = "/dev/spidev0.0",
            .doc = "SPI device",
            .is_rare = true,
        },
    [SETTING_PANEL] =
        {
            .name = "panel",
            AS(panel_size_type, struct size, struct settings, panel.geometry.glass),
            .choices = WORDS("128x64", "122x32", "128x32", "144x32", "160x32", "192x32", "256x32"),
            .usual = "128x64",
            .doc = "The panel's size in dots",
        },
    [SETTING_ROM] =
        {
            .name = "rom",
            AS_CHOICE(struct settings, panel.rom, rom_names),
            .usual = "gb2312",
            .doc = "The chip's font ROM",
            .is_rare = true,
        },
    [SETTING_TIMING] =
        {
            .name = "timing",
            AS_CHOICE(struct settings, panel.profile, timing_names),
            .usual = "standard",
            .doc = "How quickly bytes are sent; 'lcd setup' tries fast",
        },
    [SETTING_ROTATE] =
        {
            .name = "rotate",
            AS_CHOICE(struct settings, panel.geometry.turn, turn_names),
            .usual = "0",
            .doc = "Turn the picture clockwise",
        },
    [SETTING_READ_BACK] =
        {
            .name = "read-back",
            AS_SWITCH(struct settings, panel.wiring.read_back),
            .doc = "Allow reads on a parallel bus. Never with a 5 V module!",
            .is_rare = true,
        },
    [SETTING_CONFIG] =
        {
            .name = "config",
            AS_FILE(struct settings, config),
            .doc = "Read this instead of the two lcd.conf files",
            .is_rare = true,
        },
    [SETTING_DRY_RUN] =
        {
            .name = "dry-run",
            AS_SWITCH(struct settings, panel.dry_run),
            .doc = "List the instructions, and change nothing",
            .is_rare = true,
        },
    [SETTING_TRACE] =
        {
            .name = "trace",
            AS_FILE(struct settings, panel.trace),
            .doc = "Write the pin levels as VCD",
            .is_rare = true,
        },
    [SETTING_LOCK_TIMEOUT] =
        {
            .name = "lock-timeout",
            AS_DURATION(struct settings, panel.lock_timeout),
            .usual = "30",
            .doc = "How long to wait while another lcd draws",
            .is_rare = true,
        },
    [SETTING_STATE_DIR] =
        {
            .name = "state-dir",
            AS_FILE(struct settings, panel.state_dir),
            .shown = "DIR",
            .doc = "Where the picture is remembered (default: /run/lock, or /run/lcd)",
            .is_rare = true,
        },
    [SETTING_UNIFONT] =
        {
            .name = "unifont",
            AS_FILE(struct settings, unifont),
            .usual = UNIFONT_USUAL_PATH,
            .doc = "Where unifont.hex is",
            .is_rare = true,
        },
    [SETTING_AMBIGUOUS] =
        {
            .name = "ambiguous",
            AS_CHOICE(struct settings, ambiguous, ambiguous_names),
            .usual = "auto",
            .since = 2,
            .doc = "The width of Greek, Cyrillic and signs that the ROM has wide",
            .is_rare = true,
        },
    [SETTING_GLASS] =
        {
            .name = "glass",
            AS_CHOICE(struct settings, glass, glass_names),
            .usual = "positive",
            .since = 2,
            .doc = "negative for a blue panel, whose dots are light",
        },
    [SETTING_HEAL] =
        {
            .name = "heal",
            AS_DURATION(struct settings, panel.heal),
            .usual = "30",
            .since = 2,
            .doc =
                "Send the whole picture again this often, in case the panel lost it; 0 for never",
            .is_rare = true,
        },
    [SETTING_KNOB] =
        {
            .name = "knob",
            AS_CHOICE(struct settings, knob, knob_names),
            .usual = "full",
            .since = 3,
            .doc = "half or quarter for a knob that needs two or four clicks to move one step",
            .is_rare = true,
        },
    [SETTING_KEYS] =
        {
            .name = "keys",
            AS_FILE(struct settings, keys),
            .since = 3,
            .doc = "Also take keys from this input device; or file or FIFO, by name, one a line",
            .is_rare = true,
        },
    [SETTING_CHIP_SCROLL] =
        {
            .name = "chip-scroll",
            AS_ON_OFF(struct settings, panel.chip_scroll),
            .usual = "off",
            .since = 3,
            .doc = "Let the chip move a picture that scrolls, which is quicker",
            .is_rare = true,
        },
};

const struct option_spec help_option[] = {
    {
        .name = "help",
        .letter = 'h',
        .type = &switch_type,
        .doc = "Show help, on the command if one is given",
    },
    {0},
};

const struct option_spec global_options[] = {
    {.members = setting_options},
    {.members = help_option},
    {.name = "version", .letter = 'V', .type = &switch_type, .doc = "Show the version"},
    {0},
};
