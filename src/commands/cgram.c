/* cgram: defines one of the user's four glyphs from an image. */
#include "cli/command.h"
#include "cli/groups.h"

struct options {
    struct given_position at;
    struct picture_options picture;
    int slot;
    const char *path;
};

static const struct option_spec option_table[] = {
    {.name = "at", AS_POSITION(struct options, at), .doc = "Also show the glyph there"},
    {PICTURE_GROUP(struct options, picture)},
    {0},
};

static const struct option_spec argument_table[] = {
    {.name = "SLOT", AS_INTEGER(struct options, slot, 0, GLYPHS - 1), .shown = "SLOT"},
    {AS_FILE(struct options, path), .optional = true},
    {0},
};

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

static int read_glyph(struct session *session, const struct options *options,
                      struct stencil *stencil, struct error *error)
{
    struct reader reader;
    if (session_open_input(session, &reader, options->path, error))
        return error->status;
    const struct size frame = {GLYPH_SIZE, GLYPH_SIZE};
    struct image_wishes wishes = pictures_wishes(session, &options->picture, frame);
    const bool may_be_larger = options->picture.fit != FIT_IF_LARGER;
    if (!may_be_larger)
        wishes.fitting.fit = FIT_NONE;
    struct image image;
    struct image_stream stream = {.reader = &reader, .wishes = &wishes};
    int status = read_image(&stream, &image, error);
    if (!status && !may_be_larger && MAX(image.width, image.height) > GLYPH_SIZE)
        status = READER_FAIL(&reader, error,
                             "%dx%d is larger than a glyph's 16x16; --fit contain shrinks it",
                             image_size(&image).width, image_size(&image).height);
    if (!status) {
        struct fitted fitted;
        image_fit(&image, &wishes.fitting, &fitted);
        stencil_place(stencil, frame, fitted.at, &fitted.ink, options->picture.blend);
        pictures_pass_remarks(&stream);
    }
    image_free(&image);
    image_stream_free(&stream);
    reader_close(&reader);
    return status;
}

static int place(struct session *session, const struct options *options, struct text_patch *patch,
                 struct error *error)
{
    struct position position = options->at.position;
    struct text_char item = {.character = FIRST_USER_GLYPH + (uint32_t)options->slot};
    const struct text text = {.chars = &item, .count = 1};
    if (set_page(&session->fonts, &text, &(struct layout){0}, session->geometry, &position, patch))
        return 0;
    return FAIL(error, EX_USAGE, "--at: a glyph takes two columns, and has no room at %d,%d",
                options->at.position.row + 1, options->at.position.column + 1);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct text_patch patch = {0};
    if (options->at.given && place(session, options, &patch, error))
        return error->status;
    struct definition definition = {
        .slot = options->slot,
        .whole = options->picture.blend == BLEND_COPY,
    };
    if (read_glyph(session, options, &definition.stencil, error))
        return error->status;
    if (options->picture.clear && box_clear_all(session, error))
        return error->status;
    if (session_edit(session, define, &definition, sizeof definition, error))
        return error->status;
    return strings_show(session, &patch, error);
}

const struct command cgram_command = {
    .name = "cgram",
    .group = GROUP_PICTURES,
    .summary = "Define glyph 0-3 from an image, or 32 hex bytes",
    .example = "pbmmake -gray 16 16 | lcd cgram --at 1,15 0",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
