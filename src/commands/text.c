/* text: writes at a position, and leaves all else as it is. */
#include "cli/values.h"
#include "session/rows.h"

static const struct option_spec width = {
    .name = "width", .value = "N", .doc = "Pad or cut to a field of N columns"};
static const struct option_spec fill = {.name = "fill", .doc = "Pad or cut to the row's end"};

static int add_hint(const struct call *call, struct error *error)
{
    const struct error cause = *error;
    return FAIL(error, cause.status, "%.300s; text with no position goes to 'lcd print %.40s'",
                cause.text, call->args[0]);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct draft draft = {0};
    if (call_option(call, &width) && call_option(call, &fill))
        return FAIL(error, EX_USAGE, "--width and --fill: give one or the other");
    if (rows_begin(call, &draft, error) ||
        call_number(call, &width, 1, CELLS, &draft.layout.field, error))
        return error->status;
    if (call_option(call, &fill))
        draft.layout.field = FIELD_TO_ROW_END;
    draft.layout.cut_asked = call_option(call, &width) || call_option(call, &fill);
    if (parse_position(call->args[0], session->geometry, &draft.at, error))
        return strpbrk(call->args[0], "0123456789") && call->count > 1 ? error->status
                                                                       : add_hint(call, error);
    if (rows_add(session, call, call->args + 1, call->count - 1, &draft, error))
        return error->status;
    return rows_show(session, call, &draft, error);
}

const struct command text_command = {
    .name = "text",
    .group = GROUP_TEXT,
    .args = "POS [STRING...]",
    .summary = "Write the strings, or standard input, at a position",
    .example = "lcd text 0x90 \"你好\"",
    .details = "All that follows POS is text, so options come before it.",
    .options =
        OPTIONS(&width, &fill, &align_option, &no_wrap_option, &wrap_option, &decoding_options),
    .text_follows = strings_follow_first,
    .run = run,
};
