#include "session/pictures.h"

#include "session/report.h"

struct image_wishes pictures_wishes(const struct session *session,
                                    const struct picture_options *options, struct size frame)
{
    return (struct image_wishes){
        .fitting =
            {
                .frame = frame,
                .fit = options->fit,
                .dither = options->dither,
                .invert = options->invert,
            },
        .negative = session->settings->glass == GLASS_NEGATIVE,
        .size = options->size,
        .order = options->order,
        .array = options->array,
        .typed = session->typed,
    };
}

void pictures_pass_remarks(struct image_stream *stream)
{
    const char *line = buffer_text(&stream->remarks);
    while (*line) {
        const int size = (int)strcspn(line, "\n");
        report("%s: %.*s", stream->reader->name, size, line);
        line += size + 1;
    }
    buffer_free(&stream->remarks);
}
