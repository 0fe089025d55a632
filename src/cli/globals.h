/* The options that every command takes. The environment and lcd.conf can give the settings too. */
#pragma once

#include "cli/option.h"

enum global {
    SETTING_CHIP,
    SETTING_BUS,
    SETTING_PINS,
    SETTING_SPI,
    SETTING_PANEL,
    SETTING_ROM,
    SETTING_TIMING,
    SETTING_ROTATE,
    SETTING_READ_BACK,
    SETTING_CONFIG,
    SETTING_DRY_RUN,
    SETTING_TRACE,
    SETTING_LOCK_TIMEOUT,
    SETTING_STATE_DIR,
    SETTING_UNIFONT,
    SETTING_AMBIGUOUS,
    SETTING_GLASS,
    SETTING_HEAL,
    SETTING_COUNT,

    GLOBAL_HELP = SETTING_COUNT,
    GLOBAL_VERSION,
    GLOBAL_COUNT,
};

extern const struct option_spec globals[GLOBAL_COUNT];

/* Adds the first `count` of them. In a set that was empty, their indexes are those above. */
void globals_add(struct option_set *set, int count);
