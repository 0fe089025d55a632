/* Every option. Parsing, help, the environment, lcd.conf and completion all read this. */
#pragma once

#include "base/util.h"

enum option_id {
    /* Settings, which every command takes. */
    OPT_CHIP,
    OPT_BUS,
    OPT_PINS,
    OPT_SPI,
    OPT_PANEL,
    OPT_ROM,
    OPT_TIMING,
    OPT_ROTATE,
    OPT_READ_BACK,
    OPT_CONFIG,
    OPT_DRY_RUN,
    OPT_TRACE,
    OPT_LOCK_TIMEOUT,
    OPT_STATE_DIR,
    OPT_UNIFONT,
    SETTING_COUNT,

    OPT_HELP = SETTING_COUNT,
    OPT_VERSION,

    OPT_TEXT,
    OPT_GRAPHICS,
    OPT_ESCAPES,
    OPT_ENCODING,
    OPT_STRICT,
    OPT_WIDTH,
    OPT_FILL_ROW,
    OPT_ALIGN,
    OPT_NO_WRAP,
    OPT_FOLLOW,
    OPT_SPEED,
    OPT_COUNT,
    OPT_AT_POS,
    OPT_AT_DOT,
    OPT_INVERT,
    OPT_BLEND,
    OPT_CLEAR,
    OPT_FIT,
    OPT_DITHER,
    OPT_ARRAY_SIZE,
    OPT_FPS,
    OPT_HARDWARE,
    OPT_SHIFT,
    OPT_CURSOR,
    OPT_DATA,
    OPT_FORMAT,
    OPT_SCALE,
    OPT_WATCH,
    OPT_FILL_SHAPE,
    OPT_PEN,
    OPT_FONT,
    OPT_FONT_SIZE,
    OPTION_COUNT,
};

/* Sets of options are masks. */
#define OPTION(id) (UINT64_C(1) << (id))
#define GLOBAL_OPTIONS (OPTION(OPT_VERSION + 1) - 1)

struct option_spec {
    const char *name;
    const char *value; /* NULL for a switch; choices as "one|two", in the order of their enum */
    const char *doc;
    char letter;
    const char *hints; /* values to complete, where others are allowed too */
};

extern const struct option_spec option_specs[OPTION_COUNT];

/* The option in the set whose name is the first `size` bytes of `name`, or -1. */
int option_find(uint64_t set, const char *name, size_t size);

/* The nearest name in the set, or NULL. */
const char *option_suggest(uint64_t set, const char *name);
