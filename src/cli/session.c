#include "cli/session.h"

#include "cli/listing.h"
#include "cli/report.h"

#include <stdlib.h>
#include <string.h>

void session_init(struct session *session, const struct settings *settings)
{
    const struct panel_settings *panel = &settings->panel;
    *session = (struct session){settings, &panel->geometry,
                                .repertoire = {.rom.kind = panel->rom,
                                               .unifont.path = settings->unifont,
                                               .all_drawn = panel->geometry.turn != TURN_0}};
}

static size_t edit_count(const struct session *session)
{
    return session->edits.size / sizeof(struct edit);
}

static void drop_edits(struct session *session)
{
    const struct edit *edits = session->edits.data;
    for (size_t i = 0; i < edit_count(session); i++)
        free(edits[i].data);
    buffer_free(&session->edits);
}

void session_close(struct session *session)
{
    drop_edits(session);
    repertoire_close(&session->repertoire);
    if (session->panel_is_open)
        panel_close(&session->panel);
}

bool session_notices(struct session *session, enum notice notice)
{
    const bool first = !(session->noticed & notice);
    session->noticed |= notice;
    return first;
}

int session_edit(struct session *session, void (*apply)(struct plan *plan, const void *data),
                 const void *data, size_t size, struct error *error)
{
    if (edit_count(session) == MAX_EDITS)
        return FAIL(error, EX_DATAERR,
                    "more than the limit of %d changes in one update; add a 'flush' line",
                    MAX_EDITS);
    const struct edit edit = {apply, must_allocate(size)};
    if (size)
        memcpy(edit.data, data, size);
    buffer_add(&session->edits, &edit, sizeof edit);
    return 0;
}

static void pass_warning(struct session *session, const struct panel *panel)
{
    if (panel->warning.status && session_notices(session, NOTICE_PANEL))
        report("%s", panel->warning.text);
}

int session_flush(struct session *session, struct buffer *ops, struct error *error)
{
    if (!edit_count(session))
        return 0;
    if (!session->panel_is_open &&
        panel_open(&session->panel, &session->settings->panel, true, error))
        return error->status;
    session->panel_is_open = true;
    struct buffer sent = {0};
    const int status =
        panel_update(&session->panel, session->edits.data, edit_count(session), &sent, error);
    drop_edits(session);
    pass_warning(session, &session->panel);
    if (!status && session->settings->panel.dry_run)
        listing_print(sent.data, sent.size / sizeof(struct op));
    if (ops)
        *ops = sent;
    else
        buffer_free(&sent);
    return status;
}

int session_show(struct session *session, struct error *error)
{
    return session->batching ? 0 : session_flush(session, NULL, error);
}

int session_look(struct session *session, struct state *state, struct chip *chip,
                 struct error *error)
{
    /* Opened anew each time, since a virtual panel's file may have been made or replaced. */
    if (session->panel_is_open)
        panel_close(&session->panel);
    session->panel_is_open =
        panel_open(&session->panel, &session->settings->panel, false, error) == 0;
    if (!session->panel_is_open || panel_look(&session->panel, state, chip, error))
        return error->status;
    pass_warning(session, &session->panel);
    return 0;
}

int session_open_input(struct session *session, struct reader *reader, const char *path,
                       struct error *error)
{
    if (session->input_taken && (!path || strcmp(path, "-") == 0))
        return FAIL(error, EX_USAGE,
                    "standard input carries the batch; give the text, or a file, as an argument");
    return reader_open(reader, path, error);
}
