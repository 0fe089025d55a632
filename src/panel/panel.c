#include "panel/panel.h"

#include "panel/plan/compose.h"
#include "panel/send.h"
#include "panel/spi_lines.h"
#include "panel/state/lock.h"
#include "panel/state/storage.h"
#include "wire/gpio/gpio.h"
#include "wire/trace.h"
#include "wire/virtual/virtual.h"

#include <stdlib.h>
#include <string.h>

#define VIRTUAL "virtual"

/* What follows "virtual" in the chip's name, or NULL for a real panel. */
static const char *virtual_suffix(const struct panel_settings *settings)
{
    const char *chip = settings->gpiochip;
    if (!chip || strncasecmp(chip, VIRTUAL, strlen(VIRTUAL)) != 0)
        return NULL;
    chip += strlen(VIRTUAL);
    return !*chip || *chip == ':' ? chip : NULL;
}

bool panel_is_virtual(const struct panel_settings *settings)
{
    return virtual_suffix(settings) != NULL;
}

int64_t panel_heal_period(const struct panel_settings *settings)
{
    return settings->dry_run || panel_is_virtual(settings) ? 0 : settings->heal;
}

static int find_virtual_file(struct panel *panel, const char **file, struct error *error)
{
    const char *rest = virtual_suffix(panel->settings);
    if (!rest)
        return 0;
    if (strcmp(rest, ":") == 0)
        return FAIL(error, EX_USAGE, "%s: a file must follow the colon", panel->settings->gpiochip);
    if (*rest)
        buffer_print(&panel->path, "%s", rest + 1);
    else if (storage_default_virtual(panel, error))
        return error->status;
    *file = panel->path.data;
    return 0;
}

int panel_open(struct panel *panel, const struct panel_settings *settings, bool writing,
               struct error *error)
{
    *panel = (struct panel){
        .settings = settings, .writing = writing && !settings->dry_run, .upkeep = NEVER};
    struct pins_request request = {.wiring = settings->wiring,
                                   .profile = settings->profile,
                                   .gpiochip = settings->gpiochip,
                                   .writing = panel->writing};
    int status = find_virtual_file(panel, &request.virtual_file, error);
    if (!status)
        status = (request.virtual_file ? virtual_open : gpio_open)(&panel->pins, &request, error);
    if (!status && settings->trace && panel->writing)
        status = trace_wrap(&panel->pins, settings->trace, error);
    if (status == EX_UNAVAILABLE && writing && settings->dry_run && !settings->gpiochip) {
        error_set(&panel->warning, status,
                  "--dry-run: there is no panel here, so this is the list for one just powered on");
        return 0;
    }
    if (status)
        panel_close(panel);
    return status;
}

void panel_close(struct panel *panel)
{
    if (panel->pins)
        panel->pins->ops->close(panel->pins);
    buffer_free(&panel->path);
    free(panel->last);
}

static bool has_device(const struct panel *panel)
{
    return panel->pins && panel->pins->fd >= 0;
}

static int begin_turn(struct panel *panel, struct state *state, struct error *error)
{
    const struct pins *pins = panel->pins;
    const int status = has_device(panel) ? lock_take(pins->fd, pins->file ? pins->file : pins->name,
                                                     panel->settings->lock_timeout, error)
                                         : 0;
    if (!status)
        storage_begin(panel, state);
    return status;
}

static void end_turn(struct panel *panel)
{
    storage_end(panel);
    if (has_device(panel))
        lock_release(panel->pins->fd);
}

static void make_plan(const struct panel *panel, const struct state *state,
                      const struct edit *edits, size_t count, struct plan *plan)
{
    const struct panel_settings *settings = panel->settings;
    const struct link link = {.data_lines = bus_data_lines(settings->wiring.bus),
                              .has_reset = settings->wiring.lines[PIN_RST] != NOT_WIRED,
                              .timing = timing_get(settings->profile)};
    plan_begin(plan, state, link, panel_heal_period(settings));
    for (size_t i = 0; i < count; i++)
        edits[i].apply(plan, edits[i].data);
    plan_finish(plan);
}

/* What must be on record while the plan is sent: the new scene, and a chip not to be trusted. */
static struct state intent_of(const struct state *before, const struct plan *plan)
{
    return (struct state){.scene = plan->state.scene,
                          .chip = before->chip,
                          .trust = plan->cold_start ? TRUST_COLD : TRUST_DOUBTFUL,
                          .boot = before->boot};
}

/* Padding can only make two that are the same seem to differ, which costs a needless save. */
static bool is_same(const void *state, const void *other)
{
    return memcmp(state, other, sizeof(struct state)) == 0;
}

static int carry_out(struct panel *panel, struct state *before, const struct edit *edits,
                     size_t count, struct plan *plan, struct error *error)
{
    if (!sequence_length(&plan->sequence) && !plan->needs_pins &&
        ((is_same(before, &plan->state) && storage_is_writable(panel)) ||
         storage_save(panel, &plan->state)))
        return 0;
    if (panel->pins->ops->check(panel->pins, error))
        return error->status;
    spi_lines_check(panel);
    struct state intent = intent_of(before, plan);
    if (!storage_save(panel, &intent) && before->trust == TRUST_KNOWN) {
        /* Commands before this one could not record their changes either. */
        before->trust = TRUST_STALE;
        before->by_hand = false;
        buffer_free(&plan->sequence.ops);
        make_plan(panel, before, edits, count, plan);
    }
    return send_plan(panel, plan, before, &intent, error);
}

/* A panel that is dark, or in a raw series, is looked at again after another period. */
static int64_t next_healing(const struct panel *panel, const struct plan *plan)
{
    const int64_t period = panel_heal_period(panel->settings);
    if (!period)
        return NEVER;
    const int64_t due = (plan->heal_is_due ? plan->now : plan->state.repainted) + period;
    return due > clock_now() ? due : clock_now() + period; /* a repaint may outlast the period */
}

int panel_update(struct panel *panel, const struct edit *edits, size_t count, struct buffer *ops,
                 struct error *error)
{
    struct state before;
    if (begin_turn(panel, &before, error))
        return error->status;
    struct plan plan;
    make_plan(panel, &before, edits, count, &plan);
    const int status = panel->writing ? carry_out(panel, &before, edits, count, &plan, error) : 0;
    if (!panel->writing)
        spi_lines_check(panel);
    const int64_t until = plan.state.scene.notice.until;
    panel->upkeep = MIN(next_healing(panel, &plan), until ? until : NEVER);
    panel->unstored |= !panel->writing;
    if (panel->unstored) {
        panel->last = panel->last ? panel->last : must_allocate(sizeof *panel->last);
        *panel->last = plan.state;
    }
    end_turn(panel);
    *ops = plan.sequence.ops;
    return status;
}

int panel_preview(struct panel *panel, const struct edit *edits, size_t count, struct scene *scene,
                  struct error *error)
{
    struct state state;
    if (begin_turn(panel, &state, error))
        return error->status;
    struct plan plan;
    make_plan(panel, &state, edits, count, &plan);
    *scene = plan.state.scene;
    buffer_free(&plan.sequence.ops);
    end_turn(panel);
    return 0;
}

int panel_look(struct panel *panel, struct state *state, struct chip *chip, struct error *error)
{
    if (begin_turn(panel, state, error))
        return error->status;
    int status = 0;
    if (panel->pins->file) {
        status = panel->pins->ops->check(panel->pins, error);
        virtual_read(panel->pins->fd, chip);
    } else if (state->trust == TRUST_KNOWN) {
        *chip = state->chip;
    } else {
        compose(&state->scene, chip);
    }
    end_turn(panel);
    return status;
}

int panel_check(struct panel *panel, struct error *error)
{
    struct state state;
    if (begin_turn(panel, &state, error))
        return error->status;
    const int status = panel->pins->ops->check(panel->pins, error);
    if (!status)
        storage_probe(panel);
    spi_lines_check(panel);
    end_turn(panel);
    return status;
}
