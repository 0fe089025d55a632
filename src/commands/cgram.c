/* cgram: defines one of the user's four glyphs from an image. */
#include "cli/values.h"
#include "session/box.h"
#include "session/pictures.h"
#include "session/strings.h"

static const struct option_spec at = {
    .name = "at", .value = "POS", .doc = "Also show the glyph there"};

struct definition {
    int slot;
    bool whole; /* nothing of the old glyph stays, however small the image */
    struct stencil stencil;
};

static void define(struct plan *plan, const void *data)
{
    const struct definition *definition = data;
    uint16_t *rows = plan_edit(plan)->glyphs[definition->slot];
    struct canvas glyph;
    canvas_init(&glyph, definition->stencil.erase.size);
    if (!definition->whole)
        canvas_put_column(&glyph, (struct point){0, 0}, rows, GLYPH_SIZE);
    stencil_apply(&definition->stencil, &glyph, (struct point){0, 0});
    memcpy(rows, glyph.words, GLYPH_SIZE * sizeof *rows);
}

/* Of an animation the first frame is taken, and the others are only checked. */
static int read_image(struct image_stream *stream, struct image *image, struct error *error)
{
    int status = image_stream_read(stream, image, error);
    while (!status && stream->animated && image_stream_continues(stream)) {
        struct image later;
        status = image_stream_read(stream, &later, error);
        image_free(&later);
    }
    return status;
}

static int read_glyph(struct session *session, const char *path, struct picture_settings *settings,
                      struct stencil *stencil, struct error *error)
{
    struct reader reader;
    if (session_open_input(session, &reader, path, error))
        return error->status;
    struct fitting *fitting = &settings->wishes.fitting;
    const bool scales = fitting->fit != FIT_IF_LARGER;
    fitting->fit = scales ? fitting->fit : FIT_NONE;
    struct image image;
    struct image_stream stream = {.reader = &reader, .wishes = &settings->wishes, .format = NULL};
    int status = read_image(&stream, &image, error);
    if (!status && !scales && MAX(image.width, image.height) > GLYPH_SIZE)
        status = READER_FAIL(&reader, error,
                             "%dx%d is larger than a glyph's 16x16; --fit contain shrinks it",
                             image_size(&image).width, image_size(&image).height);
    if (!status) {
        struct fitted fitted;
        image_fit(&image, fitting, &fitted);
        stencil_place(stencil, fitting->frame, fitted.at, &fitted.ink, settings->blend);
        pictures_pass_remarks(&stream);
    }
    image_free(&image);
    image_stream_free(&stream);
    reader_close(&reader);
    return status;
}

static int place(struct session *session, const char *where, int slot, struct page *page,
                 struct error *error)
{
    struct position position;
    if (parse_position(where, session->geometry, &position, error))
        return error->status;
    struct item item = {.character = FIRST_USER_GLYPH + (uint32_t)slot};
    if (!set_page(&session->repertoire, &(struct text){.items = &item, .count = 1},
                  &(struct layout){0}, session->geometry, &position, page))
        return FAIL(error, EX_USAGE, "--at: a glyph takes two columns, and has no room at %s",
                    where);
    return 0;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct definition definition;
    struct picture_settings settings;
    struct page page = {0};
    const char *where = call_option(call, &at);
    if (parse_number("SLOT", call->args[0], 0, GLYPHS - 1, &definition.slot, error) ||
        pictures_read_options(session, call, (struct size){GLYPH_SIZE, GLYPH_SIZE}, &settings,
                              error) ||
        (where && place(session, where, definition.slot, &page, error)) ||
        read_glyph(session, call->count > 1 ? call->args[1] : NULL, &settings, &definition.stencil,
                   error))
        return error->status;
    definition.whole = settings.blend == BLEND_COPY;
    if ((settings.clear && box_clear_all(session, error)) ||
        session_edit(session, define, &definition, sizeof definition, error))
        return error->status;
    return strings_show(session, &page, error);
}

const struct command cgram_command = {
    .name = "cgram",
    .group = GROUP_PICTURES,
    .args = "SLOT [FILE]",
    .summary = "Define glyph 0-3 from an image, or 32 hex bytes",
    .example = "pbmmake -gray 16 16 | lcd cgram --at 1,15 0",
    .options = OPTIONS(&at, &picture_options),
    .run = run,
};
