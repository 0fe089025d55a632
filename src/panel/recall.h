/* Finds a panel's stored memory, and carries on with a warning where that fails. */
#pragma once

#include "panel/panel.h"

/* Sets the panel's path to the user's own virtual panel. */
int recall_default_virtual(struct panel *panel, struct error *error);

/* These four need the lock. */
void recall_begin(struct panel *panel, struct memory *memory);
bool recall_save(struct panel *panel, const struct memory *memory);
void recall_end(struct panel *panel);

/* Warns if saving is going to fail, without saving. */
void recall_probe(struct panel *panel);
