#include "options/pictures.h"

#include "cli/values.h"

static const struct option_spec invert = {"invert", .doc = "Make light dots on, and dark ones off"};
static const struct option_spec op = {"op", "copy|or|and|xor",
                                      .doc = "How to combine with what is there (default: copy)"};
static const struct option_spec clear = {"clear", .doc = "Do what 'clear' does first"};
static const struct option_spec fit = {"fit", "none|contain|cover|stretch", .doc = "How to scale"};
static const struct option_spec dither = {"dither", "none|ordered|floyd",
                                          .doc = "How to show grey (default: floyd)"};
static const struct option_spec size = {"size", "WxH", .doc = "The size of a byte array"};

const struct option_spec picture_options = {
    .members = OPTIONS(&invert, &op, &clear, &fit, &dither, &size)};

int pictures_read_options(const struct call *call, struct size frame,
                          struct picture_settings *settings, struct error *error)
{
    int scaling = FIT_IF_LARGER, shading = DITHER_FLOYD, blend = BLEND_COPY;
    struct size array_size = frame;
    if (call_choice(call, &fit, &scaling, error) || call_choice(call, &dither, &shading, error) ||
        call_choice(call, &op, &blend, error) ||
        (call_option(call, &size) && parse_size(call_option(call, &size), &array_size, error)))
        return error->status;
    *settings = (struct picture_settings){
        {frame, scaling, .dither = shading, .invert = call_option(call, &invert)},
        blend,
        array_size,
        call_option(call, &clear),
    };
    return 0;
}
