#include "wire/trace.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { TICK = 10 }; /* nanoseconds; finer would only slow sigrok down */

struct change {
    int64_t time;
    unsigned levels;
};

struct trace {
    struct pins pins;
    struct pins *inner;
    const char *path;
    FILE *file;
    struct buffer changes; /* written on release, so that the file does not disturb the timing */
    unsigned levels;
    int64_t start;
    int64_t tick;
    bool started;
    unsigned written;
};

static void record(void *context, unsigned levels, int64_t time)
{
    struct trace *trace = context;
    trace->levels = levels;
    buffer_add(&trace->changes, &(struct change){.time = time, .levels = levels},
               sizeof(struct change));
}

static void write_time(struct trace *trace, int64_t time)
{
    const int64_t tick = (time - trace->start) / TICK;
    if (tick <= trace->tick)
        return;
    trace->tick = tick;
    fprintf(trace->file, "#%" PRId64 "\n", tick);
}

static void write_change(struct trace *trace, const struct change *change)
{
    if (!trace->started) {
        trace->start = change->time;
        trace->written = ~change->levels;
        trace->started = true;
    }
    const unsigned changed =
        (change->levels ^ trace->written) & wiring_signals(&trace->pins.wiring);
    if (changed)
        write_time(trace, change->time);
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (changed & PIN_BIT(pin))
            fprintf(trace->file, "%u%c\n", change->levels >> pin & 1, 'A' + pin);
    trace->written = change->levels;
}

/* Ends each call that can fail. */
static void pass_failure(struct trace *trace)
{
    if (trace->inner->failure.status)
        trace->pins.failure = trace->inner->failure;
}

static int check(struct pins *pins, struct error *error)
{
    struct pins *inner = ((struct trace *)pins)->inner;
    return inner->ops->check(inner, error);
}

static int64_t now(struct pins *pins)
{
    struct pins *inner = ((struct trace *)pins)->inner;
    return inner->ops->now(inner);
}

static int64_t wait_until(struct pins *pins, int64_t deadline)
{
    struct pins *inner = ((struct trace *)pins)->inner;
    return inner->ops->wait_until(inner, deadline);
}

static int request_pins(struct pins *pins, unsigned levels, struct error *error)
{
    struct trace *trace = (struct trace *)pins;
    if (trace->inner->ops->request(trace->inner, levels, error))
        return error->status;
    record(trace, levels, now(pins));
    return 0;
}

static void release(struct pins *pins)
{
    struct trace *trace = (struct trace *)pins;
    trace->inner->ops->release(trace->inner);
    const struct change *changes = trace->changes.data;
    for (size_t i = 0; i < trace->changes.size / sizeof *changes; i++)
        write_change(trace, &changes[i]);
    buffer_truncate(&trace->changes, 0);
    write_time(trace, now(pins));
    if (fflush(trace->file) != 0)
        error_from_errno(&pins->failure, EX_IOERR, trace->path);
    pass_failure(trace);
}

static void set(struct pins *pins, unsigned levels)
{
    struct trace *trace = (struct trace *)pins;
    trace->inner->ops->set(trace->inner, levels);
    record(trace, levels, now(pins));
    pass_failure(trace);
}

static void listen(struct pins *pins, bool input)
{
    struct trace *trace = (struct trace *)pins;
    trace->inner->ops->listen(trace->inner, input);
    pass_failure(trace);
}

static unsigned get(struct pins *pins)
{
    struct trace *trace = (struct trace *)pins;
    const unsigned data = trace->inner->ops->get(trace->inner);
    record(trace, (trace->levels & ~(unsigned)DATA_PINS) | data, now(pins));
    pass_failure(trace);
    return data;
}

/* The controller's edges cannot be seen from here, so they are shown as they were asked for. */
static void transfer(struct pins *pins, const uint8_t *bytes, size_t count, uint32_t hz)
{
    struct trace *trace = (struct trace *)pins;
    const int64_t start = now(pins);
    trace->inner->ops->transfer(trace->inner, bytes, count, hz);
    pins_spi_edges(bytes, count, hz, trace->levels, start, record, trace);
    pass_failure(trace);
}

static void close_all(struct pins *pins)
{
    struct trace *trace = (struct trace *)pins;
    trace->inner->ops->close(trace->inner);
    fclose(trace->file);
    buffer_free(&trace->changes);
    free(trace);
}

int trace_wrap(struct pins **pins, const char *path, struct error *error)
{
    static const struct pins_ops ops = {.check = check,
                                        .request = request_pins,
                                        .release = release,
                                        .set = set,
                                        .listen = listen,
                                        .get = get,
                                        .transfer = transfer,
                                        .now = now,
                                        .wait_until = wait_until,
                                        .close = close_all};
    FILE *file = fopen(path, "we");
    if (!file)
        return error_from_errno(error, EX_IOERR, path);
    const struct wiring *wiring = &(*pins)->wiring;
    fprintf(file, "$timescale %d ns $end\n$scope module lcd $end\n", TICK);
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (wiring_signals(wiring) & PIN_BIT(pin))
            fprintf(file, "$var wire 1 %c %s $end\n", 'A' + pin, pin_name(wiring->bus, pin));
    fputs("$upscope $end\n$enddefinitions $end\n", file);

    struct trace *trace = must_allocate(sizeof *trace);
    *trace = (struct trace){.pins = **pins, .inner = *pins, .path = path, .file = file, .tick = -1};
    trace->pins.ops = &ops;
    *pins = &trace->pins;
    return 0;
}
