/* marquee. */
#include "cli/commands/commands.h"

#include "cli/commands/strings.h"
#include "cli/values.h"

enum { MAX_CHARACTERS = 4096, MAX_PASSES = 1000000, GAP = 4 };

struct marquee {
    int row, passes; /* 0 passes for ever */
    double speed;
    const struct cell *cells; /* a loop */
    int count;
};

static int show_from(struct session *session, const struct marquee *marquee, int first,
                     struct error *error)
{
    const int columns = geometry_columns(session->geometry);
    struct page page = {0};
    for (int column = 0; column < columns; column++) {
        const struct cell *cell = &marquee->cells[(first + column) % marquee->count];
        const bool halved = cell->wide && (column | 1) == columns;
        page_put(&page, geometry_cell(session->geometry, (struct position){marquee->row, column}),
                 halved ? BLANK_CELL : *cell);
    }
    return strings_show(session, &page, error) ? error->status : session_show(session, error);
}

static int play(struct session *session, const struct marquee *marquee, struct error *error)
{
    /* A wide character can stand only on a word, and so moves by two columns. */
    int step = 1;
    for (int i = 0; i < marquee->count; i++)
        step = marquee->cells[i].wide ? 2 : step;
    const int64_t period = (int64_t)(step * (double)SECOND / marquee->speed);
    int64_t due = clock_now();
    for (int64_t pass = 0; !marquee->passes || pass < marquee->passes; pass++) {
        for (int first = 0; first < marquee->count; first += step) {
            if (show_from(session, marquee, first, error))
                return error->status;
            due = MAX(due + period, clock_now());
            clock_wait_until(due);
        }
    }
    return show_from(session, marquee, 0, error);
}

int run_marquee(struct session *session, const struct call *call, struct error *error)
{
    struct marquee marquee = {.speed = 4};
    struct text text;
    if (parse_row(call->args[0], session->geometry, &marquee.row, error) ||
        call_real(call, OPT_SPEED, 0.1, 1000, &marquee.speed, error) ||
        call_number(call, OPT_COUNT, 1, MAX_PASSES, &marquee.passes, error) ||
        strings_read(session, call, call->args + 1, call->count - 1, &text, error))
        return error->status;

    struct buffer cells = {0};
    int status = 0;
    if (text.count > MAX_CHARACTERS)
        status = FAIL(error, EX_DATAERR, "marquee: more than the limit of %d characters",
                      MAX_CHARACTERS);
    else
        layout_strip(&session->letters, &text, &(struct strip){0}, &cells);
    text_free(&text);
    /* A gap parts the end from the start. The loop's length is even, and no less than the row's. */
    marquee.count = (int)(cells.size / sizeof(struct cell)) + GAP;
    marquee.count = (MAX(marquee.count, geometry_columns(session->geometry)) + 1) / 2 * 2;
    while (cells.size < (size_t)marquee.count * sizeof(struct cell))
        buffer_add(&cells, &BLANK_CELL, sizeof(struct cell));
    marquee.cells = cells.data;
    if (!status)
        status = strings_check(session, call, error);
    if (!status)
        status = play(session, &marquee, error);
    buffer_free(&cells);
    return status;
}
