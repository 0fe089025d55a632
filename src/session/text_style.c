#include "session/text_style.h"

int text_style_open(struct session *session, const struct type_options *type,
                    struct text_style *style, struct error *error)
{
    *style = (struct text_style){
        .fonts = &session->fonts,
        .variant = VARIANT_NARROW,
        .may_grow = !type->size,
    };
    if (type->font && font_cache_take(&session->fonts.cache, type->font, &style->font, error))
        return error->status;
    if (type->font && !font_is_understood(style->font))
        session_warn(session, WARNING_FONT,
                     "%s: its encoding is not known, so only its ASCII is used", type->font);
    text_style_set_size(style, MAX(type->size, 0));
    const bool has_no_face = !style->font && !style->face.face && type->size != SIZE_TO_FIT;
    return has_no_face ? strings_need_font(session, error) : 0;
}

/* The user's glyphs are part of the scene, so they are fetched only for text that has one. */
static int fetch_glyphs(struct session *session, struct text_style *style, const struct text *text,
                        struct error *error)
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
    memcpy(style->glyphs, scene.glyphs, sizeof scene.glyphs);
    return 0;
}

int text_style_prepare(struct session *session, struct text_style *style, struct text *text,
                       enum wrap wrap, struct error *error)
{
    if (fetch_glyphs(session, style, text, error))
        return error->status;
    return wrap == WRAP_WORDS ? text_find_breaks(text, error) : 0;
}

struct text_style text_style_for(const struct text_style *opened, const struct type_options *type,
                                 const struct text *text, const struct box_layout *layout,
                                 struct size room)
{
    struct text_style style = *opened;
    if (type->size == SIZE_TO_FIT)
        sizing_fit(&style, text, layout->wrap, room, FONT_MAX_SIZE);
    sizing_stand_whole(&style, text, layout, room);
    return style;
}
