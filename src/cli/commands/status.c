/* status. */
#include "cli/commands/commands.h"

#include "cli/values.h"

static const char *on_off(bool on)
{
    return on ? "on" : "off";
}

static void print_choice(const char *key, const char *choices, int index)
{
    char name[CHOICE_SIZE];
    printf("%s=%s\n", key, choice_name(choices, index, name));
}

static void print_setting(enum option_id id, int index)
{
    print_choice(option_specs[id].name, option_specs[id].value, index);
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
    print_setting(OPT_BUS, (int)wiring->bus);
    printf("pins=%s\n", buffer_text(&pins));
    if (wiring->bus == BUS_SPI)
        printf("spi=%s\n", wiring->spi);
    printf("panel=%dx%d\n", settings->geometry.size.width, settings->geometry.size.height);
    print_setting(OPT_ROM, settings->rom);
    print_setting(OPT_TIMING, (int)settings->profile);
    print_setting(OPT_ROTATE, settings->geometry.rotated);
    printf("read-back=%s\n", on_off(wiring->read_back));
    buffer_free(&pins);
}

static void print_modes(const struct memory *memory, const struct wiring *wiring)
{
    const struct scene *scene = &memory->scene;
    const struct modes *modes = &scene->modes;
    print_choice("state", "ready|interrupted|new", memory->trust);
    print_choice("power", "awake|sleep|standby", modes->power);
    printf("display=%s\n", on_off(modes->display));
    print_choice("cursor", "off|line|blink|both", modes->underline + 2 * modes->blink);
    printf("cursor-address=0x%02X\n", CODE_DDRAM_ADDRESS + scene->cursor);
    printf("entry=%s\nentry-shift=%s\n", modes->leftward ? "left" : "right",
           on_off(modes->entry_shift));
    printf("shift=%d\nscroll=%d\n", modes->shift, modes->scroll);
    printf("scroll-hardware=%s\n", on_off(modes->scroll && !scene->rolls));
    print_list("reverse", scene->reversed_rows, MAX_ROWS);
    print_list("reverse-hardware", modes->reversed_lines, LINES);
    printf("backlight=%s\n",
           wiring->lines[PIN_BACKLIGHT] == NOT_WIRED ? "none" : on_off(scene->backlight));
}

int run_status(struct session *session, const struct call *call, struct error *error)
{
    (void)call;
    struct memory memory;
    struct chip chip;
    if (session_look(session, &memory, &chip, error))
        return error->status;
    print_wiring(&session->panel);
    print_modes(&memory, &session->settings->panel.wiring);
    return 0;
}
