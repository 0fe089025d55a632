/* read: prints the chip's status, or one of its RAMs. */
#include "session/session.h"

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
    int line = 0;
    int position = 0;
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

static int run(struct session *session, const struct call *call, struct error *error)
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

const struct command read_command = {
    .name = "read",
    .group = GROUP_CHIP,
    .args = "status|ddram|cgram|gdram",
    .summary = "Read the chip, on a parallel bus with --read-back",
    .example = "lcd --chip virtual --bus parallel8 --read-back read ddram",
    .alone = true,
    .run = run,
};
