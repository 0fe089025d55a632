/* All kinds of widget. Reading, help, errors and completion follow from this list. */
#pragma once

#include "render/page/widget.h"

/* Up to a NULL. */
extern const struct widget_kind *const widget_kinds[];

/* Whatever its letter case; or NULL. */
const struct widget_kind *widget_kind_named(const char *name);
