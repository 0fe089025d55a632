#include "session/lettering.h"

#include "cli/values.h"

const struct option_spec font_option = {
    .name = "font",
    .value = "FILE|NAME",
    .doc = "A font's file, its name or its family",
    .hints = "4x6|5x7|5x8|6x10|6x13|7x14|9x15|9x18B|10x20|monospace|sans|serif"};
const struct option_spec size_option = {
    .name = "size", .value = "N", .doc = "The font's size in dots"};
const struct option_spec fitting_size_option = {
    .name = "size",
    .value = "N|fit",
    .doc = "The font's size in dots, or the largest that fits",
    .hints = "fit"};

bool lettering_is_fitted(const struct call *call)
{
    const char *size = call_option(call, &fitting_size_option);
    return size && strcasecmp(size, "fit") == 0;
}

int lettering_read(struct session *session, const struct call *call, const char *usual,
                   struct lettering *lettering, struct error *error)
{
    const char *font = call_option(call, &font_option) ? call_option(call, &font_option) : usual;
    *lettering = (struct lettering){.repertoire = &session->repertoire};
    if (call_number(call, &size_option, FONT_MIN_SIZE, FONT_MAX_SIZE, &lettering->size, error) ||
        (!lettering_is_fitted(call) && call_number(call, &fitting_size_option, FONT_MIN_SIZE,
                                                   FONT_MAX_SIZE, &lettering->size, error)))
        return error->status;
    return font ? font_take(&session->repertoire.fonts, font, &lettering->font, error)
                : strings_need_font(session, error);
}

int lettering_prepare(struct session *session, const struct call *call, struct lettering *lettering,
                      struct text *text, enum wrap wrap, struct size room, struct error *error)
{
    bool has_glyphs = false;
    for (size_t i = 0; i < text->count; i++) {
        has_glyphs |= text->items[i].character - FIRST_USER_GLYPH < GLYPHS;
        if (text->items[i].character >= ITEM_ROM_CODE)
            return FAIL(error, EX_DATAERR,
                        "\\xNN is a code of the ROM, which text in a font cannot use");
    }
    if (has_glyphs) {
        struct scene scene;
        if (session_preview(session, &scene, error))
            return error->status;
        memcpy(lettering->glyphs, scene.glyphs, sizeof scene.glyphs);
    }
    if (wrap == WRAP_WORDS && text_find_breaks(text, error))
        return error->status;
    if (lettering_is_fitted(call))
        lettering_fit(lettering, text, wrap, room);
    return 0;
}
