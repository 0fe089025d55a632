#include "cli/settings.h"

#include "cli/config_file.h"
#include "cli/values.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_SECONDS = 86400 };

/* Where a value comes from, weakest first. */
enum layer { LAYER_SYSTEM, LAYER_USER, LAYER_ENVIRONMENT, LAYER_FLAG };

/* Pins can be understood only once the bus is known. */
struct pin_list {
    const char *text, *where;
    enum layer layer;
};

struct loader {
    struct settings *settings;
    enum layer layer;
    struct buffer pin_lists;
};

static const char *keep(struct settings *settings, const char *text)
{
    struct buffer copy = {0};
    buffer_print(&copy, "%s", text);
    buffer_add(&settings->strings, &copy.data, sizeof copy.data);
    return copy.data;
}

static int set_choice(struct settings *settings, enum global id, const char *what,
                      const char *value, struct error *error)
{
    struct panel_settings *panel = &settings->panel;
    int index;
    if (parse_choice(what, value, globals[id].value, &index, error))
        return error->status;
    if (id == SETTING_BUS)
        panel->wiring.bus = index;
    else if (id == SETTING_ROM)
        panel->rom = index;
    else if (id == SETTING_TIMING)
        panel->profile = index;
    else if (id == SETTING_ROTATE)
        panel->geometry.turn = index;
    else if (id == SETTING_AMBIGUOUS)
        settings->ambiguous = index;
    else if (id == SETTING_GLASS)
        settings->negative = index;
    return id == SETTING_PANEL ? parse_size(value, &panel->geometry.glass, error) : 0;
}

static int set_value(struct settings *settings, enum global id, const char *what, const char *value,
                     struct error *error)
{
    struct panel_settings *panel = &settings->panel;
    const char **const names[SETTING_COUNT] = {
        [SETTING_CHIP] = &panel->gpiochip,      [SETTING_SPI] = &panel->wiring.spi,
        [SETTING_TRACE] = &panel->trace,        [SETTING_STATE_DIR] = &panel->state_dir,
        [SETTING_UNIFONT] = &settings->unifont,
    };
    if (names[id]) {
        *names[id] = keep(settings, value);
        return 0;
    }
    if (id == SETTING_READ_BACK || id == SETTING_DRY_RUN)
        return parse_switch(
            what, value, id == SETTING_DRY_RUN ? &panel->dry_run : &panel->wiring.read_back, error);
    if (id != SETTING_LOCK_TIMEOUT && id != SETTING_HEAL)
        return set_choice(settings, id, what, value, error);
    double seconds;
    if (parse_real(what, value, 0, MAX_SECONDS, &seconds, error))
        return error->status;
    *(id == SETTING_HEAL ? &panel->heal : &panel->lock_timeout) =
        (int64_t)(seconds * (double)SECOND);
    return 0;
}

/* A bad flag is a matter of usage, and anything else one of configuration. */
static int blame(enum layer layer, struct error *error)
{
    return error->status = layer == LAYER_FLAG ? EX_USAGE : EX_CONFIG;
}

static int take(struct loader *loader, enum global id, const char *value, const char *what,
                struct error *error)
{
    struct settings *settings = loader->settings;
    /* Most likely a script's unset variable, which must not stand for the default pins. */
    if (!*value) {
        error_set(error, EX_USAGE, "%s: the value is empty", what);
        return blame(loader->layer, error);
    }
    if (id != SETTING_PINS)
        return set_value(settings, id, what, value, error) ? blame(loader->layer, error) : 0;
    const struct pin_list list = {
        .text = keep(settings, value), .where = keep(settings, what), .layer = loader->layer};
    buffer_add(&loader->pin_lists, &list, sizeof list);
    return 0;
}

static int take_from_file(void *context, enum global id, const char *value, const char *where,
                          struct error *error)
{
    struct buffer what = {0};
    buffer_print(&what, "%s: %s", where, globals[id].name);
    const int status = take(context, id, value, buffer_text(&what), error);
    buffer_free(&what);
    return status;
}

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static int read_files(struct loader *loader, const struct call *call, struct error *error)
{
    struct settings *settings = loader->settings;
    const char *flag = call_option(call, &globals[SETTING_CONFIG]);
    const char *named = flag ? flag : variable("LCD_CONFIG");
    const bool required = named && !(call->command && call->command->makes_config);
    settings->config = named ? named : "/etc/lcd.conf";
    if (config_read(settings->config, required, take_from_file, loader, error))
        return error->status;
    const char *base = variable("XDG_CONFIG_HOME");
    const char *home = variable("HOME");
    if (named || (!base && !home))
        return 0;
    loader->layer = LAYER_USER;
    struct buffer path = {0};
    buffer_print(&path, base ? "%s/lcd/lcd.conf" : "%s/.config/lcd/lcd.conf", base ? base : home);
    if (geteuid() != 0 || access(path.data, F_OK) == 0)
        settings->config = keep(settings, path.data);
    const int status = config_read(path.data, false, take_from_file, loader, error);
    buffer_free(&path);
    return status;
}

const char *settings_variable(enum global id, char name[VARIABLE_SIZE])
{
    snprintf(name, VARIABLE_SIZE, "LCD_%s", globals[id].name);
    for (char *c = name; *c; c++)
        *c = (char)(*c == '-' ? '_' : toupper((unsigned char)*c));
    return variable(name);
}

static int take_from_process(struct loader *loader, const struct call *call, enum global id,
                             struct error *error)
{
    const char *flag = call_option(call, &globals[id]);
    char name[VARIABLE_SIZE];
    const char *value = settings_variable(id, name);
    loader->layer = LAYER_ENVIRONMENT;
    if (value && (!flag || id == SETTING_PINS) && take(loader, id, value, name, error))
        return error->status;
    loader->layer = LAYER_FLAG;
    snprintf(name, sizeof name, "--%s", globals[id].name);
    return flag ? take(loader, id, flag, name, error) : 0;
}

/* Each list is laid over the weaker ones. So `--pins backlight=18` keeps the configured bus pins,
 * rather than driving the default ones, which may be wired to something else. */
static int lay_pins(struct loader *loader, struct error *error)
{
    struct wiring *wiring = &loader->settings->panel.wiring;
    wiring_use_defaults(wiring);
    const struct pin_list *lists = loader->pin_lists.data;
    const size_t count = loader->pin_lists.size / sizeof *lists;
    for (size_t i = 0; i < count; i++) {
        const bool overruled = lists[i].layer < lists[count - 1].layer;
        if (wiring_parse(wiring, lists[i].text, overruled, error) ||
            (i == count - 1 && wiring_check(wiring, error))) {
            error_locate(error, "%s", lists[i].where);
            return blame(lists[i].layer, error);
        }
    }
    const bool can_read = bus_data_lines(wiring->bus) > 1 && wiring->lines[PIN_RW] != NOT_WIRED;
    if (wiring->read_back && !can_read)
        return FAIL(error, EX_USAGE, "--read-back: needs a parallel bus with a line on rw");
    return 0;
}

int settings_load(struct settings *settings, const struct call *call, struct error *error)
{
    *settings = (struct settings){
        .panel = {.wiring.spi = "/dev/spidev0.0",
                  .geometry.glass = {128, 64},
                  .lock_timeout = 30 * SECOND,
                  .heal = 30 * SECOND},
        .unifont = "/usr/share/unifont/unifont.hex",
    };
    struct loader loader = {.settings = settings, .layer = LAYER_SYSTEM, .pin_lists = {0}};
    int status = read_files(&loader, call, error);
    for (int id = 0; id < SETTING_COUNT && !status; id++)
        if (id != SETTING_CONFIG)
            status = take_from_process(&loader, call, id, error);
    if (!status)
        status = lay_pins(&loader, error);
    struct geometry *geometry = &settings->panel.geometry;
    *geometry = geometry_make(geometry->glass, geometry->turn);
    buffer_free(&loader.pin_lists);
    return status;
}

void settings_free(struct settings *settings)
{
    char **strings = settings->strings.data;
    for (size_t i = 0; i < settings->strings.size / sizeof *strings; i++)
        free(strings[i]);
    buffer_free(&settings->strings);
}
