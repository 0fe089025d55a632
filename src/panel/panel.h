/* A panel as commands see it. Each turn at it goes the same way: lock, load, edit, plan, record
 * the intent, send, record the result, unlock. Nothing is held in between. */
#pragma once

#include "panel/plan/plan.h"
#include "panel/stack/questions.h"
#include "panel/state/bell.h"
#include "panel/state/lock.h"
#include "panel/storage.h"
#include "wire/pins.h"

/* A change, made once the panel's state is at hand. Neither part can fail, and either may be NULL.
 */
struct edit {
    /* Changes the picture. It may be called several times. */
    void (*apply)(struct plan *plan, const void *data);
    /* Changes the history. It is called once, and not on a dry run. */
    void (*record)(const struct storage *storage, const void *data);
    void *data;
};

/* All that is done in one turn. */
struct update {
    const struct edit *edits;
    size_t count;
    const struct claim *claims; /* new ones */
    size_t claim_count;
    struct question_change question;
};

struct panel {
    const struct panel_settings *settings;
    bool writing;
    struct pins *pins; /* NULL for a dry run on a machine with no GPIO */
    struct lock lock;
    struct storage storage;
    struct claim claim; /* the last that was made; once it is lost, edits are dropped */
    struct bell bell;
    struct stack_file *stack; /* the caller's, while this process is a waiter; else NULL */
    int64_t upkeep;           /* when an update is due even without an edit */

    /* Each counts if its status is set. */
    struct error warning;
    struct error spi_warning;
};

bool panel_is_virtual(const struct panel_settings *settings);
/* The time between repaints, or 0 if this panel needs none. */
int64_t panel_heal_period(const struct panel_settings *settings);

int panel_open(struct panel *panel, const struct panel_settings *settings, bool writing,
               struct error *error);
void panel_close(struct panel *panel);

/* Opens the file that holds the panel's stack, and listens for news of that. Returns -1 if it
 * cannot be written. */
int panel_open_stack(struct panel *panel);

/* Makes the edits as one update. `ops` gets what was sent and read, and the caller frees it. */
int panel_update(struct panel *panel, const struct update *update, struct buffer *ops,
                 struct error *error);

/* Gives the scene that they would leave, and changes nothing. */
int panel_preview(struct panel *panel, const struct edit *edits, size_t count, struct scene *scene,
                  struct error *error);
/* Gives the state, and the chip as it is: for a virtual panel, what that has decoded. */
int panel_look(struct panel *panel, struct state *state, struct chip *chip, struct error *error);

/* Something to be read from what is stored, within a turn. */
struct inquiry {
    void (*read)(const struct storage *storage, const struct state *state, void *data);
    void *data;
};

int panel_read(struct panel *panel, const struct inquiry *inquiry, struct error *error);

/* Says what would keep an update from working, without touching a pin. */
int panel_check(struct panel *panel, struct error *error);
