#include "cli/options.h"

#include "cli/suggest.h"

#include <string.h>

const struct option_spec option_specs[OPTION_COUNT] = {
    [OPT_CHIP] = {"chip", "CHIP",
                  .doc = "GPIO chip by number, name, path or label; or virtual, or virtual:FILE "
                         "(default: the Pi's header)",
                  .hints = "virtual"},
    [OPT_BUS] = {"bus", "serial|parallel8|parallel4|spi",
                 .doc = "How the module is wired (default: serial)"},
    [OPT_PINS] = {"pins", "NAME=LINE,...",
                  .doc = "BCM numbers, laid over the defaults (serial: cs=22,sid=17,sclk=27)"},
    [OPT_SPI] = {"spi", "FILE", .doc = "SPI device (default: /dev/spidev0.0)"},
    [OPT_PANEL] = {"panel", "128x64|122x32|128x32|144x32|160x32|192x32|256x32",
                   .doc = "Size of the glass (default: 128x64)"},
    [OPT_ROM] = {"rom", "gb2312|big5|none", .doc = "The chip's font ROM (default: gb2312)"},
    [OPT_TIMING] = {"timing", "standard|fast|slow", .doc = "Bus timing (default: standard)"},
    [OPT_ROTATE] = {"rotate", "0|180", .doc = "180 for a panel mounted upside down"},
    [OPT_READ_BACK] = {"read-back",
                       .doc = "Allow reads on a parallel bus. Never with a 5 V module!"},
    [OPT_CONFIG] = {"config", "FILE", .doc = "Read this instead of the two lcd.conf files"},
    [OPT_DRY_RUN] = {"dry-run", .doc = "List the instructions, and change nothing"},
    [OPT_TRACE] = {"trace", "FILE", .doc = "Write the pin levels as VCD"},
    [OPT_LOCK_TIMEOUT] = {"lock-timeout", "SECONDS",
                          .doc = "How long to wait for a turn (default: 30)"},
    [OPT_STATE_DIR] = {"state-dir", "DIR",
                       .doc = "Where panels are remembered (default: /run/lock)"},
    [OPT_UNIFONT] = {"unifont", "FILE", .doc = "Where unifont.hex is, if not where Debian puts it"},

    [OPT_HELP] = {"help", .doc = "Show help, on the command if one is given", .letter = 'h'},
    [OPT_VERSION] = {"version", .doc = "Show the version", .letter = 'V'},

    [OPT_TEXT] = {"text", .doc = "Blank only the text"},
    [OPT_GRAPHICS] = {"graphics", .doc = "Blank only the graphics"},
    [OPT_ESCAPES] = {"escapes", .doc = "Read \\n, \\t, \\\\, \\xNN (a ROM byte) and \\g0 to \\g3",
                     .letter = 'e'},
    [OPT_ENCODING] = {"encoding", "NAME", .doc = "The text's encoding, if not UTF-8",
                      .hints = "GBK|GB18030|BIG5|CP1252|UTF-16LE"},
    [OPT_STRICT] = {"strict", .doc = "Refuse a character that has no glyph"},
    [OPT_WIDTH] = {"width", "N", .doc = "Pad or cut to a field of N columns"},
    [OPT_FILL_ROW] = {"fill", .doc = "Pad or cut to the row's end"},
    [OPT_ALIGN] = {"align", "left|center|right",
                   .doc = "Align in the field, or else up to the row's end"},
    [OPT_NO_WRAP] = {"no-wrap", .doc = "Cut at the row's end"},
    [OPT_FOLLOW] = {"follow", .doc = "Show lines as they arrive, scrolling like a terminal"},
    [OPT_SPEED] = {"speed", "N", .doc = "Columns a second (default: 4)"},
    [OPT_COUNT] = {"count", "N", .doc = "Stop after N passes (default: never)"},
    [OPT_AT_POS] = {"at", "POS", .doc = "Also show the glyph there"},
    [OPT_AT_DOT] = {"at", "X,Y", .doc = "Where the top left corner goes; clipped at the edges"},
    [OPT_INVERT] = {"invert", .doc = "Make light dots on, and dark ones off"},
    [OPT_BLEND] = {"op", "copy|or|and|xor",
                   .doc = "How to combine with what is there (default: copy)"},
    [OPT_CLEAR] = {"clear", .doc = "Blank text and graphics first"},
    [OPT_FIT] = {"fit", "none|contain|cover|stretch", .doc = "How to scale"},
    [OPT_DITHER] = {"dither", "none|ordered|floyd", .doc = "How to show grey (default: floyd)"},
    [OPT_ARRAY_SIZE] = {"size", "WxH", .doc = "The size of a byte array"},
    [OPT_FPS] = {"fps", "N", .doc = "Show N images a second, skipping some if need be"},
    [OPT_HARDWARE] = {"hardware", .doc = "Use the chip's instruction as it is"},
    [OPT_SHIFT] = {"shift", .doc = "Shift the text with each word written"},
    [OPT_CURSOR] = {"cursor", .doc = "Move the cursor instead"},
    [OPT_DATA] = {"data", .doc = "Send data (RS high) instead of instructions"},
    [OPT_FORMAT] = {"format", "blocks|braille|pbm|png|text",
                    .doc = "Instead of what FILE's suffix says"},
    [OPT_SCALE] = {"scale", "N", .doc = "N by N pixels for each dot"},
    [OPT_WATCH] = {"watch", .doc = "Show it again whenever it changes"},
    [OPT_FILL_SHAPE] = {"fill", .doc = "Fill a rect or circle; give text a background"},
    [OPT_PEN] = {"op", "set|clear|xor", .doc = "What happens to the dots (default: set)"},
    [OPT_FONT] = {"font", "FILE|NAME", .doc = "Any font that FreeType reads (default: Unifont)",
                  .hints = "4x6|5x7|5x8|6x10|6x13|7x14|9x15|9x18B|10x20"},
    [OPT_FONT_SIZE] = {"size", "N", .doc = "The font's size in dots"},
};

int option_find(uint64_t set, const char *name, size_t size)
{
    for (int id = 0; id < OPTION_COUNT; id++)
        if (set & OPTION(id) && strlen(option_specs[id].name) == size &&
            strncmp(option_specs[id].name, name, size) == 0)
            return id;
    return -1;
}

const char *option_suggest(uint64_t set, const char *name)
{
    struct suggestion suggestion = {.typed = name};
    for (int id = 0; id < OPTION_COUNT; id++)
        if (set & OPTION(id))
            suggestion_consider(&suggestion, option_specs[id].name);
    return suggestion.best;
}
