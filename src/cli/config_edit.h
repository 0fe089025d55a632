/* Changes settings in a configuration file, and keeps its other lines and all its comments. */
#pragma once

#include "base/error.h"
#include "cli/globals.h"

/* Sets those of `values` that are not empty. The file and its folders are made if need be. */
int config_edit(const char *path, const struct buffer values[SETTING_COUNT], struct error *error);
