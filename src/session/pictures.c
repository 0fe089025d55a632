#include "session/pictures.h"

#include "cli/values.h"
#include "session/report.h"

static const struct option_spec invert = {.name = "invert",
                                          .doc = "Make light dots on, and dark ones off"};
static const struct option_spec op = {.name = "op",
                                      .value = "copy|or|and|xor",
                                      .doc = "How to combine with what is there (default: copy)"};
static const struct option_spec clear = {.name = "clear", .doc = "Do what 'clear' does first"};
static const struct option_spec fit = {
    .name = "fit", .value = "none|contain|cover|stretch", .doc = "How to scale"};
static const struct option_spec dither = {
    .name = "dither", .value = "none|ordered|floyd", .doc = "How to show grey (default: floyd)"};
static const struct option_spec size = {
    .name = "size", .value = "WxH", .doc = "The size of a byte array"};

static const struct option_spec order = {
    .name = "order",
    .value = "rows|xbm|pages",
    .doc = "A byte array's bits: top bit first, low bit first, or in columns",
    .since = 2};
static const struct option_spec array = {
    .name = "array", .value = "NAME", .doc = "Which of a file's arrays", .since = 2};

const struct option_spec picture_options = {
    .members = OPTIONS(&invert, &op, &clear, &fit, &dither, &size, &order, &array)};

int pictures_read_options(const struct session *session, const struct call *call, struct size frame,
                          struct picture_settings *settings, struct error *error)
{
    int scaling = FIT_IF_LARGER;
    int shading = DITHER_FLOYD;
    int blend = BLEND_COPY;
    int bits = ORDER_UNSAID;
    struct size array_size = {0, 0};
    if (call_choice(call, &fit, &scaling, error) || call_choice(call, &dither, &shading, error) ||
        call_choice(call, &op, &blend, error) || call_choice(call, &order, &bits, error) ||
        (call_option(call, &size) && parse_size(call_option(call, &size), &array_size, error)))
        return error->status;
    const struct fitting fitting = {
        .frame = frame, .fit = scaling, .dither = shading, .invert = call_option(call, &invert)};
    *settings = (struct picture_settings){.wishes = {.fitting = fitting,
                                                     .negative = session->settings->negative,
                                                     .size = array_size,
                                                     .order = bits,
                                                     .array = call_option(call, &array)},
                                          .blend = blend,
                                          .clear = call_option(call, &clear)};
    return 0;
}

void pictures_pass_remarks(struct image_stream *stream)
{
    for (const char *line = buffer_text(&stream->remarks); *line; line = strchr(line, '\n') + 1)
        report("%s: %.*s", stream->reader->name, (int)strcspn(line, "\n"), line);
    buffer_free(&stream->remarks);
}
