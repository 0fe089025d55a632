/* raw: sends bytes to the chip as they are given. */
#include "cli/values.h"
#include "session/session.h"

static const struct option_spec as_data = {.name = "data",
                                           .doc = "Send data (RS high) instead of instructions"};

enum { MAX_RAW_BYTES = 4096 };

struct bytes {
    bool data;
    int count;
    uint8_t values[MAX_RAW_BYTES];
};

static void send_bytes(struct plan *plan, const void *data)
{
    const struct bytes *bytes = data;
    for (int i = 0; i < bytes->count; i++)
        plan_raw(plan, bytes->data, bytes->values[i]);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    if (call->count > MAX_RAW_BYTES)
        return FAIL(error, EX_USAGE, "raw: more than the limit of %d bytes", MAX_RAW_BYTES);
    const int data_lines = bus_data_lines(session->settings->panel.wiring.bus);
    struct bytes bytes = {.data = call_option(call, &as_data), .count = call->count, .values = {0}};
    for (int i = 0; i < call->count; i++) {
        if (parse_hex_byte(call->args[i], &bytes.values[i], error))
            return error->status;
        if (!bytes.data && i + 1 < call->count && code_changes_width(bytes.values[i], data_lines))
            return FAIL(error, EX_USAGE,
                        "raw: after %02X the chip would misread this %d-bit bus; send %02X instead",
                        bytes.values[i], data_lines, bytes.values[i] ^ FUNCTION_8_BIT);
    }
    return session_edit(session, send_bytes, &bytes, sizeof bytes, error);
}

const struct command raw_command = {
    .name = "raw",
    .group = GROUP_CHIP,
    .args = "BYTE...",
    .summary = "Send hexadecimal bytes as given",
    .example = "lcd raw 90 && lcd raw --data C4 E3",
    .options = OPTIONS(&as_data),
    .run = run,
};
