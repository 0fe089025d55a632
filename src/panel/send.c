#include "panel/send.h"

#include "base/signals.h"
#include "wire/bus/bus.h"

#include <signal.h>
#include <string.h>

/* Signals are held back rather than handled: once let through, they end the process as usual. */
struct hold {
    sigset_t before;
    sigset_t stopping;
};

static void hold_signals(struct hold *hold)
{
    stop_signals(&hold->stopping);
    sigprocmask(SIG_BLOCK, &hold->stopping, &hold->before);
}

static bool is_told_to_stop(const struct hold *hold)
{
    sigset_t pending = {0};
    sigpending(&pending);
    for (int signal = SIGHUP; signal <= SIGTERM; signal++)
        if (sigismember(&pending, signal) && sigismember(&hold->stopping, signal))
            return true;
    return false;
}

/* Before an address no word is half written, and the chip's start-up is over. */
static bool may_stop_before(const struct op *op)
{
    return op->what == DO_DDRAM_ADDRESS || op->what == DO_CGRAM_ADDRESS || op->what == DO_GDRAM_Y;
}

/* Recovery sets everything anew but the reverse toggles, so those are recorded as they go. */
static void record_toggles(struct storage *storage, struct state *intent, const struct op *op)
{
    bool *reversed = intent->chip.modes.reversed_lines;
    if (op->what == DO_REVERSE)
        reversed[op->byte % LINES] = !reversed[op->byte % LINES];
    else if (op->what == DO_RESET)
        memset(reversed, 0, LINES * sizeof *reversed);
    else
        return;
    storage_save(storage, intent);
}

/* Returns whether all was sent. */
static bool send_ops(struct bus *bus, struct sequence *sequence, const struct hold *hold,
                     struct storage *storage, struct state *intent)
{
    struct op *ops = sequence->ops.data;
    const size_t count = sequence_length(sequence);
    size_t at = 0;
    while (at < count) {
        if (may_stop_before(&ops[at]) && is_told_to_stop(hold))
            return false;
        const size_t sent = bus_send(bus, &ops[at], count - at);
        if (bus_has_failed(bus))
            return false;
        record_toggles(storage, intent, &ops[at]);
        at += sent;
    }
    return true;
}

int send_plan(struct pins *pins, struct storage *storage, struct plan *plan, struct state *before,
              struct state *intent, struct error *error)
{
    struct hold hold;
    hold_signals(&hold);
    struct bus bus;
    int status =
        bus_open(&bus, pins, plan->sequence.link.timing, plan->state.scene.backlight, error);
    if (status) {
        storage_save(storage, before);
    } else {
        const bool all_sent = send_ops(&bus, &plan->sequence, &hold, storage, intent);
        status = bus_close(&bus, error);
        if (!status && all_sent)
            storage_save(storage, &plan->state);
    }
    sigprocmask(SIG_SETMASK, &hold.before, NULL);
    return status;
}
