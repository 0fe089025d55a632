/* print --follow. Lines that come faster than the panel shows them are never even decoded. */
#include "cli/commands/commands.h"

#include "cli/commands/strings.h"

/* The longest that a producer can keep the panel from showing what has come so far. */
#define LONGEST_DRAIN (50 * MILLISECOND)

struct line {
    struct buffer bytes;
    uint64_t offset;
};

struct follower {
    struct session *session;
    const struct call *call;
    struct reader reader;
    struct line lines[MAX_ROWS + 1]; /* a ring, with one to read into */
    size_t count;                    /* of lines since the last update */
    int used;                        /* rows of the panel */
};

struct feed {
    bool first;
    int rows; /* to move up by */
    struct page page;
};

/* What others have written moves up with the rest, as on a terminal. */
static void apply_feed(struct plan *plan, const void *data)
{
    const struct feed *feed = data;
    struct scene *scene = plan_edit(plan);
    if (feed->first)
        scene_clear_text(scene);
    scene_feed(scene, &plan->geometry, feed->rows);
    scene_write(scene, &feed->page);
}

/* Waits for a line, and then takes all that are there. Returns false at the end. */
static bool drain(struct follower *follower)
{
    struct reader *reader = &follower->reader;
    int64_t deadline = 0;
    follower->count = 0;
    do {
        struct line *line = &follower->lines[follower->count % COUNT(follower->lines)];
        line->offset = reader_offset(reader);
        reader_allow(reader, TEXT_LIMIT, TEXT_LIMIT_NAME " in one line");
        if (!reader_line(reader, &line->bytes))
            break;
        if (!follower->count++)
            deadline = clock_now() + LONGEST_DRAIN;
    } while (reader_has_line(reader) && clock_now() < deadline);
    return follower->count > 0;
}

static int lay_out(struct follower *follower, struct buffer *cells, struct error *error)
{
    struct session *session = follower->session;
    const int columns = geometry_columns(session->geometry),
              rows = geometry_rows(session->geometry);
    for (size_t i = follower->count - MIN(follower->count, (size_t)rows); i < follower->count;
         i++) {
        const struct line *line = &follower->lines[i % COUNT(follower->lines)];
        struct text text;
        if (strings_decode(session, follower->call, &line->bytes, follower->reader.name,
                           line->offset, &text, error))
            return error->status;
        const struct strip strip = {columns, follower->call->options[OPT_NO_WRAP],
                                    (size_t)rows * (size_t)columns};
        layout_strip(&session->letters, &text, &strip, cells);
        text_free(&text);
    }
    return strings_check(session, follower->call, error);
}

static int show(struct follower *follower, const struct buffer *strip, struct error *error)
{
    const struct geometry *geometry = follower->session->geometry;
    const int columns = geometry_columns(geometry), rows = geometry_rows(geometry);
    const struct cell *cells = strip->data;
    const int count = (int)(strip->size / sizeof *cells), added = MIN(count / columns, rows);
    struct feed feed = {.first = !follower->used, .rows = MAX(follower->used + added - rows, 0)};
    for (int i = 0; cells && i < added * columns; i++) {
        const struct position at = {follower->used - feed.rows + i / columns, i % columns};
        page_put(&feed.page, geometry_cell(geometry, at), cells[count - added * columns + i]);
    }
    follower->used += added - feed.rows;
    if (session_edit(follower->session, apply_feed, &feed, sizeof feed, error))
        return error->status;
    return session_show(follower->session, error);
}

int run_follow(struct session *session, const struct call *call, struct error *error)
{
    if (session->batching)
        return FAIL(error, EX_USAGE, "--follow: cannot be part of a batch");
    if (call->count || call->options[OPT_ALIGN])
        return FAIL(error, EX_USAGE,
                    "--follow: reads standard input, and takes neither rows nor --align");
    struct follower follower = {session, call, .count = 0};
    if (reader_open(&follower.reader, NULL, error))
        return error->status;
    int status = reader_decode(&follower.reader, call->options[OPT_ENCODING], error);
    while (!status && drain(&follower)) {
        struct buffer cells = {0};
        status = lay_out(&follower, &cells, error);
        if (!status)
            status = show(&follower, &cells, error);
        buffer_free(&cells);
    }
    if (!status)
        status = reader_check(&follower.reader, error);
    reader_close(&follower.reader);
    for (int i = 0; i < COUNT(follower.lines); i++)
        buffer_free(&follower.lines[i].bytes);
    return status;
}
