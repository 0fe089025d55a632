/* cgram. */
#include "cli/commands/commands.h"

#include "cli/commands/pictures.h"
#include "cli/commands/strings.h"
#include "cli/values.h"

struct definition {
    int slot;
    bool whole; /* nothing of the old glyph stays, however small the image */
    struct stencil stencil;
};

static void define(struct plan *plan, const void *data)
{
    const struct definition *definition = data;
    uint16_t *rows = plan_edit(plan)->glyphs[definition->slot];
    for (int y = 0; y < GLYPH_SIZE; y++)
        rows[y] = stencil_word(&definition->stencil, 0, y, definition->whole ? 0 : rows[y]);
}

static int read_glyph(struct session *session, const char *path,
                      const struct picture_options *options, struct stencil *stencil,
                      struct error *error)
{
    struct reader reader;
    if (session_open_input(session, &reader, path, error))
        return error->status;
    struct image image;
    int status = image_stream_read(
        &(struct image_stream){&reader, options->array_size, .format = NULL}, &image, error);
    if (!status && options->fitting.fit == FIT_IF_LARGER &&
        MAX(image.width, image.height) > GLYPH_SIZE)
        status = READER_FAIL(&reader, error,
                             "%dx%d is larger than a glyph's 16x16; --fit contain shrinks it",
                             image.width, image.height);
    if (!status)
        pictures_stencil(&image, options, stencil);
    image_free(&image);
    reader_close(&reader);
    return status;
}

static int place(struct session *session, const char *where, int slot, struct page *page,
                 struct error *error)
{
    struct position at;
    if (parse_position(where, session->geometry, &at, error))
        return error->status;
    uint32_t item = FIRST_USER_GLYPH + (uint32_t)slot;
    if (!layout_page(&session->letters, &(struct text){&item, .count = 1}, &(struct layout){0},
                     session->geometry, &at, page))
        return FAIL(error, EX_USAGE, "--at: a glyph takes two columns, and has no room at %s",
                    where);
    return 0;
}

int run_cgram(struct session *session, const struct call *call, struct error *error)
{
    struct definition definition;
    struct picture_options options;
    struct page page = {0};
    const char *where = call->options[OPT_AT_POS];
    if (parse_number("SLOT", call->args[0], 0, GLYPHS - 1, &definition.slot, error) ||
        pictures_read_options(call, (struct size){GLYPH_SIZE, GLYPH_SIZE}, &options, error) ||
        (where && place(session, where, definition.slot, &page, error)) ||
        read_glyph(session, call->count > 1 ? call->args[1] : NULL, &options, &definition.stencil,
                   error))
        return error->status;
    definition.whole = options.blend == BLEND_COPY;
    if ((call->options[OPT_CLEAR] && pictures_blank(session, error)) ||
        session_edit(session, define, &definition, sizeof definition, error))
        return error->status;
    return strings_show(session, &page, error);
}
