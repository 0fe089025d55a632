/* Loads and saves a panel's state, and carries on with a warning where that fails. */
#pragma once

#include "panel/settings.h"
#include "panel/state/claims.h"
#include "panel/state/format.h"
#include "panel/state/history.h"
#include "panel/state/places.h"
#include "wire/pins.h"

#include <sys/stat.h>

struct storage {
    const struct panel_settings *settings;
    bool writing;
    struct buffer path; /* where the state is kept */
    struct buffer file; /* for a real panel that is a folder, and this the file within it */

    /* During a turn. */
    const struct pins *pins; /* NULL for a dry run on a machine with no GPIO */
    struct stored_state stored;

    /* On a dry run, or when the state cannot be written, a copy stands in for the stored one. */
    bool unstored;
    struct state *copy; /* NULL until it is needed */

    bool outlived_boot;   /* the stored state did, and was dropped */
    bool shares_clock;    /* with another select line; known only when not writing */
    struct error warning; /* if its status is set */
};

void storage_free(struct storage *storage);

/* folder_open(), in the places that the settings allow. */
int storage_open_folder(const struct panel_settings *settings, const char *name,
                        const struct stat *device, bool create, struct buffer *path);
/* Sets the path to the user's own virtual panel. */
int storage_default_virtual(struct storage *storage, struct error *error);

/* These need the lock. */
void storage_begin(struct storage *storage, const struct pins *pins, struct state *state);
bool storage_save(struct storage *storage, struct state *state);
bool storage_is_writable(const struct storage *storage);
void storage_keep_if_unstored(struct storage *storage, const struct state *state);
void storage_end(struct storage *storage);

/* The same file goes on with the claims, the history and the menus' places. These need the lock
 * too. */
void storage_uphold_claim(const struct storage *storage, struct claim *claim);
void storage_load_history(const struct storage *storage, struct history *history);
void storage_forget_history(const struct storage *storage);
struct place storage_load_place(const struct storage *storage, uint32_t menu);
void storage_store_place(const struct storage *storage, const struct place *place);

/* After those comes the stack, which has a lock of its own. The first of these opens the file for
 * that, or returns -1 if there is none yet. The others need that, or a turn. */
int storage_open_existing(struct storage *storage, const struct pins *pins);
const char *storage_file_path(const struct storage *storage);
off_t storage_stack_offset(const struct storage *storage);

/* Warns if saving is going to fail, without saving. */
void storage_probe(struct storage *storage);
