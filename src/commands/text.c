/* text: writes at a position, and leaves all else as it is. */
#include "cli/command.h"
#include "cli/groups.h"

struct options {
    int width;
    bool fill;
    struct row_options rows;
    struct decoding_options decoding;
    struct given_position at;
    struct word_list strings;
};

static const struct option_spec option_table[] = {
    {
        .name = "width",
        AS_INTEGER(struct options, width, 1, CELLS),
        .excludes = "fill",
        .doc = "Pad or cut to a field of N columns",
    },
    {.name = "fill", AS_SWITCH(struct options, fill), .doc = "Pad or cut to the row's end"},
    {ROW_GROUP(struct options, rows)},
    {DECODING_GROUP(struct options, decoding)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS(position_type, struct given_position, struct options, at), .ends_options = true},
    {AS_WORDS(struct options, strings), .optional = true},
    {0},
};

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct draft draft;
    rows_begin(&draft, &options->rows, &options->decoding);
    draft.at = options->at.position;
    if (options->width)
        draft.layout.field = options->width;
    if (options->fill)
        draft.layout.field = FIELD_TO_ROW_END;
    draft.layout.cut_asked = options->width || options->fill;
    if (rows_add(session, options->strings.words, &draft, error))
        return error->status;
    return rows_show(session, &draft, error);
}

const struct command text_command = {
    .name = "text",
    .group = GROUP_TEXT,
    .summary = "Write the strings, or standard input, at a position",
    .example = "lcd text 0x90 \"你好\"",
    .details = "All that follows POS is text, so options come before it.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
