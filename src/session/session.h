/* What a command works with. It checks its input and queues edits; the panel is opened, and takes
 * them all as one update, only when they are shown. */
#pragma once

#include "session/settings.h"

#include <poll.h>

enum { MAX_EDITS = 10000 };

/* Things that are said only once, however long a stream runs. */
enum warning {
    WARNING_GUESSED,
    WARNING_MISSING,
    WARNING_CUT,
    WARNING_FONT,
    WARNING_PACKAGE,
    WARNING_ILLEGIBLE,
    WARNING_PANEL,
    WARNING_SPI,
    WARNING_LINES,
    WARNING_OUTSIDE,
    WARNING_VALUE,
    WARNING_TABLE,
    WARNING_LEFT_OUT,
    WARNING_KEY,
    WARNING_KEYS_AWAY,
    WARNING_MIXED,
    WARNING_COUNT,
};

struct session {
    const struct settings *settings;
    const struct geometry *geometry;
    /* For messages: the name of the command that runs, and all its words after "lcd". */
    const char *command;
    const char *const *typed;
    struct font_set fonts;
    struct buffer edits;
    struct buffer claims;            /* of struct claim: those that the next update is to make */
    struct question_change question; /* likewise */
    struct panel panel;
    bool panel_is_open;
    int64_t upkeep;   /* when the panel needs an update, even an empty one */
    bool batching;    /* session_show() waits for the batch's own flush */
    bool input_taken; /* standard input carries the batch */
    bool warned[WARNING_COUNT];
};

void session_init(struct session *session, const struct settings *settings);
void session_close(struct session *session);

/* Opens the panel ahead of the first update, which would else do it. */
int session_open(struct session *session, struct error *error);

/* Queues an edit, with a copy of its data. */
int session_edit(struct session *session, void (*apply)(struct plan *plan, const void *data),
                 const void *data, size_t size, struct error *error);

/* The same for an edit of any kind. */
int session_queue(struct session *session, struct edit edit, size_t size, struct error *error);

/* Takes a part of the panel with the next update, which ends any marquee or waiting page there. If
 * this command `gives_way`, its own loop ends likewise. */
void session_claim(struct session *session, struct rect place, bool gives_way);

/* An update with no edit. It makes the claims, or finds that they are lost. */
int session_keep_up(struct session *session, struct error *error);

void session_drop(struct session *session);
int session_show(struct session *session, struct error *error);

/* Shows the edits even in a batch. If `ops` is given it gets what was sent and read. */
int session_flush(struct session *session, struct buffer *ops, struct error *error);

/* Sleeps until one of the files is ready or the deadline has passed, and keeps the panel up
 * meanwhile. Queued edits stay queued. */
int session_wait(struct session *session, struct pollfd *files, int count, int64_t deadline,
                 struct error *error);

/* Gives the scene as the queued edits would leave it. */
int session_preview(struct session *session, struct scene *scene, struct error *error);
/* Tells a person at a terminal if the queued edits would leave text and dots on top of each other.
 * Only the cells that `patch` writes count, unless that is NULL. */
int session_hint_layers(struct session *session, const struct text_patch *patch,
                        struct error *error);
/* With no panel, nothing is read. */
int session_read(struct session *session, struct inquiry inquiry, struct error *error);
/* Gives the panel's state and chip as they are now. */
int session_look(struct session *session, struct state *state, struct chip *chip,
                 struct error *error);

/* Opens a file, or standard input for NULL and "-". */
int session_open_input(struct session *session, struct reader *reader, const char *path,
                       struct error *error);

/* Prints a warning, unless one of its kind has been printed. */
void session_warn(struct session *session, enum warning warning, const char *format, ...)
    PRINTF_LIKE(3, 4);
