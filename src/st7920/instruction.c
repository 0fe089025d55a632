#include "st7920/instruction.h"

static const struct {
    const char *name;
    enum pace pace;
} instructions[] = {
    [DO_NOTHING] = {"no instruction", PACE_INSTRUCTION},
    [DO_CLEAR] = {"clear", PACE_LONG},
    [DO_HOME] = {"home", PACE_LONG},
    [DO_ENTRY] = {"entry mode", PACE_INSTRUCTION},
    [DO_DISPLAY] = {"display control", PACE_INSTRUCTION},
    [DO_MOVE_CURSOR] = {"move cursor", PACE_INSTRUCTION},
    [DO_SHIFT] = {"shift display", PACE_INSTRUCTION},
    [DO_FUNCTION] = {"function set", PACE_INSTRUCTION},
    [DO_CGRAM_ADDRESS] = {"CGRAM address", PACE_BYTE},
    [DO_DDRAM_ADDRESS] = {"DDRAM address", PACE_BYTE},
    [DO_STANDBY] = {"standby", PACE_INSTRUCTION},
    [DO_SELECT] = {"scroll or RAM select", PACE_INSTRUCTION},
    [DO_REVERSE] = {"reverse line", PACE_INSTRUCTION},
    [DO_SLEEP] = {"sleep or wake", PACE_INSTRUCTION},
    [DO_SCROLL] = {"scroll address", PACE_INSTRUCTION},
    [DO_IRAM_ADDRESS] = {"IRAM address", PACE_BYTE},
    [DO_GDRAM_Y] = {"GDRAM Y address", PACE_BYTE},
    [DO_GDRAM_X] = {"GDRAM X address", PACE_BYTE},
    [DO_WRITE] = {"data", PACE_BYTE},
    [DO_READ] = {"read data", PACE_BYTE},
    [DO_READ_STATUS] = {"read status", PACE_BYTE},
    [DO_RESET] = {"pulse the reset pin", PACE_BYTE},
    [DO_POWER_UP] = {"wait for power", PACE_POWER_UP},
    [DO_ALIGN] = {"end any unfinished byte", PACE_LONG},
    [DO_NIBBLE] = {"function set, high half", PACE_INSTRUCTION},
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
    const enum instruction what = (decoding.extended ? extended : basic)[31 - __builtin_clz(code)];
    if (what == DO_MOVE_CURSOR && (code & CODE_SHIFT) == CODE_SHIFT)
        return DO_SHIFT;
    if (what == DO_IRAM_ADDRESS && decoding.scroll_select)
        return DO_SCROLL;
    return what == DO_GDRAM_Y && decoding.y_given ? DO_GDRAM_X : what;
}

bool code_changes_width(uint8_t code, int data_lines)
{
    return data_lines > 1 && instruction_decode((struct decoding){0}, code) == DO_FUNCTION &&
           (bool)(code & FUNCTION_8_BIT) != (data_lines == 8);
}
