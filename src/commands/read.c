/* read: prints the chip's status, or one of its RAMs. */
#include "cli/command.h"
#include "cli/types.h"
#include "session/session.h"

enum source { SOURCE_STATUS, SOURCE_DDRAM, SOURCE_CGRAM, SOURCE_GDRAM };

static const char *const source_names[] = {[SOURCE_STATUS] = "status",
                                           [SOURCE_DDRAM] = "ddram",
                                           [SOURCE_CGRAM] = "cgram",
                                           [SOURCE_GDRAM] = "gdram",
                                           NULL};

/* Each RAM, the address of its first line of words, and how far the next lies. */
static const struct {
    enum ram ram;
    int address;
    int step;
} rams[] = {
    [SOURCE_DDRAM] = {.ram = RAM_DDRAM, .address = CODE_DDRAM_ADDRESS, .step = LINE_WORDS},
    [SOURCE_CGRAM] = {.ram = RAM_CGRAM, .address = CODE_CGRAM_ADDRESS, .step = LINE_WORDS},
    [SOURCE_GDRAM] = {.ram = RAM_GDRAM, .address = CODE_GDRAM_ADDRESS, .step = 1},
};

struct options {
    enum source source;
};

static const struct option_spec argument_table[] = {
    {AS_CHOICE(struct options, source, source_names)},
    {0},
};

static void request(struct plan *plan, const void *data)
{
    const struct options *options = data;
    if (options->source == SOURCE_STATUS)
        plan_read_status(plan);
    else
        plan_read(plan, rams[options->source].ram);
}

/* Each line of words begins with a dummy read, in whose place its address is printed. */
static void print_data(uint8_t byte, int reads_before, enum source source)
{
    enum { LINE_READS = 1 + 2 * LINE_WORDS };
    const int line = reads_before / LINE_READS;
    const int place = reads_before % LINE_READS;
    if (place == 0)
        printf("%02X:", rams[source].address + line * rams[source].step);
    else
        printf(" %02X", byte);
    if (place == LINE_READS - 1)
        putchar('\n');
}

/* Of all that was sent, prints what was read. */
static void print_reads(const struct buffer *sent, enum source source)
{
    const struct op *ops = sent->data;
    int reads = 0;
    for (size_t i = 0; i < BUFFER_COUNT(sent, struct op); i++) {
        const uint8_t byte = ops[i].byte;
        if (ops[i].what == DO_READ_STATUS) {
            printf("busy=%d\n", byte & STATUS_BUSY ? 1 : 0);
            printf("address=0x%02X\n", byte & ~STATUS_BUSY);
        } else if (ops[i].what == DO_READ) {
            print_data(byte, reads, source);
            reads++;
        }
    }
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (!session->settings->panel.wiring.read_back)
        return FAIL(error, EX_USAGE,
                    "read: needs a parallel bus and --read-back; a 5 V module that is read puts 5 "
                    "V on the Pi's pins");
    if (session_edit(session, request, options, sizeof *options, error))
        return error->status;
    struct buffer sent = {0};
    const int status = session_flush(session, &sent, error);
    if (!status && !session->settings->panel.dry_run)
        print_reads(&sent, options->source);
    buffer_free(&sent);
    return status;
}

const struct command read_command = {
    .name = "read",
    .group = GROUP_CHIP,
    .summary = "Read the chip, on a parallel bus with --read-back",
    .example = "lcd --chip virtual --bus parallel8 --read-back read ddram",
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
