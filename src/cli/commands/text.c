/* text and print. */
#include "cli/commands/commands.h"

#include "cli/commands/strings.h"
#include "cli/report.h"
#include "cli/values.h"

/* Text on its way to the panel. */
struct draft {
    struct layout layout;
    struct position at;
    struct page page;
    bool cut;
};

static int read_layout(const struct call *call, struct layout *layout, struct error *error)
{
    int align = ALIGN_LEFT;
    if (call->options[OPT_WIDTH] && call->options[OPT_FILL_ROW])
        return FAIL(error, EX_USAGE, "--width and --fill: give one or the other");
    layout->field =
        call->options[OPT_FILL_ROW] || call->options[OPT_ALIGN] ? FIELD_TO_ROW_END : FIELD_NONE;
    if (call_number(call, OPT_WIDTH, 1, CELLS, &layout->field, error) ||
        call_choice(call, OPT_ALIGN, &align, error))
        return error->status;
    layout->align = align;
    layout->no_wrap = call->options[OPT_NO_WRAP];
    return 0;
}

static int add(struct session *session, const struct call *call, char *const *args, int count,
               struct draft *draft, struct error *error)
{
    struct text text;
    if (strings_read(session, call, args, count, &text, error))
        return error->status;
    draft->cut |= !layout_page(&session->letters, &text, &draft->layout, session->geometry,
                               &draft->at, &draft->page);
    text_free(&text);
    return 0;
}

static int show(struct session *session, const struct call *call, const struct draft *draft,
                struct error *error)
{
    if (strings_check(session, call, error))
        return error->status;
    if (draft->cut && session_notices(session, NOTICE_CUT))
        report("%s: cut, because it does not fit", call->command->name);
    return strings_show(session, &draft->page, error);
}

int run_text(struct session *session, const struct call *call, struct error *error)
{
    struct draft draft = {0};
    if (read_layout(call, &draft.layout, error) ||
        parse_position(call->args[0], session->geometry, &draft.at, error) ||
        add(session, call, call->args + 1, call->count - 1, &draft, error))
        return error->status;
    return show(session, call, &draft, error);
}

int run_print(struct session *session, const struct call *call, struct error *error)
{
    if (call->options[OPT_FOLLOW])
        return run_follow(session, call, error);
    struct draft draft = {0};
    for (int cell = 0; cell < CELLS; cell++)
        page_put(&draft.page, cell, BLANK_CELL);
    if (read_layout(call, &draft.layout, error) ||
        (!call->count && add(session, call, NULL, 0, &draft, error)))
        return error->status;
    /* Each argument has its row, so only the last may wrap. */
    for (int i = 0; i < call->count; i++) {
        draft.layout.one_row = i + 1 < call->count;
        if (add(session, call, call->args + i, 1, &draft, error))
            return error->status;
    }
    return show(session, call, &draft, error);
}
