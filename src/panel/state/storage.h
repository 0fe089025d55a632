/* Loads and saves a panel's state, and carries on with a warning where that fails. */
#pragma once

#include "panel/panel.h"

#include <sys/stat.h>

/* folder_open(), in the places that the settings allow. */
int storage_open_folder(const struct panel_settings *settings, const char *name,
                        const struct stat *device, bool create, struct buffer *path);
/* Sets the panel's path to the user's own virtual panel. */
int storage_default_virtual(struct panel *panel, struct error *error);

/* These need the lock. */
void storage_begin(struct panel *panel, struct state *state);
bool storage_save(struct panel *panel, struct state *state);
bool storage_is_writable(const struct panel *panel);
void storage_end(struct panel *panel);

/* Warns if saving is going to fail, without saving. */
void storage_probe(struct panel *panel);
