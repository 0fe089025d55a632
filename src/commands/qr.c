/* qr: shows a QR code. */
#include "render/qr.h"
#include "cli/command.h"
#include "cli/groups.h"

struct options {
    struct box box;
    bool invert;
    struct word_list strings;
};

static const struct option_spec option_table[] = {
    {BOX_GROUP(struct options, box)},
    {
        .name = "invert",
        AS_SWITCH(struct options, invert),
        .doc = "Swap light and dark, which not every scanner reads",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, strings), .optional = true},
    {0},
};

static int read_code(struct session *session, const struct options *options, struct qr *code,
                     struct error *error)
{
    struct buffer data = {0};
    int status = strings_read_bytes(session, options->strings.words, &data, error);
    const bool from_stdin = !options->strings.count;
    if (from_stdin)
        buffer_strip_line_end(&data);
    if (!status)
        status = qr_encode(code, &data, error);
    buffer_free(&data);
    return status;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct qr code;
    if (read_code(session, options, &code, error))
        return error->status;
    struct canvas ink;
    canvas_init(&ink, options->box.rect.size);
    const int status = qr_draw(&code, &ink, canvas_rect(&ink), error);
    qr_free(&code);
    if (status)
        return status;
    const bool dots_are_light = session->settings->glass == GLASS_NEGATIVE;
    if (dots_are_light != options->invert)
        canvas_invert(&ink, canvas_rect(&ink));
    return box_show(session, options->box.rect, &ink, error);
}

const struct command qr_command = {
    .name = "qr",
    .known_as = WORDS("qrcode", "qrencode"),
    .group = GROUP_PICTURES,
    .summary = "Show a QR code of the strings, or standard input",
    .example = "lcd qr https://example.org",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
