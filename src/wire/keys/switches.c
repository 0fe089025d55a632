#include "wire/keys/switches.h"

#include "wire/gpio/discover.h"

#include <errno.h>
#include <stdlib.h>

/* Recordings of real switches have gaps of up to 8 ms within one press. */
#define BOUNCE (20 * MILLISECOND)

struct switches {
    struct key_source source;
    struct found_gpiochip found;
    struct inputs *inputs;
    struct inputs_request lines;
    int which[SWITCH_COUNT]; /* the switch on each of the lines */
};

static int check_lines(const struct found_gpiochip *found, const struct wiring *wiring,
                       struct error *error)
{
    if (wiring->by_header && gpiochip_check_header(found, error))
        return error->status;
    for (int i = 0; i < SWITCH_COUNT; i++) {
        if (!has_bit(wiring->switches, i))
            continue;
        const int line = wiring->switch_lines[i];
        if (gpiochip_check_range(found, line, switch_name(i), error) ||
            gpiochip_check_free(found, line, switch_name(i), error))
            return error->status;
    }
    return 0;
}

int switches_check(const struct switches_request *request, struct error *error)
{
    struct found_gpiochip found;
    if (discover_gpiochip(request->gpiochip, &found, error))
        return error->status;
    const int status = check_lines(&found, request->wiring, error);
    gpiochip_close(found.gpiochip);
    return status;
}

/* A closed switch pulls its line away from where the line's own pull holds it. */
static bool is_closed(const struct switches *switches, int index, bool is_high)
{
    return is_high == has_bit(switches->lines.pulled_down, index);
}

static bool read_closed(const struct switches *switches, unsigned *closed)
{
    unsigned levels;
    if (!inputs_get(switches->inputs, &levels))
        return false;
    *closed = 0;
    for (int i = 0; i < switches->lines.count; i++)
        if (is_closed(switches, i, has_bit(levels, i)))
            *closed |= 1U << switches->which[i];
    return true;
}

static int by_time(const void *one, const void *other)
{
    const int64_t first = ((const struct input_edge *)one)->time;
    const int64_t second = ((const struct input_edge *)other)->time;
    if (first == second)
        return 0;
    return first < second ? -1 : 1;
}

static bool has_edges(struct key_source *source)
{
    return poll(source->files, (nfds_t)source->file_count, 0) > 0;
}

/* Each line may have its own queue. So all are read until none has more, and then merged. */
static bool decode_edges(struct switches *switches)
{
    enum { MOST_AT_ONCE = 4096 }; /* so that a line which never rests holds nothing up */
    struct key_source *source = &switches->source;
    struct buffer buffer = {0};
    bool is_sound = true;
    while (is_sound && BUFFER_COUNT(&buffer, struct input_edge) < MOST_AT_ONCE && has_edges(source))
        for (int i = 0; i < source->file_count && is_sound; i++)
            if (source->files[i].revents)
                is_sound = inputs_read(switches->inputs, i, &buffer);
    struct input_edge *edges = buffer.data;
    const size_t count = BUFFER_COUNT(&buffer, struct input_edge);
    if (count)
        qsort(edges, count, sizeof *edges, by_time);
    const int64_t now = clock_now(); /* Linux before 5.7 stamps edges with the date */
    for (size_t i = 0; i < count; i++)
        decoder_edge(&source->decoder, switches->which[edges[i].index],
                     is_closed(switches, edges[i].index, edges[i].is_high),
                     MIN(edges[i].time, now));
    buffer_free(&buffer);
    return is_sound;
}

static int read_switches(struct key_source *source, int64_t *due, struct error *error)
{
    struct switches *switches = (struct switches *)source;
    const bool is_decoded = decode_edges(switches);
    const int64_t now = clock_now();
    unsigned closed;
    if (!is_decoded || !read_closed(switches, &closed))
        return FAIL(error, EX_IOERR, "%s: cannot read the keys' lines: %s",
                    switches->found.facts.name, strerror(errno));
    if (has_edges(source))
        return 0; /* the levels are newer than the edges so far, and we are called again at once */
    decoder_levels(&source->decoder, closed, now);
    *due = decoder_pass_time(&source->decoder, now);
    return 0;
}

static void close_switches(struct key_source *source)
{
    struct switches *switches = (struct switches *)source;
    if (switches->inputs)
        inputs_release(switches->inputs);
    if (switches->found.gpiochip)
        gpiochip_close(switches->found.gpiochip);
    buffer_free(&source->decoder.presses);
    free(switches);
}

static unsigned missing_keys(const struct wiring *wiring)
{
    unsigned possible = wiring->switches;
    if (wiring->switches & KNOB_SWITCHES)
        possible |= 1U << KEY_LEFT | 1U << KEY_RIGHT;
    return ~possible & ((1U << KEY_COUNT) - 1);
}

static void list_lines(struct switches *switches, const struct wiring *wiring)
{
    struct inputs_request *lines = &switches->lines;
    for (int i = 0; i < SWITCH_COUNT; i++) {
        if (!has_bit(wiring->switches, i))
            continue;
        switches->which[lines->count] = i;
        lines->offsets[lines->count] = (unsigned)wiring->switch_lines[i];
        if (has_bit(wiring->switches_to_supply, i))
            lines->pulled_down |= 1U << lines->count;
        lines->count++;
    }
}

static int request_lines(struct switches *switches, const struct switches_request *request,
                         struct error *error)
{
    struct key_source *source = &switches->source;
    list_lines(switches, request->wiring);
    switches->inputs = inputs_request(switches->found.gpiochip, &switches->lines);
    unsigned closed;
    if (!switches->inputs || !read_closed(switches, &closed)) {
        const int status = errno == EBUSY ? EX_TEMPFAIL : EX_UNAVAILABLE;
        return FAIL(error, status, "%s: cannot listen to the keys' lines, with their pulls: %s",
                    switches->found.facts.name, strerror(errno));
    }
    source->file_count = inputs_files(switches->inputs, source->files);
    source->decoder = (struct decoder){
        .knob = request->knob, .bounce = BOUNCE, .missing = missing_keys(request->wiring)};
    decoder_start(&source->decoder, closed, request->before, clock_now());
    return 0;
}

int switches_open(struct key_source **opened, const struct switches_request *request,
                  struct error *error)
{
    struct switches *switches = must_allocate(sizeof *switches);
    switches->source = (struct key_source){.read = read_switches, .close = close_switches};
    int status = discover_gpiochip(request->gpiochip, &switches->found, error);
    if (!status)
        status = check_lines(&switches->found, request->wiring, error);
    if (!status)
        status = request_lines(switches, request, error);
    if (status)
        close_switches(&switches->source);
    else
        *opened = &switches->source;
    return status;
}
