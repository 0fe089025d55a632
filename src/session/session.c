#include "session/session.h"

#include "session/listing.h"
#include "session/report.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void session_init(struct session *session, const struct settings *settings)
{
    const struct panel_settings *panel = &settings->panel;
    const int64_t heal_period = panel_heal_period(panel);
    *session = (struct session){
        .settings = settings,
        .geometry = &panel->geometry,
        .fonts =
            {
                .rom.kind = panel->rom,
                .unifont.path = settings->unifont,
                .ambiguous = settings->ambiguous,
                .all_drawn = panel->geometry.turn != TURN_0,
            },
        .upkeep = heal_period ? clock_now() + heal_period : NEVER,
    };
}

static size_t edit_count(const struct session *session)
{
    return session->edits.size / sizeof(struct edit);
}

void session_drop(struct session *session)
{
    const struct edit *edits = session->edits.data;
    for (size_t i = 0; i < edit_count(session); i++)
        free(edits[i].data);
    buffer_free(&session->edits);
    buffer_free(&session->claims);
    session->question = (struct question_change){0};
}

void session_close(struct session *session)
{
    session_drop(session);
    font_set_close(&session->fonts);
    if (session->panel_is_open)
        panel_close(&session->panel);
}

int session_queue(struct session *session, struct edit edit, size_t size, struct error *error)
{
    if (edit_count(session) == MAX_EDITS)
        return FAIL(error, EX_DATAERR,
                    "more than the limit of %d changes in one update; add a 'flush' line",
                    MAX_EDITS);
    struct buffer copy = {0};
    buffer_add(&copy, edit.data, size);
    edit.data = copy.data;
    buffer_add(&session->edits, &edit, sizeof edit);
    return 0;
}

int session_edit(struct session *session, void (*apply)(struct plan *plan, const void *data),
                 const void *data, size_t size, struct error *error)
{
    return session_queue(session, (struct edit){.apply = apply, .data = (void *)data}, size, error);
}

void session_claim(struct session *session, struct rect place, bool gives_way)
{
    const struct claim claim = {.place = place, .gives_way = gives_way};
    buffer_add(&session->claims, &claim, sizeof claim);
}

void session_warn(struct session *session, enum warning warning, const char *format, ...)
{
    if (session->warned[warning])
        return;
    session->warned[warning] = true;
    va_list args;
    va_start(args, format);
    report_list(format, args);
    va_end(args);
}

static void pass_warning(struct session *session, const struct panel *panel)
{
    if (panel->storage.warning.status)
        session_warn(session, WARNING_PANEL, "%s", panel->storage.warning.text);
    if (panel->warning.status)
        session_warn(session, WARNING_PANEL, "%s", panel->warning.text);
    if (panel->spi_warning.status)
        session_warn(session, WARNING_SPI, "%s", panel->spi_warning.text);
}

/* The default lines are those of a Raspberry Pi. On another chip they may run anything. */
static void warn_of_default_lines(struct session *session)
{
    const struct pins *pins = session->panel.pins;
    if (!pins || pins->on_header || !pins->wiring.defaults)
        return;
    struct buffer lines = {0};
    wiring_print(&pins->wiring, pins->wiring.defaults, &lines);
    session_warn(session, WARNING_LINES,
                 "%s is not a Raspberry Pi's header, but has that one's default lines %s; name "
                 "yours with --pins",
                 pins->name, buffer_text(&lines));
    buffer_free(&lines);
}

int session_open(struct session *session, struct error *error)
{
    if (session->panel_is_open)
        return 0;
    if (panel_open(&session->panel, &session->settings->panel, true, error))
        return error->status;
    session->panel_is_open = true;
    warn_of_default_lines(session);
    return 0;
}

static int update(struct session *session, const struct edit *edits, size_t count,
                  struct buffer *ops, struct error *error)
{
    if (session_open(session, error))
        return error->status;
    struct buffer sent = {0};
    const struct update wanted = {
        .edits = edits,
        .count = count,
        .claims = session->claims.data,
        .claim_count = BUFFER_COUNT(&session->claims, struct claim),
        .question = session->question,
    };
    const int status = panel_update(&session->panel, &wanted, &sent, error);
    buffer_free(&session->claims);
    session->question = (struct question_change){0};
    session->upkeep = session->panel.upkeep;
    pass_warning(session, &session->panel);
    if (!status && session->settings->panel.dry_run)
        listing_print(sent.data, sent.size / sizeof(struct op));
    if (ops)
        *ops = sent;
    else
        buffer_free(&sent);
    return status;
}

int session_flush(struct session *session, struct buffer *ops, struct error *error)
{
    const size_t count = edit_count(session);
    const struct question_change *question = &session->question;
    const bool has_news = count || question->picture || question->lifts || question->ends;
    const int status = has_news ? update(session, session->edits.data, count, ops, error) : 0;
    session_drop(session);
    return status;
}

int session_keep_up(struct session *session, struct error *error)
{
    return update(session, NULL, 0, NULL, error);
}

int session_show(struct session *session, struct error *error)
{
    return session->batching ? 0 : session_flush(session, NULL, error);
}

/* Returns whether one of the files has become ready by then. */
static bool sleep_until(int64_t time, struct pollfd *files, int count)
{
    if (count) {
        const struct timespec left = clock_timespec(MAX(time - clock_now(), 0));
        const int ready = ppoll(files, (nfds_t)count, time == NEVER ? NULL : &left, NULL);
        if (ready != 0)
            return ready > 0;
    }
    clock_wait_until(time);
    return false;
}

int session_wait(struct session *session, struct pollfd *files, int count, int64_t deadline,
                 struct error *error)
{
    for (;;) {
        const bool ready = sleep_until(MIN(deadline, session->upkeep), files, count);
        /* Input that never pauses, and never ends in an update, must not put this off. */
        if (clock_now() >= session->upkeep && session_keep_up(session, error))
            return error->status;
        if (ready || clock_now() >= deadline)
            return 0;
    }
}

int session_preview(struct session *session, struct scene *scene, struct error *error)
{
    struct panel panel;
    if (panel_open(&panel, &session->settings->panel, false, error)) {
        scene_init(scene, *session->geometry);
        return 0; /* the update will say why, if that matters */
    }
    const int status =
        panel_preview(&panel, session->edits.data, edit_count(session), scene, error);
    panel_close(&panel);
    return status;
}

int session_hint_layers(struct session *session, const struct text_patch *patch,
                        struct error *error)
{
    if (session->batching || !isatty(STDERR_FILENO))
        return 0;
    struct scene scene;
    if (session_preview(session, &scene, error))
        return error->status;
    for (int cell = 0; cell < CELLS; cell++)
        if ((!patch || patch->written[cell]) && scene_cell_is_mixed(&scene, cell))
            session_warn(session, WARNING_MIXED,
                         "text and a picture overlap, and invert each other; run 'lcd clear' "
                         "first, or give --clear to print or gdram-blit");
    return 0;
}

int session_read(struct session *session, struct inquiry inquiry, struct error *error)
{
    struct panel panel;
    if (panel_open(&panel, &session->settings->panel, false, error))
        return 0; /* the update will say why, if that matters */
    const int status = panel_read(&panel, &inquiry, error);
    panel_close(&panel);
    return status;
}

int session_look(struct session *session, struct state *state, struct chip *chip,
                 struct error *error)
{
    session->upkeep = NEVER;
    /* Opened anew each time, since a virtual panel's file may have been made or replaced. */
    if (session->panel_is_open)
        panel_close(&session->panel);
    session->panel_is_open = false;
    if (panel_open(&session->panel, &session->settings->panel, false, error))
        return error->status;
    session->panel_is_open = true;
    if (panel_look(&session->panel, state, chip, error))
        return error->status;
    pass_warning(session, &session->panel);
    return 0;
}

static int wait_for_input(void *session, int fd, struct error *error)
{
    return session_wait(session, &(struct pollfd){.fd = fd, .events = POLLIN, .revents = 0}, 1,
                        NEVER, error);
}

int session_open_input(struct session *session, struct reader *reader, const char *path,
                       struct error *error)
{
    if (session->input_taken && (!path || strcmp(path, "-") == 0))
        return FAIL(error, EX_USAGE,
                    "standard input carries the batch; give the text, or a file, as an argument");
    const int status = reader_open(reader, path, error);
    reader->wait = wait_for_input;
    reader->waiter = session;
    return status;
}
