#include "wire/keys/switches.h"

#include "base/clock.h"
#include "wire/gpio/discover.h"
#include "wire/keys/decoder.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { READING_END, WRITING_END };

struct switches {
    struct found_gpiochip found;
    struct inputs *inputs;
    int which[SWITCH_COUNT]; /* the switch on each of the inputs */
    struct decoder decoder;

    pthread_t thread;
    bool is_running;
    int pipe[2]; /* closing its reading end stops the thread */
};

static int check_line(const struct found_gpiochip *found, int line, const char *name,
                      struct error *error)
{
    const struct gpiochip_facts *chip = &found->facts;
    struct line_facts facts;
    if (line >= chip->count)
        return FAIL(error, EX_CONFIG, "%s=%d: %s has only lines 0 to %d", name, line, chip->name,
                    chip->count - 1);
    if (!lines_inspect(found->gpiochip, (unsigned)line, &facts))
        return device_error(found->path, error);
    if (!facts.used)
        return 0;
    if (strcmp(facts.consumer, INPUTS_CONSUMER) == 0)
        return FAIL(error, EX_TEMPFAIL,
                    "%s: line %d (%s) is held by another lcd that waits for keys", chip->name, line,
                    name);
    return FAIL(error, EX_UNAVAILABLE,
                "%s: line %d (%s) is held by \"%s\"; free it, or choose another with --pins",
                chip->name, line, name, *facts.consumer ? facts.consumer : "the kernel");
}

static int check_lines(const struct found_gpiochip *found, const struct wiring *wiring,
                       struct error *error)
{
    if (wiring->by_header && !is_header_label(found->facts.label))
        return FAIL(error, EX_CONFIG,
                    "%s: not a Raspberry Pi's header, so give lines by number, and not as pinN",
                    found->facts.name);
    for (int i = 0; i < SWITCH_COUNT; i++)
        if (has_bit(wiring->switches, i) &&
            check_line(found, wiring->switch_lines[i], switch_name(i), error))
            return error->status;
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

static int by_time(const void *one, const void *other)
{
    const int64_t first = ((const struct input_edge *)one)->time;
    const int64_t second = ((const struct input_edge *)other)->time;
    if (first == second)
        return 0;
    return first < second ? -1 : 1;
}

/* Each line may have its own queue. So all are read until none has more, and then merged. */
static bool decode_edges(struct switches *switches, struct pollfd *files, int count)
{
    struct buffer buffer = {0};
    bool is_sound = true;
    while (is_sound && poll(files, (nfds_t)count, 0) > 0)
        for (int i = 0; i < count && is_sound; i++)
            if (files[i].revents)
                is_sound = inputs_read(switches->inputs, i, &buffer);
    struct input_edge *edges = buffer.data;
    const size_t edge_count = BUFFER_COUNT(&buffer, struct input_edge);
    if (edge_count)
        qsort(edges, edge_count, sizeof *edges, by_time);
    const int64_t now = clock_now(); /* Linux before 5.7 stamps edges with the date */
    for (size_t i = 0; i < edge_count; i++)
        decoder_edge(&switches->decoder, switches->which[edges[i].index], !edges[i].is_high,
                     MIN(edges[i].time, now));
    buffer_free(&buffer);
    return is_sound;
}

static void *watch(void *context)
{
    struct switches *switches = context;
    struct buffer *presses = &switches->decoder.presses;
    struct pollfd files[SWITCH_COUNT + 1];
    const int count = inputs_files(switches->inputs, files);
    files[count] = (struct pollfd){.fd = switches->pipe[WRITING_END]};
    while (!files[count].revents) {
        const int64_t before = clock_now();
        if (!decode_edges(switches, files, count))
            break;
        const int64_t next = decoder_pass_time(&switches->decoder, before);
        if (presses->size && write(files[count].fd, presses->data, presses->size) < 0 &&
            errno == EPIPE)
            break;
        buffer_free(presses);
        const struct timespec left = clock_timespec(MAX(next - clock_now(), 0));
        ppoll(files, (nfds_t)count + 1, next == NEVER ? NULL : &left, NULL);
    }
    return NULL;
}

static int request_lines(struct switches *switches, const struct switches_request *request,
                         struct error *error)
{
    struct lines_request lines = {.pull = PULL_UP};
    for (int i = 0; i < SWITCH_COUNT; i++) {
        if (!has_bit(request->wiring->switches, i))
            continue;
        switches->which[lines.count] = i;
        lines.offsets[lines.count] = (unsigned)request->wiring->switch_lines[i];
        lines.count++;
    }
    unsigned levels;
    switches->inputs = inputs_request(switches->found.gpiochip, &lines, &levels);
    if (!switches->inputs)
        return FAIL(error, EX_UNAVAILABLE,
                    "%s: cannot listen to the keys' lines, with pull-ups: %s",
                    switches->found.facts.name, strerror(errno));
    unsigned closed = 0;
    for (int i = 0; i < lines.count; i++)
        if (!has_bit(levels, i))
            closed |= 1U << switches->which[i];
    decoder_init(&switches->decoder, request->knob, closed);
    return 0;
}

/* Signals are the main thread's business. */
static int start_thread(struct switches *switches, struct error *error)
{
    if (pipe2(switches->pipe, O_CLOEXEC | O_NONBLOCK) != 0)
        return error_from_errno(error, EX_OSERR, "pipe");
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    errno = pthread_create(&switches->thread, NULL, watch, switches);
    switches->is_running = errno == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return switches->is_running ? 0 : error_from_errno(error, EX_OSERR, "thread");
}

int switches_open(struct switches **opened, const struct switches_request *request,
                  struct error *error)
{
    struct switches *switches = must_allocate(sizeof *switches);
    switches->pipe[READING_END] = -1;
    switches->pipe[WRITING_END] = -1;
    int status = discover_gpiochip(request->gpiochip, &switches->found, error);
    if (!status)
        status = check_lines(&switches->found, request->wiring, error);
    if (!status)
        status = request_lines(switches, request, error);
    if (!status)
        status = start_thread(switches, error);
    if (status)
        switches_close(switches);
    else
        *opened = switches;
    return status;
}

void switches_close(struct switches *switches)
{
    if (switches->pipe[READING_END] >= 0)
        close(switches->pipe[READING_END]);
    if (switches->is_running)
        pthread_join(switches->thread, NULL);
    if (switches->pipe[WRITING_END] >= 0)
        close(switches->pipe[WRITING_END]);
    if (switches->inputs)
        inputs_release(switches->inputs);
    if (switches->found.gpiochip)
        gpiochip_close(switches->found.gpiochip);
    buffer_free(&switches->decoder.presses);
    free(switches);
}

int switches_fd(const struct switches *switches)
{
    return switches->pipe[READING_END];
}
