/* status: prints the settings and the modes, for scripts to read. */
#include "cli/values.h"
#include "session/session.h"

static const char *on_off(bool on)
{
    return on ? "on" : "off";
}

static void print_choice(const char *key, const char *choices, int index)
{
    char name[CHOICE_SIZE];
    printf("%s=%s\n", key, choice_name(choices, index, name));
}

static void print_setting(enum global id, int index)
{
    print_choice(globals[id].name, globals[id].value, index);
}

/* The numbers, from 1, of the flags that are set. */
static void print_list(const char *key, const bool *flags, int count)
{
    int printed = 0;
    printf("%s=", key);
    for (int i = 0; i < count; i++)
        if (flags[i])
            printf("%s%d", printed++ ? "," : "", i + 1);
    puts(printed ? "" : "none");
}

static void print_wiring(const struct panel *panel)
{
    const struct panel_settings *settings = panel->settings;
    const struct wiring *wiring = &settings->wiring;
    struct buffer pins = {0};
    wiring_print(wiring, (PIN_BIT(PIN_RST) - 1) | wiring_pins(wiring), &pins);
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

static void print_modes(const struct state *state, const struct wiring *wiring)
{
    const struct scene *scene = &state->scene;
    const struct modes *modes = &scene->modes;
    print_choice("state", "ready|interrupted|new|interrupted", state->trust);
    print_choice("power", "awake|sleep|standby", modes->power);
    printf("display=%s\n", on_off(modes->display));
    print_choice("cursor", "off|line|blink|both", modes->underline + 2 * modes->blink);
    printf("cursor-address=0x%02X\n",
           CODE_DDRAM_ADDRESS + address_of_word(&scene->geometry, scene->cursor));
    printf("entry=%s\nentry-shift=%s\n", modes->leftward ? "left" : "right",
           on_off(modes->entry_shift));
    printf("shift=%d\nscroll=%d\n", modes->shift, modes->scroll);
    printf("scroll-hardware=%s\n", on_off(modes->scroll && !scene->rolls));
    print_list("reverse", scene->reversed_rows, MAX_ROWS);
    print_list("reverse-hardware", modes->reversed_lines, LINES);
    printf("backlight=%s\n",
           wiring->lines[PIN_BACKLIGHT] == NOT_WIRED ? "none" : on_off(scene->backlight));
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    struct state state;
    struct chip chip;
    if (session_look(session, &state, &chip, error))
        return error->status;
    print_wiring(&session->panel);
    print_modes(&state, &session->settings->panel.wiring);
    print_setting(SETTING_AMBIGUOUS, session->settings->ambiguous);
    print_setting(SETTING_GLASS, session->settings->negative);
    printf("heal=%g\n", (double)session->settings->panel.heal / (double)SECOND);
    return 0;
}

const struct command status_command = {
    .name = "status",
    .group = GROUP_CHECK,
    .args = "",
    .summary = "Print the wiring and the modes",
    .example = "lcd status",
    .alone = true,
    .run = run,
};
