/* status: prints the settings and the modes, for scripts to read. */
#include "commands/status.h"

#include "cli/command.h"
#include "cli/globals.h"
#include "cli/types.h"

#include <stdio.h>

struct options {
    bool sources;
};

static const struct option_spec option_table[] = {
    {
        .name = "sources",
        AS_SWITCH(struct options, sources),
        .since = 4,
        .doc = "Print instead where each setting comes from",
    },
    {0},
};

static const char *on_off(bool on)
{
    return on ? "on" : "off";
}

static void print_setting(enum setting id, int index)
{
    printf("%s=%s\n", setting_options[id].name, setting_choice(id, index));
}

/* The numbers, from 1, of the flags that are set. */
static void print_list(const char *key, const bool *flags, int count)
{
    struct buffer list = {0};
    for (int i = 0; i < count; i++)
        if (flags[i])
            buffer_print(&list, "%s%d", list.size ? "," : "", i + 1);
    printf("%s=%s\n", key, list.size ? buffer_text(&list) : "none");
    buffer_free(&list);
}

static void print_wiring(const struct panel *panel)
{
    const struct panel_settings *settings = panel->settings;
    const struct wiring *wiring = &settings->wiring;
    struct buffer pins = {0};
    wiring_print(wiring, BUS_PINS | wiring_pins(wiring), &pins);
    wiring_print_switches(wiring, &pins);
    printf("chip=%s\n", panel->pins->name);
    if (*panel->pins->label)
        printf("label=%s\n", panel->pins->label);
    print_setting(SETTING_BUS, (int)wiring->bus);
    printf("pins=%s\n", buffer_text(&pins));
    if (wiring->bus == BUS_SPI)
        printf("spi=%s\n", wiring->spi);
    printf("panel=%dx%d\n", settings->geometry.glass.width, settings->geometry.glass.height);
    print_setting(SETTING_ROM, settings->rom);
    print_setting(SETTING_TIMING, (int)settings->profile);
    print_setting(SETTING_ROTATE, (int)settings->geometry.turn);
    printf("read-back=%s\n", on_off(wiring->read_back));
    buffer_free(&pins);
}

static void print_sources(const struct settings *settings)
{
    for (int id = 0; id < SETTING_COUNT; id++) {
        const char *source = settings->sources[id] ? settings->sources[id] : "default";
        if (id != SETTING_CONFIG)
            printf("%s=%s\n", setting_options[id].name, source);
    }
}

static const char *cursor_name(const struct modes *modes)
{
    if (modes->underline)
        return modes->blink ? "both" : "line";
    return modes->blink ? "blink" : "off";
}

static void print_modes(const struct state *state, const struct wiring *wiring)
{
    static const char *const trust_names[] = {
        [TRUST_KNOWN] = "ready",
        [TRUST_DOUBTFUL] = "interrupted",
        [TRUST_COLD] = "new",
        [TRUST_STALE] = "interrupted",
    };
    static const char *const power_names[] = {
        [POWER_AWAKE] = "awake",
        [POWER_SLEEP] = "sleep",
        [POWER_STANDBY] = "standby",
    };
    const struct scene *scene = &state->scene;
    const struct modes *modes = &scene->modes;
    printf("state=%s\n", trust_names[state->trust]);
    printf("power=%s\n", power_names[modes->power]);
    printf("display=%s\n", on_off(modes->display));
    printf("cursor=%s\n", cursor_name(modes));
    printf("cursor-address=0x%02X\n",
           CODE_DDRAM_ADDRESS + address_of_word(&scene->geometry, scene->cursor));
    printf("entry=%s\n", modes->leftward ? "left" : "right");
    printf("entry-shift=%s\n", on_off(modes->entry_shift));
    printf("shift=%d\n", modes->shift);
    printf("scroll=%d\n", modes->scroll);
    printf("scroll-hardware=%s\n", on_off(modes->scroll && !scene->rolls));
    print_list("reverse", scene->reversed_rows, MAX_ROWS);
    print_list("reverse-hardware", modes->reversed_lines, LINES);
    printf("backlight=%s\n",
           wiring->lines[PIN_BACKLIGHT] == NOT_WIRED ? "none" : on_off(scene->backlight));
}

int status_print(struct session *session, struct error *error)
{
    struct state state;
    struct chip chip;
    if (session_look(session, &state, &chip, error))
        return error->status;
    print_wiring(&session->panel);
    print_modes(&state, &session->settings->panel.wiring);
    print_setting(SETTING_AMBIGUOUS, session->settings->ambiguous);
    print_setting(SETTING_GLASS, session->settings->glass);
    printf("heal=%g\n", (double)session->settings->panel.heal / (double)SECOND);
    return 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (!options->sources)
        return status_print(session, error);
    print_sources(session->settings);
    return 0;
}

const struct command status_command = {
    .name = "status",
    .group = GROUP_CHECK,
    .summary = "Print the wiring and the modes",
    .example = "lcd status",
    .options = option_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
