#include "session/rows.h"

const struct option_spec align_option = {
    .name = "align",
    .value = "left|center|right",
    .doc = "Align in the field or box, or else up to the row's end"};
const struct option_spec no_wrap_option = {.name = "no-wrap", .doc = "Cut at the row's end"};

const struct option_spec wrap_option = {
    .name = "wrap", .value = "chars|words", .doc = "Where a row may end", .since = 2};

int rows_read_options(const struct call *call, enum align *align, enum wrap *wrap,
                      struct error *error)
{
    int side = (int)*align;
    int where = (int)*wrap;
    if (call_choice(call, &align_option, &side, error) ||
        call_choice(call, &wrap_option, &where, error))
        return error->status;
    if (call_option(call, &wrap_option) && call_option(call, &no_wrap_option))
        return FAIL(error, EX_USAGE, "--wrap and --no-wrap: give one or the other");
    *align = side;
    *wrap = call_option(call, &no_wrap_option) ? WRAP_NONE : where;
    return 0;
}

int rows_begin(const struct call *call, struct draft *draft, struct error *error)
{
    draft->layout =
        (struct layout){.field = call_option(call, &align_option) ? FIELD_TO_ROW_END : FIELD_NONE};
    return rows_read_options(call, &draft->layout.align, &draft->layout.wrap, error);
}

int rows_add(struct session *session, const struct call *call, char *const *args, int count,
             struct draft *draft, struct error *error)
{
    struct text text;
    if (strings_read(session, call, args, count, &text, error))
        return error->status;
    const int status = draft->layout.wrap == WRAP_WORDS ? text_find_breaks(&text, error) : 0;
    draft->cut |= !set_page(&session->repertoire, &text, &draft->layout, session->geometry,
                            &draft->at, &draft->page);
    text_free(&text);
    return status;
}

int rows_show(struct session *session, const struct call *call, const struct draft *draft,
              struct error *error)
{
    if (strings_check(session, call, error))
        return error->status;
    strings_note_cut(session, call, draft->cut);
    return strings_show(session, &draft->page, error);
}
