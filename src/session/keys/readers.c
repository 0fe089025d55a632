#include "session/keys/readers.h"

#include "wire/keys/device.h"
#include "wire/keys/switches.h"

#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>

/* A reader that was killed may have left the stack a moment before its lines are free. */
#define DYING (500 * MILLISECOND)
#define QUICK_RETRY (5 * MILLISECOND)
#define SLOW_RETRY (100 * MILLISECOND)

void readers_name_sources(const struct settings *settings, struct waiter *waiter)
{
    const struct wiring *wiring = &settings->panel.wiring;
    /* Neither a virtual panel nor a dry run may touch a real line. */
    if (wiring->switches && !panel_is_virtual(&settings->panel) && !settings->panel.dry_run) {
        struct buffer lines = {0};
        wiring_print_switches(wiring, &lines);
        waiter->shared[SOURCE_PINS].source = hash_bytes(HASH_START, lines.data, lines.size) | 1;
        buffer_free(&lines);
    }
    if (settings->keys && device_is_meant(settings->keys)) {
        char *real = realpath(settings->keys, NULL);
        const char *path = real ? real : settings->keys;
        waiter->shared[SOURCE_DEVICE].source = hash_bytes(HASH_START, path, strlen(path)) | 1;
        free(real);
    }
}

static void receive(void *context, const struct key_report *report)
{
    struct shared_reader *reader = context;
    struct readers *readers = reader->all;
    const enum shared_source source = (enum shared_source)(reader - readers->of);
    struct stack *stack = stack_visit(readers->file);
    struct shared_use *use = &stack_own(readers->file)->shared[source];
    use->busy_since = report->state.busy_since;
    for (size_t i = 0; i < report->count; i++)
        stack_post(stack, report->presses[i], clock_now());
    if (source == SOURCE_PINS) {
        stack->pins = use->source;
        stack->switches = report->state;
        stack->unread_since = 0;
    }
    if (report->failure.status)
        reader->failure = report->failure;
    stack_end_visit(readers->file);
    eventfd_write(readers->wake, 1);
}

/* A source is left to `run`, which outlives the others. */
static bool is_up_to_us(const struct stack *stack, const struct waiter *own,
                        enum shared_source source)
{
    for (int i = 0; i < stack->count; i++) {
        const struct waiter *other = &stack->waiters[i];
        const bool has_same = other->shared[source].source == own->shared[source].source;
        if (has_same && other->shared[source].is_reader)
            return false;
        if (has_same && other != own && other->role == ROLE_RUN)
            return false;
    }
    return own->shared[source].source != 0;
}

static bool has_reader_of_pins(const struct stack *stack)
{
    for (int i = 0; i < stack->count; i++)
        if (stack->waiters[i].shared[SOURCE_PINS].is_reader)
            return true;
    return false;
}

/* What is to be done about one source, as of a visit. */
struct takeover {
    bool is_due;
    bool has_other_reader; /* of some pins, which may be among ours */
    bool has_recent_state;
    struct switch_state state;
};

static int plan_takeover(struct readers *readers, enum shared_source source, bool may_take,
                         struct takeover *takeover, struct error *error)
{
    const struct stack *stack = stack_visit(readers->file);
    struct waiter *own = stack_own(readers->file);
    const int64_t unread_for = stack->unread_since ? clock_now() - stack->unread_since : 0;
    *takeover = (struct takeover){
        .is_due = is_up_to_us(stack, own, source),
        .has_other_reader = has_reader_of_pins(stack),
        .has_recent_state = stack->pins == own->shared[SOURCE_PINS].source && unread_for >= 0 &&
                            unread_for < KEY_LIFE,
        .state = stack->switches,
    };
    if (takeover->is_due && may_take)
        own->shared[source].is_reader = true;
    *error = readers->of[source].failure;
    stack_end_visit(readers->file);
    return error->status;
}

static void resign(struct readers *readers, enum shared_source source, bool has_read)
{
    struct stack *stack = stack_visit(readers->file);
    struct shared_use *use = &stack_own(readers->file)->shared[source];
    *use = (struct shared_use){.source = use->source};
    if (has_read && source == SOURCE_PINS)
        stack->unread_since = clock_now();
    stack_end_visit(readers->file);
}

static struct switches_request request_for_pins(const struct settings *settings)
{
    return (struct switches_request){
        .wiring = &settings->panel.wiring,
        .gpiochip = settings->panel.gpiochip,
        .knob = settings->knob,
    };
}

static int start_reading(struct readers *readers, enum shared_source source,
                         const struct takeover *takeover, struct error *error)
{
    const struct settings *settings = readers->session->settings;
    struct switches_request request = request_for_pins(settings);
    request.before = takeover->has_recent_state ? &takeover->state : NULL;
    struct key_source *opened;
    const int status = source == SOURCE_PINS ? switches_open(&opened, &request, error)
                                             : device_open(&opened, settings->keys, error);
    if (status)
        return status;
    if (!opened->file_count && isatty(STDERR_FILENO))
        session_warn(readers->session, WARNING_KEYS_AWAY, "%s: not there yet; waiting for it",
                     settings->keys);
    struct shared_reader *reader = &readers->of[source];
    reader->all = readers;
    return monitor_start(&reader->monitor, opened,
                         (struct key_receiver){.receive = receive, .context = reader}, error);
}

/* Returns when to try again. */
static int64_t wait_for_pins(struct readers *readers, const struct takeover *takeover,
                             const struct error *refusal)
{
    const int64_t now = clock_now();
    if (!readers->refused_since)
        readers->refused_since = now;
    if (now < readers->refused_since + DYING)
        return now + QUICK_RETRY;
    if (takeover->has_other_reader)
        return NEVER; /* it hands its keys on, and there is news when it leaves */
    session_warn(readers->session, WARNING_KEYS_AWAY,
                 "%s, which is an older release or has another panel; waiting for it",
                 refusal->text);
    return now + SLOW_RETRY;
}

static int attend_source(struct readers *readers, enum shared_source source, int64_t *due,
                         struct error *error)
{
    /* Each try at the pins is news for all, so those that were refused are looked at first. */
    const bool was_refused = source == SOURCE_PINS && readers->refused_since;
    const struct switches_request request = request_for_pins(readers->session->settings);
    struct error refusal;
    const bool is_still_held = was_refused && switches_check(&request, &refusal) == EX_TEMPFAIL;
    struct takeover takeover;
    if (plan_takeover(readers, source, !is_still_held, &takeover, error))
        return error->status;
    int status = 0;
    if (takeover.is_due && is_still_held) {
        status = EX_TEMPFAIL;
    } else if (takeover.is_due) {
        status = start_reading(readers, source, &takeover, &refusal);
        if (status)
            resign(readers, source, false);
    }
    if (status == EX_TEMPFAIL) {
        const int64_t retry = wait_for_pins(readers, &takeover, &refusal);
        *due = MIN(*due, retry);
        return 0;
    }
    if (source == SOURCE_PINS)
        readers->refused_since = 0;
    if (status)
        *error = refusal;
    return status;
}

int readers_attend(struct readers *readers, const struct waiter *own, int64_t *due,
                   struct error *error)
{
    for (int source = 0; source < SHARED_SOURCES; source++)
        if (own->shared[source].source && attend_source(readers, source, due, error))
            return error->status;
    return 0;
}

void readers_stop(struct readers *readers)
{
    for (int source = 0; source < SHARED_SOURCES; source++) {
        struct shared_reader *reader = &readers->of[source];
        if (!reader->monitor)
            continue;
        monitor_stop(reader->monitor);
        reader->monitor = NULL;
        resign(readers, source, true);
    }
}
