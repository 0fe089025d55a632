#include "cli/globals.h"

const struct option_spec globals[GLOBAL_COUNT] = {
    [SETTING_CHIP] = {.name = "chip",
                      .value = "CHIP",
                      .doc =
                          "GPIO chip by number, name, path or label; or virtual, or virtual:FILE "
                          "(default: the Pi's header)",
                      .hints = "virtual"},
    [SETTING_BUS] = {.name = "bus",
                     .value = "serial|parallel8|parallel4|spi",
                     .doc = "How the module is wired (default: serial)"},
    [SETTING_PINS] = {.name = "pins",
                      .value = "NAME=LINE,...",
                      .doc = "BCM numbers, or pin15 for the header's, laid over the defaults "
                             "(serial: cs=22,sid=17,sclk=27)"},
    [SETTING_SPI] = {.name = "spi", .value = "FILE", .doc = "SPI device (default: /dev/spidev0.0)"},
    [SETTING_PANEL] = {.name = "panel",
                       .value = "128x64|122x32|128x32|144x32|160x32|192x32|256x32",
                       .doc = "Size of the glass (default: 128x64)"},
    [SETTING_ROM] = {.name = "rom",
                     .value = "gb2312|big5|none",
                     .doc = "The chip's font ROM (default: gb2312)"},
    [SETTING_TIMING] = {.name = "timing",
                        .value = "standard|fast|slow",
                        .doc = "Bus timing (default: standard)"},
    [SETTING_ROTATE] = {.name = "rotate",
                        .value = "0|90|180|270",
                        .doc = "Turn the picture clockwise on the glass"},
    [SETTING_READ_BACK] = {.name = "read-back",
                           .doc = "Allow reads on a parallel bus. Never with a 5 V module!"},
    [SETTING_CONFIG] = {.name = "config",
                        .value = "FILE",
                        .doc = "Read this instead of the two lcd.conf files"},
    [SETTING_DRY_RUN] = {.name = "dry-run", .doc = "List the instructions, and change nothing"},
    [SETTING_TRACE] = {.name = "trace", .value = "FILE", .doc = "Write the pin levels as VCD"},
    [SETTING_LOCK_TIMEOUT] = {.name = "lock-timeout",
                              .value = "SECONDS",
                              .doc = "How long to wait for a turn (default: 30)"},
    [SETTING_STATE_DIR] = {.name = "state-dir",
                           .value = "DIR",
                           .doc = "Where panels are remembered (default: /run/lock, or /run/lcd)"},
    [SETTING_UNIFONT] = {.name = "unifont",
                         .value = "FILE",
                         .doc = "Where unifont.hex is, if not where Debian puts it"},

    [SETTING_AMBIGUOUS] = {.name = "ambiguous",
                           .value = "auto|narrow|wide",
                           .doc = "The width of Greek, Cyrillic and signs that the ROM has wide",
                           .since = 2},
    [SETTING_GLASS] = {.name = "glass",
                       .value = "positive|negative",
                       .doc = "negative for a blue panel, whose dots are light",
                       .since = 2},
    [SETTING_HEAL] = {.name = "heal",
                      .value = "SECONDS",
                      .doc = "Repaint all this often; 0 for never (default: 30)",
                      .since = 2},
    [GLOBAL_HELP] = {.name = "help",
                     .doc = "Show help, on the command if one is given",
                     .letter = 'h'},
    [GLOBAL_VERSION] = {.name = "version", .doc = "Show the version", .letter = 'V'},
};

void globals_add(struct option_set *set, int count)
{
    for (int i = 0; i < count; i++)
        option_set_add(set, OPTIONS(&globals[i]));
}
