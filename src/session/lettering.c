#include "session/lettering.h"

int lettering_open(struct session *session, const struct type_options *type,
                   struct lettering *lettering, struct error *error)
{
    *lettering = (struct lettering){
        .fonts = &session->fonts,
        .style = STYLE_NARROW,
        .may_grow = !type->size,
    };
    if (type->font && font_cache_take(&session->fonts.cache, type->font, &lettering->font, error))
        return error->status;
    if (type->font && !font_is_understood(lettering->font))
        session_warn(session, WARNING_FONT,
                     "%s: its encoding is not known, so only its ASCII is used", type->font);
    lettering_set_size(lettering, MAX(type->size, 0));
    const bool has_no_face = !lettering->font && !lettering->face.face && type->size != SIZE_TO_FIT;
    return has_no_face ? strings_need_font(session, error) : 0;
}

/* The user's glyphs are part of the scene, so they are fetched only for text that has one. */
static int fetch_glyphs(struct session *session, struct lettering *lettering,
                        const struct text *text, struct error *error)
{
    bool has_glyphs = false;
    for (size_t i = 0; i < text->count; i++) {
        if (text->chars[i].character >= CHARACTER_ROM_CODE)
            return FAIL(error, EX_DATAERR,
                        "\\xNN is a code of the ROM, which text in a font cannot use");
        if (character_is_user_glyph(text->chars[i].character))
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

int lettering_prepare(struct session *session, struct lettering *lettering, struct text *text,
                      enum wrap wrap, struct error *error)
{
    if (fetch_glyphs(session, lettering, text, error))
        return error->status;
    return wrap == WRAP_WORDS ? text_find_breaks(text, error) : 0;
}

struct lettering lettering_for(const struct lettering *opened, const struct type_options *type,
                               const struct text *text, const struct box_layout *layout,
                               struct size room)
{
    struct lettering lettering = *opened;
    if (type->size == SIZE_TO_FIT)
        sizing_fit(&lettering, text, layout->wrap, room, FONT_MAX_SIZE);
    sizing_stand_whole(&lettering, text, layout, room);
    return lettering;
}
