#include "panel/panel.h"

#include "panel/plan/compose.h"
#include "panel/send.h"
#include "panel/spi_lines.h"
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
    const char *suffix = virtual_suffix(panel->settings);
    if (!suffix)
        return 0;
    if (strcmp(suffix, ":") == 0)
        return FAIL(error, EX_USAGE, "%s: a file must follow the colon", panel->settings->gpiochip);
    if (*suffix)
        buffer_add_text(&panel->storage.path, suffix + 1);
    else if (storage_default_virtual(&panel->storage, error))
        return error->status;
    *file = panel->storage.path.data;
    return 0;
}

static int open_pins(struct panel *panel, struct error *error)
{
    const struct panel_settings *settings = panel->settings;
    struct pins_request request = {
        .wiring = settings->wiring,
        .profile = settings->profile,
        .gpiochip = settings->gpiochip,
        .writing = panel->writing,
    };
    if (find_virtual_file(panel, &request.virtual_file, error))
        return error->status;
    const int status = request.virtual_file ? virtual_open(&panel->pins, &request, error)
                                            : gpio_open(&panel->pins, &request, error);
    if (!status && settings->trace && panel->writing)
        return trace_wrap(&panel->pins, settings->trace, error);
    return status;
}

int panel_open(struct panel *panel, const struct panel_settings *settings, bool writing,
               struct error *error)
{
    *panel = (struct panel){
        .settings = settings,
        .writing = writing && !settings->dry_run,
        .upkeep = NEVER,
    };
    panel->storage = (struct storage){.settings = settings, .writing = panel->writing};
    const int status = open_pins(panel, error);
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
    storage_free(&panel->storage);
    bell_close(&panel->bell);
}

static bool has_device(const struct panel *panel)
{
    return panel->pins && panel->pins->fd >= 0;
}

static int begin_turn(struct panel *panel, struct state *state, struct error *error)
{
    const struct pins *pins = panel->pins;
    if (has_device(panel)) {
        const char *name = pins->file ? pins->file : pins->name;
        if (lock_take(&panel->lock, pins->fd, name, panel->settings->lock_timeout, error))
            return error->status;
    }
    storage_begin(&panel->storage, pins, state);
    return 0;
}

static void end_turn(struct panel *panel)
{
    storage_end(&panel->storage);
    if (has_device(panel))
        lock_release(&panel->lock);
}

int panel_open_stack(struct panel *panel)
{
    if (!panel->writing)
        return -1;
    int fd = storage_open_existing(&panel->storage, panel->pins);
    struct state state;
    if (fd < 0 && !begin_turn(panel, &state, &(struct error){0})) { /* which makes the file */
        end_turn(panel);
        fd = storage_open_existing(&panel->storage, panel->pins);
    }
    if (fd >= 0)
        bell_listen(&panel->bell, storage_file_path(&panel->storage), NEWS_STACK);
    return fd;
}

/* All that a plan is made from, but for the state. */
struct wishes {
    const struct panel *panel;
    const struct edit *edits;
    size_t count;
    struct questions questions;
};

static void begin_plan(const struct wishes *wishes, const struct state *state, struct plan *plan)
{
    const struct panel_settings *settings = wishes->panel->settings;
    const struct link link = {.data_lines = bus_data_lines(settings->wiring.bus),
                              .has_reset = settings->wiring.lines[PIN_RST] != NOT_WIRED,
                              .may_scroll = settings->chip_scroll,
                              .timing = timing_get(settings->profile)};
    plan_begin(plan, state, link, panel_heal_period(settings));
}

static void apply_edits(const struct wishes *wishes, struct plan *plan)
{
    for (size_t i = 0; i < wishes->count; i++)
        if (wishes->edits[i].apply)
            wishes->edits[i].apply(plan, wishes->edits[i].data);
}

static void make_plan(const struct wishes *wishes, const struct state *state, struct plan *plan)
{
    const struct questions *questions = &wishes->questions;
    begin_plan(wishes, state, plan);
    plan->questions = questions->layers;
    if (questions->has_changed)
        plan_edit(plan); /* which ends a series of raw bytes */
    if (questions->last)
        scene_lay(plan_edit(plan), questions->last);
    apply_edits(wishes, plan);
    plan_finish(plan);
}

static void try_edits(const void *wishes, struct scene *scene)
{
    struct state state;
    state_init(&state, scene->geometry);
    state.scene = *scene;
    struct plan plan;
    begin_plan(wishes, &state, &plan);
    apply_edits(wishes, &plan);
    *scene = plan.state.scene;
    buffer_free(&plan.sequence.ops);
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

static void check_spi(struct panel *panel)
{
    spi_lines_check(panel->pins, panel->settings, panel->writing, &panel->spi_warning);
}

/* Returns true if there is nothing to send, and the stored state is up to date or has been made so.
 */
static bool settles_unsent(struct panel *panel, const struct state *before, struct plan *plan)
{
    if (sequence_length(&plan->sequence) || plan->needs_pins)
        return false;
    if (is_same(before, &plan->state) && storage_is_writable(&panel->storage))
        return true;
    return storage_save(&panel->storage, &plan->state);
}

static int carry_out(struct panel *panel, struct state *before, const struct wishes *wishes,
                     struct plan *plan, struct error *error)
{
    if (settles_unsent(panel, before, plan))
        return 0;
    if (panel->pins->ops->check(panel->pins, error))
        return error->status;
    check_spi(panel);
    struct state intent = intent_of(before, plan);
    if (!storage_save(&panel->storage, &intent) && before->trust == TRUST_KNOWN) {
        /* Commands before this one could not record their changes either. */
        before->trust = TRUST_STALE;
        before->by_hand = false;
        buffer_free(&plan->sequence.ops);
        make_plan(wishes, before, plan);
    }
    return send_plan(panel->pins, &panel->storage, plan, before, &intent, error);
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

static void record_edits(const struct panel *panel, const struct edit *edits, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (edits[i].record)
            edits[i].record(&panel->storage, edits[i].data);
}

static void uphold_claims(struct panel *panel, const struct update *update)
{
    storage_uphold_claim(&panel->storage, &panel->claim);
    for (size_t i = 0; i < update->claim_count; i++) {
        panel->claim = update->claims[i];
        storage_uphold_claim(&panel->storage, &panel->claim);
    }
    if (panel->claim.gives_way && panel->claim.serial)
        bell_listen(&panel->bell, storage_file_path(&panel->storage), NEWS_CLAIM);
}

/* A process that is no waiter visits the stack through the file of this turn. */
static struct stack_file *stack_of_turn(const struct panel *panel, struct stack_file *borrowed)
{
    const struct storage *storage = &panel->storage;
    const int fd = panel->writing ? storage->stored.record.fd : -1;
    stack_file_init(borrowed, fd, storage_stack_offset(storage),
                    fd >= 0 ? storage_file_path(storage) : NULL);
    return panel->stack ? panel->stack : borrowed;
}

int panel_update(struct panel *panel, const struct update *update, struct buffer *ops,
                 struct error *error)
{
    struct state before;
    if (begin_turn(panel, &before, error))
        return error->status;
    if (panel->writing)
        uphold_claims(panel, update);
    struct wishes wishes = {
        .panel = panel, .edits = update->edits, .count = panel->claim.is_lost ? 0 : update->count};
    struct stack_file borrowed;
    questions_begin(&wishes.questions, stack_of_turn(panel, &borrowed), &update->question,
                    &before.scene);
    if (wishes.count)
        questions_note_drawing(&wishes.questions, &before.scene, try_edits, &wishes);
    struct plan plan;
    make_plan(&wishes, &before, &plan);
    questions_plan(&wishes.questions, &before, &plan.state);

    int status = 0;
    if (panel->writing)
        status = carry_out(panel, &before, &wishes, &plan, error);
    else
        check_spi(panel);
    if (panel->writing && !status)
        record_edits(panel, wishes.edits, wishes.count);
    questions_end(&wishes.questions, status ? NULL : &plan.state);
    stack_file_free(&borrowed);
    const int64_t notice_ends = plan.state.scene.notice.until;
    panel->upkeep = MIN(next_healing(panel, &plan), notice_ends ? notice_ends : NEVER);
    storage_keep_if_unstored(&panel->storage, &plan.state);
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
    make_plan(&(struct wishes){.panel = panel, .edits = edits, .count = count}, &state, &plan);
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
        compose(&state->scene, &(struct buffer){0}, chip);
    }
    end_turn(panel);
    return status;
}

int panel_read(struct panel *panel, const struct inquiry *inquiry, struct error *error)
{
    struct state state;
    if (begin_turn(panel, &state, error))
        return error->status;
    inquiry->read(&panel->storage, &state, inquiry->data);
    end_turn(panel);
    return 0;
}

int panel_check(struct panel *panel, struct error *error)
{
    struct state state;
    if (begin_turn(panel, &state, error))
        return error->status;
    const int status = panel->pins->ops->check(panel->pins, error);
    if (!status)
        storage_probe(&panel->storage);
    check_spi(panel);
    end_turn(panel);
    return status;
}
