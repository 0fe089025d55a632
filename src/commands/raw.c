/* raw: sends bytes to the chip as they are given. */
#include "cli/command.h"
#include "cli/types.h"
#include "cli/values.h"
#include "session/session.h"

enum { MAX_BYTES = 4096 };

struct bytes {
    int count;
    uint8_t values[MAX_BYTES];
};

struct options {
    bool data;
    struct bytes bytes;
};

static int add_byte(const struct given_value *value, void *field, struct error *error)
{
    struct bytes *bytes = field;
    if (bytes->count == MAX_BYTES)
        return FAIL(error, EX_USAGE, "raw: more than the limit of %d bytes", MAX_BYTES);
    if (parse_hex_byte(value->text, &bytes->values[bytes->count], error))
        return error->status;
    bytes->count++;
    return 0;
}

static const struct value_type bytes_type = {.read = add_byte, .shown = "BYTE..."};

static const struct option_spec option_table[] = {
    {
        .name = "data",
        AS_SWITCH(struct options, data),
        .doc = "Send data (RS high) instead of instructions",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS(bytes_type, struct bytes, struct options, bytes), .many = true},
    {0},
};

static void send_bytes(struct plan *plan, const void *data)
{
    const struct options *options = data;
    for (int i = 0; i < options->bytes.count; i++)
        plan_raw(plan, options->data, options->bytes.values[i]);
}

/* A function set for another width of the bus may only come last. */
static int check_instructions(const struct bytes *bytes, int data_lines, struct error *error)
{
    for (int i = 0; i < bytes->count - 1; i++) {
        const uint8_t code = bytes->values[i];
        if (code_changes_width(code, data_lines))
            return FAIL(error, EX_USAGE,
                        "raw: after %02X the chip would misread this %d-bit bus; send %02X instead",
                        code, data_lines, code ^ FUNCTION_8_BIT);
    }
    return 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    const int data_lines = bus_data_lines(session->settings->panel.wiring.bus);
    if (!options->data && check_instructions(&options->bytes, data_lines, error))
        return error->status;
    return session_edit(session, send_bytes, options, sizeof *options, error);
}

const struct command raw_command = {
    .name = "raw",
    .group = GROUP_CHIP,
    .summary = "Send hexadecimal bytes as given",
    .example = "lcd raw 90 && lcd raw --data C4 E3",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
