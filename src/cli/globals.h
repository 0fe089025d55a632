/* The options that every command takes: the settings, --help and --version. */
#pragma once

#include "cli/option.h"
#include "session/settings.h"

/* Its indexes are those of `enum setting`. */
extern const struct option_spec setting_options[SETTING_COUNT + 1];

/* All of them. */
extern const struct option_spec global_options[];
extern const struct option_spec help_option[];

/* The name of a setting's choice. */
static inline const char *setting_choice(enum setting id, int index)
{
    return setting_options[id].choices[index];
}
