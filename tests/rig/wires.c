/* The board's lines, the panel at their ends, and the faults that strike a process using them. */
#include "kernel.h"
#include "wire/pins.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The kernel requests and frees lines one by one; and a killed process is not gone at once. */
#define LINE_TO_LINE (4 * MICROSECOND)
#define DYING (20 * MICROSECOND)
#define LINK_AWAKE (32 * MICROSECOND)
#define LINK_WAKING (10 * MICROSECOND)
#define LINK_BURST 50

enum { SPI_SCLK = 11, SPI_MOSI = 10 };

static struct {
    bool ready, releases, stuck, jitter, failed, gentle, link_sleeps, edge_is_last;
    int64_t cost, later_cost, call_start, link_free;
    char fault[16];
    long fault_at, quickens_at, calls;
    FILE *log;
    struct handle held[8];
    int held_count;
} process;

static uint64_t bit(unsigned line)
{
    return UINT64_C(1) << line;
}

static void assign(uint64_t *mask, unsigned line, bool value)
{
    *mask = (*mask & ~bit(line)) | (value ? bit(line) : 0);
}

static void read_environment(void)
{
    const char *fault = getenv("BOARD_FAULT");
    const char *cost = getenv("BOARD_CALL_NS");
    const char *jitter = getenv("BOARD_JITTER");
    const char *log = getenv("BOARD_LOG");
    process.releases = getenv("BOARD_RELEASES");
    process.stuck = getenv("BOARD_STUCK");
    process.gentle = getenv("BOARD_GENTLE");
    process.link_sleeps = getenv("BOARD_PI_5");
    process.cost = cost ? strtol(cost, NULL, 10) : MICROSECOND;
    if (fault && strchr(fault, ':')) {
        snprintf(process.fault, sizeof process.fault, "%.*s", (int)strcspn(fault, ":"), fault);
        process.fault_at = strtol(strchr(fault, ':') + 1, NULL, 10);
    }
    const char *quickens = getenv("BOARD_QUICKENS");
    if (quickens && strchr(quickens, ':')) {
        process.quickens_at = strtol(quickens, NULL, 10);
        process.later_cost = strtol(strchr(quickens, ':') + 1, NULL, 10);
    }
    process.edge_is_last = getenv("BOARD_EDGE_LAST");
    process.jitter = jitter;
    if (jitter)
        srandom((unsigned)strtoul(jitter, NULL, 10));
    process.log = log ? fopen(log, "ae") : NULL;
    process.ready = true;
}

/* Undoes the harsh reading that the module has taken of its last byte. */
static void soften(struct module *module, const struct modes *before)
{
    struct modes *modes = &module->chip.modes;
    if (module->last.what == DO_SLEEP)
        modes->display = before->display;
    for (int line = 0; line < LINES && module->last.what == DO_REVERSE; line++)
        modes->reversed_lines[line] =
            before->reversed_lines[line] != (line == module->last.byte % LINES);
}

/* When the call in hand reaches the pins. Those made while the link wakes queue up behind it. */
static int64_t arrival(void)
{
    if (!process.link_sleeps)
        return process.call_start + (process.edge_is_last ? process.cost : 0);
    const bool asleep = process.call_start - process.link_free > LINK_AWAKE;
    const int64_t awake = process.call_start + (asleep ? LINK_WAKING : 0);
    process.link_free = MAX(awake, process.link_free + LINK_BURST);
    return process.link_free;
}

static void show_to_panel(int64_t time)
{
    struct board *board = the_board();
    struct module *module = &board->module;
    uint64_t lines = (board->outputs & board->values) | (~board->outputs & board->pulled_up);
    unsigned levels = board->spi_levels;
    bool drives_data = false;
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        if (board->lines[pin] == NOT_WIRED)
            continue;
        levels |= lines & bit((unsigned)board->lines[pin]) ? PIN_BIT(pin) : 0;
        drives_data |=
            PIN_BIT(pin) & DATA_PINS && board->outputs & bit((unsigned)board->lines[pin]);
    }
    const bool read = !module->serial && levels & PIN_BIT(PIN_RW);
    board->counts.reads += read;
    if (read && levels & PIN_BIT(PIN_E) && drives_data)
        module_complain(module, "both sides drove the data lines");

    const int64_t before = module->last_time;
    const struct modes modes = module->chip.modes;
    module_drive(module, levels, time);
    if (process.gentle && module->last_time > before)
        soften(module, &modes);
    board->counts.bytes += module->last_time > before;
    if (process.log) {
        lines |= (board->spi_levels & PIN_BIT(PIN_SCLK) ? bit(SPI_SCLK) : 0) |
                 (board->spi_levels & PIN_BIT(PIN_SID) ? bit(SPI_MOSI) : 0);
        fprintf(process.log, "%" PRId64 " %" PRIx64 "\n", time, lines);
    }
}

static void next_line(void)
{
    show_to_panel(time_now());
    time_pass_until(time_now() + (time_is_real() ? process.cost : LINE_TO_LINE), false);
}

static void free_lines(const struct handle *handle)
{
    struct board *board = the_board();
    for (int i = 0; i < handle->count && handle->chip == board->chip; i++) {
        board->holders[handle->offsets[i]] = 0;
        if (process.releases) {
            assign(&board->outputs, handle->offsets[i], false);
            next_line();
        }
    }
    if (process.log)
        fflush(process.log);
}

static void die(void)
{
    time_pass_until(time_now() + DYING, false);
    for (int i = 0; i < process.held_count; i++)
        free_lines(&process.held[i]);
    raise(SIGKILL);
}

static bool strikes(const char *kind)
{
    return process.calls == process.fault_at && strcmp(process.fault, kind) == 0;
}

static void preempt(void)
{
    if (process.jitter && random() % 16 == 0)
        time_pass_until(time_now() + random() % (200 * MICROSECOND), false);
}

/* Returns false once the device is gone. */
static bool begin_call(void)
{
    if (!process.ready)
        read_environment();
    process.calls++;
    the_board()->counts.calls++;
    if (process.calls == process.quickens_at)
        process.cost = process.later_cost;
    if (strikes("kill"))
        die();
    if (strikes("int") || strikes("term"))
        raise(strikes("int") ? SIGINT : SIGTERM);
    if (strikes("stop"))
        raise(SIGTSTP);
    process.failed |= strikes("error");
    preempt();
    process.call_start = time_now();
    return !process.failed;
}

static int end_call(void)
{
    time_pass_until(process.call_start + process.cost, false);
    if (strikes("kill-after"))
        die();
    preempt();
    return 0;
}

const char *wires_holder(int chip, unsigned offset)
{
    const char *held = getenv("BOARD_HELD");
    if (held && strchr(held, ':') && strtoul(held, NULL, 10) == offset)
        return strchr(held, ':') + 1;
    const char *listener = chip == the_board()->chip ? inputs_holder(offset) : NULL;
    if (listener)
        return listener;
    const pid_t holder = chip == the_board()->chip ? the_board()->holders[offset] : 0;
    return holder && (kill(holder, 0) == 0 || errno == EPERM) ? "lcd" : NULL;
}

int wires_request(const struct handle *handle, uint64_t values, int pull)
{
    struct board *board = the_board();
    if (!begin_call())
        return ENODEV;
    for (int i = 0; i < handle->count; i++)
        if (wires_holder(handle->chip, handle->offsets[i]))
            return EBUSY;
    if (!board->counts.requests)
        board->counts.first = time_now();
    board->counts.requests++;
    process.held[process.held_count] = *handle;
    process.held_count++;
    for (int i = 0; i < handle->count; i++) {
        const unsigned line = handle->offsets[i];
        int pin = 0;
        while (pin < PIN_COUNT && board->lines[pin] != (int)line)
            pin++;
        board->counts.strays += handle->chip != board->chip || pin == PIN_COUNT;
        if (handle->chip != board->chip)
            continue;
        board->holders[line] = getpid();
        assign(&board->outputs, line, true);
        assign(&board->values, line, values & bit((unsigned)i));
        if (pull)
            assign(&board->pulled_up, line, pull > 0);
        next_line();
    }
    return end_call();
}

int wires_turn(const struct handle *handle, bool output, uint64_t values)
{
    struct board *board = the_board();
    if (!begin_call())
        return ENODEV;
    for (int i = 0; i < handle->count && handle->chip == board->chip; i++) {
        assign(&board->outputs, handle->offsets[i], output);
        assign(&board->values, handle->offsets[i], values & bit((unsigned)i));
    }
    show_to_panel(arrival());
    return end_call();
}

int wires_set(const struct handle *handle, uint64_t values)
{
    if (handle->chip == the_board()->chip && !(the_board()->outputs & bit(handle->offsets[0])))
        return EPERM;
    return wires_turn(handle, true, values);
}

int wires_get(const struct handle *handle, uint64_t *values)
{
    const struct board *board = the_board();
    if (!begin_call())
        return ENODEV;
    time_pass_until(arrival(), false);
    const unsigned levels = process.stuck ? DATA_PINS : module_output(&board->module);
    *values = 0;
    for (int i = 0; i < handle->count; i++)
        for (int pin = 0; pin < PIN_COUNT; pin++)
            if (board->lines[pin] == (int)handle->offsets[i] && levels & PIN_BIT(pin))
                *values |= bit((unsigned)i);
    return end_call();
}

static void spi_edge(void *context, unsigned levels, int64_t time)
{
    (void)context;
    the_board()->spi_levels = levels;
    show_to_panel(time);
}

int wires_transfer(const uint8_t *bytes, size_t count, uint32_t hz)
{
    if (!begin_call())
        return ENODEV;
    time_pass_until(
        pins_spi_edges(bytes, count, hz, 0, process.call_start + process.cost, spi_edge, NULL),
        true);
    return end_call();
}

void wires_release(const struct handle *handle)
{
    struct board *board = the_board();
    if (process.failed)
        time_pass_until(time_now() + DYING, false);
    else if (process.held_count == 1)
        module_rest(&board->module, time_now());
    free_lines(handle);
    board->counts.last = time_now();
    for (int i = 0; i < process.held_count; i++) {
        if (process.held[i].offsets[0] == handle->offsets[0]) {
            process.held_count--;
            process.held[i] = process.held[process.held_count];
        }
    }
}
