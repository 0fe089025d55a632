/* The ST7920's two instruction tables, and the operations that a bus carries. */
#pragma once

#include "base/util.h"

/* Codes, and below each the bits that it takes. */
enum {
    CODE_CLEAR = 0x01,
    CODE_HOME = 0x02,
    CODE_ENTRY = 0x04,
    ENTRY_RIGHTWARD = 0x02,
    ENTRY_SHIFT = 0x01,
    CODE_DISPLAY = 0x08,
    DISPLAY_ON = 0x04,
    DISPLAY_UNDERLINE = 0x02,
    DISPLAY_BLINK = 0x01,
    CODE_MOVE_CURSOR = 0x10,
    CODE_SHIFT = 0x18,
    MOVE_RIGHT = 0x04,
    CODE_FUNCTION = 0x20,
    FUNCTION_8_BIT = 0x10,
    FUNCTION_EXTENDED = 0x04,
    FUNCTION_GRAPHICS = 0x02,
    CODE_CGRAM_ADDRESS = 0x40,
    CODE_DDRAM_ADDRESS = 0x80,

    /* With FUNCTION_EXTENDED. */
    CODE_STANDBY = 0x01,
    CODE_SELECT = 0x02,
    SELECT_SCROLL = 0x01,
    CODE_REVERSE = 0x04,
    CODE_SLEEP = 0x08,
    SLEEP_AWAKE = 0x04,
    CODE_SCROLL = 0x40,
    CODE_IRAM_ADDRESS = 0x40,
    CODE_GDRAM_ADDRESS = 0x80,

    STATUS_BUSY = 0x80,
};

enum instruction {
    DO_NOTHING, /* a code that neither table has */
    DO_CLEAR,
    DO_HOME,
    DO_ENTRY,
    DO_DISPLAY,
    DO_MOVE_CURSOR,
    DO_SHIFT,
    DO_FUNCTION,
    DO_CGRAM_ADDRESS,
    DO_DDRAM_ADDRESS,
    DO_STANDBY,
    DO_SELECT,
    DO_REVERSE,
    DO_SLEEP,
    DO_SCROLL,
    DO_IRAM_ADDRESS,
    DO_GDRAM_Y,
    DO_GDRAM_X,
    DO_WRITE,
    DO_READ,
    DO_READ_STATUS,

    /* No instructions, but steps that a bus takes to start a chip in an unknown state. */
    DO_RESET,
    DO_POWER_UP,
    DO_ALIGN,  /* ends a byte that an earlier process left unfinished */
    DO_NIBBLE, /* the high half of the byte, alone */
};

/* How long the chip is busy after an operation; a timing profile gives the figures. The first
 * function set after power-on takes longer than others (datasheet p. 34). */
enum pace { PACE_BYTE, PACE_INSTRUCTION, PACE_FIRST, PACE_LONG, PACE_POWER_UP };

struct op {
    enum instruction what;
    enum pace pace;
    uint8_t byte; /* to send, or as read */
    bool blind;   /* the interface may be out of step afterwards, so no busy flag can be read */
};

/* The chip's flags that give a code its meaning. */
struct decoding {
    bool extended;
    bool scroll_select;
    bool y_given;
};

enum instruction instruction_decode(struct decoding decoding, uint8_t code);
const char *instruction_name(enum instruction what);
enum pace instruction_pace(enum instruction what);

/* Whether an instruction would leave the chip expecting another number of data lines. */
bool code_changes_width(uint8_t code, int data_lines);

/* The level of RS. */
static inline bool instruction_is_data(enum instruction what)
{
    return what == DO_WRITE || what == DO_READ;
}
