#include "options/rows.h"

#include "cli/report.h"

const struct option_spec align_option = {"align", "left|center|right",
                                         .doc = "Align in the field, or else up to the row's end"};
const struct option_spec no_wrap_option = {"no-wrap", .doc = "Cut at the row's end"};

int rows_begin(const struct call *call, struct draft *draft, struct error *error)
{
    int align = ALIGN_LEFT;
    if (call_choice(call, &align_option, &align, error))
        return error->status;
    draft->layout = (struct layout){
        .field = call_option(call, &align_option) ? FIELD_TO_ROW_END : FIELD_NONE,
        .align = align,
        .no_wrap = call_option(call, &no_wrap_option),
    };
    return 0;
}

int rows_add(struct session *session, const struct call *call, char *const *args, int count,
             struct draft *draft, struct error *error)
{
    struct text text;
    if (strings_read(session, call, args, count, &text, error))
        return error->status;
    draft->cut |= !set_page(&session->repertoire, &text, &draft->layout, session->geometry,
                            &draft->at, &draft->page);
    text_free(&text);
    return 0;
}

int rows_show(struct session *session, const struct call *call, const struct draft *draft,
              struct error *error)
{
    if (strings_check(session, call, error))
        return error->status;
    if (draft->cut && session_notices(session, NOTICE_CUT))
        report("%s: cut, because it does not fit", call->command->name);
    return strings_show(session, &draft->page, error);
}
