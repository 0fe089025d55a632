/* What holds for all commands of a process. cli/settings.c finds the values. */
#pragma once

#include "panel/panel.h"
#include "render/text/font_set.h"

enum setting {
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
    SETTING_KNOB,
    SETTING_KEYS,
    SETTING_CHIP_SCROLL,
    SETTING_COUNT,
};

/* A negative glass has light dots on a dark ground. */
enum glass { GLASS_POSITIVE, GLASS_NEGATIVE };

/* What the command line said. */
struct setting_flags {
    const char *values[SETTING_COUNT]; /* NULL for one that was not given */
    bool config_may_lack;
};

struct settings {
    struct panel_settings panel;
    const char *unifont;
    enum glass glass;
    enum ambiguous ambiguous;
    enum knob knob;
    const char *keys;   /* a file, or NULL */
    const char *config; /* the file to change them in */
    bool config_is_named;
    /* Where each was last set: "FILE:LINE", a variable or a flag. NULL for a default. */
    const char *sources[SETTING_COUNT];

    struct setting_flags flags;
    struct buffer copies; /* of what the files said, as pointers to free */
};
