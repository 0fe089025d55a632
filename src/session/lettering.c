#include "session/lettering.h"

int lettering_open(struct session *session, const struct type_options *type,
                   struct lettering *lettering, struct error *error)
{
    *lettering = (struct lettering){.repertoire = &session->repertoire, .size = MAX(type->size, 0)};
    if (!type->font)
        return strings_need_font(session, error);
    return font_take(&session->repertoire.fonts, type->font, &lettering->font, error);
}

/* The user's glyphs are part of the scene, so they are fetched only for text that has one. */
static int fetch_glyphs(struct session *session, struct lettering *lettering,
                        const struct text *text, struct error *error)
{
    bool has_glyphs = false;
    for (size_t i = 0; i < text->count; i++) {
        if (text->items[i].character >= ITEM_ROM_CODE)
            return FAIL(error, EX_DATAERR,
                        "\\xNN is a code of the ROM, which text in a font cannot use");
        if (character_is_user_glyph(text->items[i].character))
            has_glyphs = true;
    }
    if (!has_glyphs)
        return 0;
    struct scene scene;
    if (session_preview(session, &scene, error))
        return error->status;
    memcpy(lettering->glyphs, scene.glyphs, sizeof scene.glyphs);
    return 0;
}

int lettering_prepare(struct session *session, const struct type_options *type,
                      struct lettering *lettering, struct text *text, enum wrap wrap,
                      struct size room, struct error *error)
{
    if (fetch_glyphs(session, lettering, text, error))
        return error->status;
    if (wrap == WRAP_WORDS && text_find_breaks(text, error))
        return error->status;
    if (type->size == SIZE_TO_FIT)
        lettering_fit(lettering, text, wrap, room);
    return 0;
}
