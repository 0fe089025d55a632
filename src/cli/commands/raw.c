/* raw and read, which speak to the chip itself. */
#include "cli/commands/commands.h"

#include "cli/values.h"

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

int run_raw(struct session *session, const struct call *call, struct error *error)
{
    if (call->count > MAX_RAW_BYTES)
        return FAIL(error, EX_USAGE, "raw: more than the limit of %d bytes", MAX_RAW_BYTES);
    const int data_lines = bus_data_lines(session->settings->panel.wiring.bus);
    struct bytes bytes = {call->options[OPT_DATA], call->count, .values = {0}};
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

/* After the status, the choices are in the order of enum ram. */
enum { READ_STATUS };

static void request(struct plan *plan, const void *data)
{
    const int choice = *(const int *)data;
    if (choice == READ_STATUS)
        plan_read_status(plan);
    else
        plan_read(plan, choice - 1);
}

/* Each line of 16 words follows its address and a dummy read. */
static void print_reads(const struct op *ops, size_t count, int choice)
{
    const int base = choice - 1 == RAM_DDRAM ? CODE_DDRAM_ADDRESS : CODE_CGRAM_ADDRESS;
    int line = 0, position = 0;
    for (const struct op *op = ops; op < ops + count; op++) {
        if (op->what == DO_READ_STATUS)
            printf("busy=%d\naddress=0x%02X\n", (op->byte & STATUS_BUSY) != 0,
                   op->byte & ~STATUS_BUSY);
        if (op->what != DO_READ)
            continue;
        if (position == 0)
            printf("%02X:",
                   choice - 1 == RAM_GDRAM ? CODE_GDRAM_ADDRESS + line : base + line * LINE_WORDS);
        else
            printf(" %02X", op->byte);
        if (position++ == 2 * LINE_WORDS) {
            putchar('\n');
            position = 0;
            line++;
        }
    }
}

int run_read(struct session *session, const struct call *call, struct error *error)
{
    int choice = 0;
    if (call_argument_choice(call, 0, &choice, error))
        return error->status;
    if (!session->settings->panel.wiring.read_back)
        return FAIL(error, EX_USAGE,
                    "read: needs a parallel bus and --read-back; a 5 V module that is read puts 5 "
                    "V on the Pi's pins");
    struct buffer ops = {0};
    int status = session_edit(session, request, &choice, sizeof choice, error);
    if (!status)
        status = session_flush(session, &ops, error);
    if (!status && !session->settings->panel.dry_run)
        print_reads(ops.data, ops.size / sizeof(struct op), choice);
    buffer_free(&ops);
    return status;
}
