#include "wire/keys/monitor.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>

struct monitor {
    struct key_source *source;
    struct key_receiver receiver;
    pthread_t thread;
    int stop; /* readable once the thread is to end */
};

/* Returns false if the thread is to end. */
static bool await_edges(const struct monitor *monitor, int64_t due)
{
    const struct key_source *source = monitor->source;
    struct pollfd files[1 + MAX_SOURCE_FILES] = {{.fd = monitor->stop, .events = POLLIN}};
    memcpy(files + 1, source->files, sizeof source->files);
    const struct timespec left = clock_timespec(MAX(due - clock_now(), 0));
    ppoll(files, 1 + (nfds_t)source->file_count, due == NEVER ? NULL : &left, NULL);
    return !files[0].revents;
}

/* Each quarter of a turn is not worth telling. */
static bool is_news(const struct switch_state *now, const struct switch_state *told)
{
    const bool has_begun_or_ended = !now->busy_since != !told->busy_since;
    const bool goes_on = now->busy_since > told->busy_since + SECOND / 2;
    return has_begun_or_ended || goes_on || now->spent != told->spent || now->rest != told->rest;
}

static void *watch(void *context)
{
    const struct monitor *monitor = context;
    struct decoder *decoder = &monitor->source->decoder;
    struct switch_state told = {.rest = -1};
    bool goes_on = true;
    for (;;) {
        struct key_report report = {0};
        int64_t due = NEVER;
        if (monitor->source->read(monitor->source, &due, &report.failure))
            goes_on = false;
        report.presses = decoder->presses.data;
        report.count = BUFFER_COUNT(&decoder->presses, struct press);
        report.state = decoder->state;
        if (report.count || !goes_on || is_news(&report.state, &told)) {
            monitor->receiver.receive(monitor->receiver.context, &report);
            told = report.state;
        }
        buffer_free(&decoder->presses);
        if (!goes_on)
            return NULL;
        goes_on = await_edges(monitor, due);
    }
}

/* Signals are the main thread's business. */
static bool start_thread(struct monitor *monitor)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const int failure = pthread_create(&monitor->thread, NULL, watch, monitor);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = failure;
    return !failure;
}

static void free_monitor(struct monitor *monitor)
{
    if (monitor->stop >= 0)
        close(monitor->stop);
    monitor->source->close(monitor->source);
    free(monitor);
}

int monitor_start(struct monitor **started, struct key_source *source, struct key_receiver receiver,
                  struct error *error)
{
    struct monitor *monitor = must_allocate(sizeof *monitor);
    *monitor =
        (struct monitor){.source = source, .receiver = receiver, .stop = eventfd(0, EFD_CLOEXEC)};
    if (monitor->stop >= 0 && start_thread(monitor)) {
        *started = monitor;
        return 0;
    }
    const int status = error_from_errno(error, EX_OSERR, "the thread that reads keys");
    free_monitor(monitor);
    return status;
}

void monitor_stop(struct monitor *monitor)
{
    eventfd_write(monitor->stop, 1);
    pthread_join(monitor->thread, NULL);
    free_monitor(monitor);
}
