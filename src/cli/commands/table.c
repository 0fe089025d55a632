/* Every command. Parsing, help, batches and completion all read this. */
#include "cli/commands/commands.h"

#include <string.h>

#define DECODING (OPTION(OPT_ESCAPES) | OPTION(OPT_ENCODING) | OPTION(OPT_STRICT))
#define PICTURE                                                                                    \
    (OPTION(OPT_INVERT) | OPTION(OPT_BLEND) | OPTION(OPT_CLEAR) | OPTION(OPT_FIT) |                \
     OPTION(OPT_DITHER) | OPTION(OPT_ARRAY_SIZE))

static bool after_first(const struct call *call)
{
    return call->count >= 1;
}

static bool after_text_corner(const struct call *call)
{
    return call->count >= 2 && strcmp(call->args[0], "text") == 0;
}

/* clang-format off */
const struct command commands[] = {
    {"text", run_text, "POS [STRING...]",
     "Write the strings, or standard input, at a position",
     .example = "lcd text 0x90 \"你好\"",
     .details = "All that follows POS is text, so options come before it.",
     .options = DECODING | OPTION(OPT_WIDTH) | OPTION(OPT_FILL_ROW) | OPTION(OPT_ALIGN) |
                OPTION(OPT_NO_WRAP),
     .text_follows = after_first},
    {"print", run_print, "[ROW...]",
     "Replace all text with the arguments, or standard input",
     .example = "lcd print \"温度 25℃\" \"湿度 60%\"",
     .options = DECODING | OPTION(OPT_ALIGN) | OPTION(OPT_NO_WRAP) | OPTION(OPT_FOLLOW)},
    {"marquee", run_marquee, "ROW STRING...",
     "Run long text through one row",
     .example = "lcd marquee --count 1 --speed 20 4 \"白日依山尽，黄河入海流\"",
     .options = DECODING | OPTION(OPT_SPEED) | OPTION(OPT_COUNT),
     .text_follows = after_first, .alone = true},
    {"gdram-blit", run_blit, "[FILE...]",
     "Show images from files or standard input",
     .example = "pbmtext Hi | lcd gdram-blit --at 10,20",
     .details = "Reads Netpbm, PNG, BMP, XBM, and byte arrays in C or assembler.",
     .options = PICTURE | OPTION(OPT_AT_DOT) | OPTION(OPT_FPS)},
    {"cgram", run_cgram, "SLOT [FILE]",
     "Define glyph 0-3 from an image, or 32 hex bytes",
     .example = "pbmmake -gray 16 16 | lcd cgram --at 1,15 0",
     .options = PICTURE | OPTION(OPT_AT_POS)},
    {"draw", run_draw, "dot|line|rect|circle|bar|text ARG...",
     "Draw a shape, or text in any font",
     .example = "lcd draw bar 0,54 128x10 75",
     .details = "Shapes:\n  dot X,Y          rect X,Y WxH     bar X,Y WxH PERCENT\n"
                "  line X,Y X,Y     circle X,Y R     text X,Y STRING...",
     .options = DECODING | OPTION(OPT_FILL_SHAPE) | OPTION(OPT_PEN) | OPTION(OPT_FONT) |
                OPTION(OPT_FONT_SIZE),
     .text_follows = after_text_corner},
    {"clear", run_clear, "",
     "Blank the panel, and undo scroll, shift and reverse",
     .example = "lcd clear --text",
     .options = OPTION(OPT_TEXT) | OPTION(OPT_GRAPHICS)},
    {"scroll", run_scroll, "N",
     "Roll the whole picture up by N dots (0-63) from its home",
     .example = "lcd scroll 16",
     .options = OPTION(OPT_HARDWARE)},
    {"reverse", run_reverse, "ROW [on|off|toggle]",
     "Invert one row",
     .example = "lcd reverse 1 on",
     .options = OPTION(OPT_HARDWARE)},
    {"batch", run_batch, "[FILE]",
     "Run commands, one a line, as one update",
     .example = "printf 'clear\\ntext 1 Hello\\ndraw line 0,16 127,16\\n' | lcd batch",
     .details = "A 'flush' line shows what precedes it.",
     .alone = true},
    {"screenshot", run_screenshot, "[FILE]",
     "Show or save what the panel shows",
     .example = "lcd screenshot --scale 4 panel.png",
     .options = OPTION(OPT_FORMAT) | OPTION(OPT_SCALE) | OPTION(OPT_WATCH),
     .alone = true},
    {"status", run_status, "",
     "Print the wiring and the modes",
     .example = "lcd status", .alone = true},
    {"doctor", run_doctor, "",
     "Find out why the panel is blank",
     .example = "lcd doctor", .alone = true},
    {"testcard", run_testcard, "",
     "Show a border, stripes, checks and a label on each row",
     .example = "lcd testcard"},
    {"init", run_init, "",
     "Reset, initialise and blank the panel",
     .example = "lcd init"},
    {"refresh", run_refresh, "",
     "Set every mode again and repaint, after a power cut or noise",
     .example = "lcd refresh"},
    {"sleep", run_sleep, "",
     "Save power, keeping the picture",
     .example = "lcd sleep"},
    {"standby", run_standby, "",
     "Save power with the standby instruction, keeping the picture",
     .example = "lcd standby"},
    {"wake", run_wake, "",
     "End sleep or standby",
     .example = "lcd wake"},
    {"backlight", run_backlight, "on|off",
     "Drive the backlight pin",
     .example = "lcd --pins backlight=18 backlight on"},
    {"display", run_display, "on|off",
     "Turn the display on or off",
     .example = "lcd display on"},
    {"cursor", run_cursor, "off|line|blink|both [POS]",
     "Show, hide or place the cursor",
     .example = "lcd cursor blink 2,5"},
    {"home", run_home, "",
     "Move the cursor to the first cell, and undo shift",
     .example = "lcd home"},
    {"shift", run_shift, "left|right [N]",
     "Shift the text by N words of two columns",
     .example = "lcd shift left 2",
     .options = OPTION(OPT_CURSOR)},
    {"entry", run_entry, "left|right",
     "Set the way that the address moves after raw data",
     .example = "lcd entry right",
     .options = OPTION(OPT_SHIFT)},
    {"icon", run_icon, "WORD VALUE",
     "Write a word (0-14) of the icon RAM",
     .example = "lcd icon 0 0x8000"},
    {"raw", run_raw, "BYTE...",
     "Send hexadecimal bytes as given",
     .example = "lcd raw 90 && lcd raw --data C4 E3",
     .options = OPTION(OPT_DATA)},
    {"read", run_read, "status|ddram|cgram|gdram",
     "Read the chip, on a parallel bus with --read-back",
     .example = "lcd --chip virtual --bus parallel8 --read-back read ddram",
     .alone = true},
    {0},
};
/* clang-format on */
