#include "wire/keys/key.h"

const char *const key_names[] = {[KEY_UP] = "up",
                                 [KEY_DOWN] = "down",
                                 [KEY_LEFT] = "left",
                                 [KEY_RIGHT] = "right",
                                 [KEY_OK] = "ok",
                                 [KEY_BACK] = "back",
                                 NULL};

const char *switch_name(int which)
{
    if (which < KEY_COUNT)
        return key_names[which];
    return which == SWITCH_KNOB_A ? "knob-a" : "knob-b";
}
