/* All that says which panel is meant, and how it is to be driven. */
#pragma once

#include "picture/geometry.h"
#include "st7920/timing.h"
#include "wire/wiring.h"

struct panel_settings {
    struct wiring wiring;
    enum timing_profile profile;
    bool chip_scroll;
    struct geometry geometry;
    int rom; /* matters here only in that state is not shared between ROMs */
    const char *gpiochip;
    const char *trace;
    const char *state_dir;
    int64_t lock_timeout;
    int64_t heal;
    bool dry_run;
};
