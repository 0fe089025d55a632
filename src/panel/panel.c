#include "panel/panel.h"

#include "panel/recall.h"
#include "panel/send.h"
#include "pins/virtual.h"
#include "st7920/compose.h"
#include "state/lock.h"

#include <string.h>

#define VIRTUAL "virtual"

static int find_virtual_file(struct panel *panel, const char **file, struct error *error)
{
    const char *chip = panel->settings->chip;
    if (!chip || strncasecmp(chip, VIRTUAL, strlen(VIRTUAL)) != 0)
        return 0;
    const char *rest = chip + strlen(VIRTUAL);
    if (strcmp(rest, ":") == 0)
        return FAIL(error, EX_USAGE, "%s: a file must follow the colon", chip);
    if (*rest == ':')
        buffer_print(&panel->path, "%s", rest + 1);
    else if (!*rest && recall_default_virtual(panel, error))
        return error->status;
    *file = panel->path.data;
    return 0;
}

int panel_open(struct panel *panel, const struct panel_settings *settings, bool writing,
               struct error *error)
{
    *panel = (struct panel){settings, writing && !settings->dry_run, .pins = NULL};
    struct pins_request request = {settings->wiring, settings->profile, settings->chip,
                                   .trace = settings->trace, .writing = panel->writing};
    int status = find_virtual_file(panel, &request.virtual_file, error);
    if (!status)
        status = pins_open(&panel->pins, &request, error);
    if (status == EX_UNAVAILABLE && writing && settings->dry_run && !settings->chip) {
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
}

static bool has_device(const struct panel *panel)
{
    return panel->pins && panel->pins->fd >= 0;
}

static int begin_turn(struct panel *panel, struct memory *memory, struct error *error)
{
    const struct pins *pins = panel->pins;
    const int status = has_device(panel) ? lock_take(pins->fd, pins->file ? pins->file : pins->name,
                                                     panel->settings->lock_timeout, error)
                                         : 0;
    if (!status)
        recall_begin(panel, memory);
    return status;
}

static void end_turn(struct panel *panel)
{
    recall_end(panel);
    if (has_device(panel))
        lock_release(panel->pins->fd);
}

static void make_plan(const struct panel *panel, const struct memory *memory,
                      const struct edit *edits, size_t count, struct plan *plan)
{
    const struct panel_settings *settings = panel->settings;
    const struct link link = {bus_data_lines(settings->wiring.bus),
                              settings->wiring.lines[PIN_RST] != NOT_WIRED,
                              timing_get(settings->profile)};
    buffer_free(&plan->ops);
    *plan = (struct plan){settings->geometry, link, *memory, .ops = {0}};
    for (size_t i = 0; i < count; i++)
        edits[i].apply(plan, edits[i].data);
    plan_finish(plan);
}

/* What must be on record while the plan is sent: the new scene, and a chip not to be trusted. */
static struct memory intent_of(const struct memory *before, const struct plan *plan)
{
    return (struct memory){plan->memory.scene, before->chip,
                           plan->cold_start ? TRUST_COLD : TRUST_DOUBTFUL, .by_hand = false};
}

static int carry_out(struct panel *panel, struct memory *before, const struct edit *edits,
                     size_t count, struct plan *plan, struct error *error)
{
    if (!plan_length(plan) && !plan->needs_pins && recall_save(panel, &plan->memory))
        return 0;
    if (panel->pins->ops->check(panel->pins, error))
        return error->status;
    struct memory intent = intent_of(before, plan);
    if (!recall_save(panel, &intent) && before->trust == TRUST_KNOWN) {
        /* Commands before this one could not record their changes either. */
        before->trust = TRUST_DOUBTFUL;
        before->by_hand = false;
        make_plan(panel, before, edits, count, plan);
    }
    return send_plan(panel, plan, before, &intent, error);
}

int panel_update(struct panel *panel, const struct edit *edits, size_t count, struct buffer *ops,
                 struct error *error)
{
    struct memory before;
    if (begin_turn(panel, &before, error))
        return error->status;
    struct plan plan = {0};
    make_plan(panel, &before, edits, count, &plan);
    const int status = panel->writing ? carry_out(panel, &before, edits, count, &plan, error) : 0;
    panel->unstored |= !panel->writing;
    if (panel->unstored)
        panel->last = plan.memory;
    end_turn(panel);
    *ops = plan.ops;
    return status;
}

int panel_look(struct panel *panel, struct memory *memory, struct chip *chip, struct error *error)
{
    if (begin_turn(panel, memory, error))
        return error->status;
    int status = 0;
    if (panel->pins->file) {
        status = panel->pins->ops->check(panel->pins, error);
        virtual_read(panel->pins->fd, chip);
    } else if (memory->trust == TRUST_KNOWN) {
        *chip = memory->chip;
    } else {
        compose(&memory->scene, &panel->settings->geometry, chip);
    }
    end_turn(panel);
    return status;
}

int panel_check(struct panel *panel, struct error *error)
{
    struct memory memory;
    if (begin_turn(panel, &memory, error))
        return error->status;
    const int status = panel->pins->ops->check(panel->pins, error);
    if (!status)
        recall_probe(panel);
    end_turn(panel);
    return status;
}
