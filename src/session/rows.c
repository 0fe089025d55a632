#include "session/rows.h"

enum align rows_align(const struct row_options *options)
{
    return options->align == ALIGN_UNSAID ? ALIGN_LEFT : options->align;
}

enum wrap rows_wrap(const struct row_options *options, enum wrap usual)
{
    if (options->no_wrap)
        return WRAP_NONE;
    return options->wrap == WRAP_UNSAID ? usual : options->wrap;
}

void rows_begin(struct draft *draft, const struct row_options *options,
                const struct decoding_options *decoding)
{
    *draft = (struct draft){.decoding = decoding};
    draft->layout.align = rows_align(options);
    draft->layout.wrap = rows_wrap(options, WRAP_CHARACTERS);
    if (options->align != ALIGN_UNSAID)
        draft->layout.field = FIELD_TO_ROW_END;
}

int rows_add(struct session *session, const char *const *words, struct draft *draft,
             struct error *error)
{
    struct text text;
    if (strings_read(session, draft->decoding, words, &text, error))
        return error->status;
    int status = 0;
    if (draft->layout.wrap == WRAP_WORDS)
        status = text_find_breaks(&text, error);
    if (!set_page(&session->fonts, &text, &draft->layout, session->geometry, &draft->at,
                  &draft->patch))
        draft->cut = true;
    text_free(&text);
    return status;
}

int rows_show(struct session *session, const struct draft *draft, struct error *error)
{
    if (strings_check(session, draft->decoding, error))
        return error->status;
    if (draft->cut)
        strings_warn_cut(session);
    if (strings_show(session, &draft->patch, error))
        return error->status;
    return session_hint_layers(session, &draft->patch, error);
}
