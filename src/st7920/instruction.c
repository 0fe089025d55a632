#include "st7920/instruction.h"

static const struct {
    const char *name;
    enum pace pace;
} instructions[] = {
    [DO_NOTHING] = {.name = "no instruction", .pace = PACE_INSTRUCTION},
    [DO_CLEAR] = {.name = "clear", .pace = PACE_LONG},
    [DO_HOME] = {.name = "home", .pace = PACE_LONG},
    [DO_ENTRY] = {.name = "entry mode", .pace = PACE_INSTRUCTION},
    [DO_DISPLAY] = {.name = "display control", .pace = PACE_INSTRUCTION},
    [DO_MOVE_CURSOR] = {.name = "move cursor", .pace = PACE_INSTRUCTION},
    [DO_SHIFT] = {.name = "shift display", .pace = PACE_INSTRUCTION},
    [DO_FUNCTION] = {.name = "function set", .pace = PACE_INSTRUCTION},
    [DO_CGRAM_ADDRESS] = {.name = "CGRAM address", .pace = PACE_BYTE},
    [DO_DDRAM_ADDRESS] = {.name = "DDRAM address", .pace = PACE_BYTE},
    [DO_STANDBY] = {.name = "standby", .pace = PACE_INSTRUCTION},
    [DO_SELECT] = {.name = "scroll or RAM select", .pace = PACE_INSTRUCTION},
    [DO_REVERSE] = {.name = "reverse line", .pace = PACE_INSTRUCTION},
    [DO_SLEEP] = {.name = "sleep or wake", .pace = PACE_INSTRUCTION},
    [DO_SCROLL] = {.name = "scroll address", .pace = PACE_INSTRUCTION},
    [DO_IRAM_ADDRESS] = {.name = "IRAM address", .pace = PACE_BYTE},
    [DO_GDRAM_Y] = {.name = "GDRAM Y address", .pace = PACE_BYTE},
    [DO_GDRAM_X] = {.name = "GDRAM X address", .pace = PACE_BYTE},
    [DO_WRITE] = {.name = "data", .pace = PACE_BYTE},
    [DO_READ] = {.name = "read data", .pace = PACE_BYTE},
    [DO_READ_STATUS] = {.name = "read status", .pace = PACE_BYTE},
    [DO_RESET] = {.name = "pulse the reset pin", .pace = PACE_BYTE},
    [DO_POWER_UP] = {.name = "wait for power", .pace = PACE_POWER_UP},
    [DO_ALIGN] = {.name = "end any unfinished byte", .pace = PACE_LONG},
    [DO_NIBBLE] = {.name = "function set, high half", .pace = PACE_INSTRUCTION},
};

const char *instruction_name(enum instruction what)
{
    return instructions[what].name;
}

enum pace instruction_pace(enum instruction what)
{
    return instructions[what].pace;
}

/* In both tables the highest bit that is set tells the instruction. */
enum instruction instruction_decode(struct decoding decoding, uint8_t code)
{
    static const enum instruction basic[] = {
        DO_CLEAR,       DO_HOME,     DO_ENTRY,         DO_DISPLAY,
        DO_MOVE_CURSOR, DO_FUNCTION, DO_CGRAM_ADDRESS, DO_DDRAM_ADDRESS,
    };
    static const enum instruction extended[] = {
        DO_STANDBY, DO_SELECT,   DO_REVERSE,      DO_SLEEP,
        DO_NOTHING, DO_FUNCTION, DO_IRAM_ADDRESS, DO_GDRAM_Y,
    };
    if (!code)
        return DO_NOTHING;
    const int highest_bit = 31 - __builtin_clz(code);
    const enum instruction what = decoding.extended ? extended[highest_bit] : basic[highest_bit];
    if (what == DO_MOVE_CURSOR && (code & CODE_SHIFT) == CODE_SHIFT)
        return DO_SHIFT;
    if (what == DO_IRAM_ADDRESS && decoding.scroll_select)
        return DO_SCROLL;
    return what == DO_GDRAM_Y && decoding.y_given ? DO_GDRAM_X : what;
}

bool code_changes_width(uint8_t code, int data_lines)
{
    if (data_lines == 1 || instruction_decode((struct decoding){0}, code) != DO_FUNCTION)
        return false;
    const int asked_for = code & FUNCTION_8_BIT ? 8 : 4;
    return asked_for != data_lines;
}
