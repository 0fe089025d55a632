#include "cli/settings.h"

#include "cli/config_file.h"
#include "cli/globals.h"
#include "session/report.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Where a value comes from, weakest first. */
enum origin { ORIGIN_SYSTEM, ORIGIN_USER, ORIGIN_ENVIRONMENT, ORIGIN_FLAG };

/* Pins can be understood only once the bus is known. */
struct pin_list {
    const char *text;
    const char *where;
    enum origin origin;
};

struct loader {
    struct settings *settings;
    enum origin origin;
    struct buffer pin_lists;
};

static char *keep(struct settings *settings, const char *text)
{
    struct buffer copy = {0};
    buffer_add_text(&copy, text);
    buffer_add(&settings->copies, &copy.data, sizeof copy.data);
    return copy.data;
}

static void note_source(struct settings *settings, enum setting id, const char *where)
{
    settings->sources[id] = defuse(keep(settings, where));
}

/* Without a text, the setting gets its default. */
static int set_value(struct settings *settings, enum setting id, const char *text, const char *what,
                     struct error *error)
{
    const struct option_spec *spec = &setting_options[id];
    const struct given_value value = {.spec = spec, .what = what, .text = text};
    return option_read(&value, (char *)settings + spec->field, error);
}

/* A bad flag is a matter of usage, and anything else one of configuration. */
static int blame(enum origin origin, struct error *error)
{
    error->status = origin == ORIGIN_FLAG ? EX_USAGE : EX_CONFIG;
    return error->status;
}

/* `value` lasts as long as the settings do. */
static int take(struct loader *loader, enum setting id, const char *value, const char *what,
                struct error *error)
{
    /* Most likely a script's unset variable, which must not stand for the default pins. */
    if (!*value) {
        error_set(error, EX_USAGE, "%s: the value is empty", what);
        return blame(loader->origin, error);
    }
    if (id == SETTING_PINS) {
        const struct pin_list list = {
            .text = value,
            .where = keep(loader->settings, what),
            .origin = loader->origin,
        };
        buffer_add(&loader->pin_lists, &list, sizeof list);
    } else if (set_value(loader->settings, id, value, what, error)) {
        return blame(loader->origin, error);
    }
    return 0;
}

static int take_from_file(void *context, enum setting id, const char *value, const char *where,
                          struct error *error)
{
    struct loader *loader = context;
    note_source(loader->settings, id, where);
    struct buffer what = {0};
    buffer_print(&what, "%s: %s", where, setting_options[id].name);
    const int status = take(loader, id, keep(loader->settings, value), buffer_text(&what), error);
    buffer_free(&what);
    return status;
}

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static int read_user_file(struct loader *loader, struct error *error)
{
    const char *base = variable("XDG_CONFIG_HOME");
    const char *home = variable("HOME");
    struct buffer path = {0};
    if (base)
        buffer_print(&path, "%s/lcd/lcd.conf", base);
    else if (home)
        buffer_print(&path, "%s/" USER_CONFIG, home);
    else
        return 0;
    /* Root sets the panel up for everyone, unless it has a file of its own. */
    if (geteuid() != 0 || access(path.data, F_OK) == 0)
        loader->settings->config = keep(loader->settings, path.data);
    loader->origin = ORIGIN_USER;
    const int status = config_read(path.data, false, take_from_file, loader, error);
    buffer_free(&path);
    return status;
}

static int read_files(struct loader *loader, struct error *error)
{
    struct settings *settings = loader->settings;
    const char *flag = settings->flags.values[SETTING_CONFIG];
    const char *named = flag ? flag : variable("LCD_CONFIG");
    const bool required = named && !settings->flags.config_may_lack;
    settings->config = named ? named : SYSTEM_CONFIG;
    settings->config_is_named = named != NULL;
    if (config_read(settings->config, required, take_from_file, loader, error))
        return error->status;
    return named ? 0 : read_user_file(loader, error);
}

const char *settings_variable(enum setting id, char name[VARIABLE_SIZE])
{
    char *out = stpcpy(name, "LCD_");
    for (const char *c = setting_options[id].name; *c; c++, out++) {
        *out = (char)toupper((unsigned char)*c);
        if (*out == '-')
            *out = '_';
    }
    *out = '\0';
    return variable(name);
}

static int take_from_process(struct loader *loader, enum setting id, struct error *error)
{
    const char *flag = loader->settings->flags.values[id];
    char name[VARIABLE_SIZE];
    const char *value = settings_variable(id, name);
    /* A variable that a flag overrules is not even checked. */
    if (value && (!flag || id == SETTING_PINS)) {
        loader->origin = ORIGIN_ENVIRONMENT;
        note_source(loader->settings, id, name);
        if (take(loader, id, value, name, error))
            return error->status;
    }
    if (!flag)
        return 0;
    loader->origin = ORIGIN_FLAG;
    snprintf(name, sizeof name, "--%s", setting_options[id].name);
    note_source(loader->settings, id, name);
    return take(loader, id, flag, name, error);
}

/* Each list is laid over the weaker ones. So `--pins backlight=18` keeps the configured bus pins,
 * rather than driving the default ones, which may be wired to something else. */
static int lay_pins(struct loader *loader, struct error *error)
{
    struct wiring *wiring = &loader->settings->panel.wiring;
    wiring_use_defaults(wiring);
    const struct pin_list *lists = loader->pin_lists.data;
    const size_t count = BUFFER_COUNT(&loader->pin_lists, struct pin_list);
    for (size_t i = 0; i < count; i++) {
        const bool overruled = lists[i].origin < lists[count - 1].origin;
        int status = wiring_parse(wiring, lists[i].text, overruled, error);
        if (!status && i == count - 1)
            status = wiring_check(wiring, error);
        if (status) {
            error_locate(error, "%s", lists[i].where);
            return blame(lists[i].origin, error);
        }
    }
    const bool can_read = bus_data_lines(wiring->bus) > 1 && wiring->lines[PIN_RW] != NOT_WIRED;
    if (wiring->read_back && !can_read)
        return FAIL(error, EX_USAGE, "--read-back: needs a parallel bus with a line on rw");
    return 0;
}

struct setting_flags settings_flags(const struct call *call)
{
    struct setting_flags flags = {.config_may_lack = call->command->makes_config};
    for (int id = 0; id < SETTING_COUNT; id++)
        flags.values[id] = call_value(call, setting_options[id].name);
    return flags;
}

static int take_all_origins(struct loader *loader, struct error *error)
{
    for (int id = 0; id < SETTING_COUNT; id++)
        if (set_value(loader->settings, id, NULL, "the default", error))
            return error->status;
    if (read_files(loader, error))
        return error->status;
    for (int id = 0; id < SETTING_COUNT; id++)
        if (id != SETTING_CONFIG && take_from_process(loader, id, error))
            return error->status;
    return lay_pins(loader, error);
}

int settings_load(struct settings *settings, const struct setting_flags *flags, struct error *error)
{
    *settings = (struct settings){.flags = *flags};
    struct loader loader = {.settings = settings, .origin = ORIGIN_SYSTEM};
    const int status = take_all_origins(&loader, error);
    buffer_free(&loader.pin_lists);
    if (status)
        return status;
    struct geometry *geometry = &settings->panel.geometry;
    *geometry = geometry_make(geometry->glass, geometry->turn);
    return 0;
}

/* The flag was laid over the variable, and takes its place. So all pins are named. */
static void print_all_pins(const struct wiring *wiring, struct buffer *out)
{
    wiring_print(wiring, ALL_PINS, out);
    wiring_print_switches(wiring, out);
    for (int i = 0; i < SWITCH_COUNT; i++)
        if (!has_bit(wiring->switches, i))
            buffer_print(out, ",%s=none", switch_name(i));
}

/* The program may change its folder. */
static void print_absolute(const char *path, struct buffer *out)
{
    char *folder = *path == '/' || strcmp(path, "-") == 0 ? NULL : getcwd(NULL, 0);
    if (folder)
        buffer_print(out, "%s/", folder);
    buffer_add_text(out, path);
    free(folder);
}

void settings_export(const struct settings *settings)
{
    for (int id = 0; id < SETTING_COUNT; id++) {
        const char *flag = settings->flags.values[id];
        if (!flag)
            continue;
        char name[VARIABLE_SIZE];
        const bool has_variable = settings_variable(id, name);
        const char *colon = strchr(flag, ':');
        struct buffer value = {0};
        if (id == SETTING_PINS && has_variable) {
            print_all_pins(&settings->panel.wiring, &value);
        } else if (id == SETTING_CHIP && panel_is_virtual(&settings->panel) && colon) {
            buffer_add(&value, flag, (size_t)(colon + 1 - flag));
            print_absolute(colon + 1, &value);
        } else if (setting_options[id].type->is_file) {
            print_absolute(flag, &value);
        } else {
            buffer_add_text(&value, flag);
        }
        setenv(name, buffer_text(&value), true);
        buffer_free(&value);
    }
}

void settings_free(struct settings *settings)
{
    char **copies = settings->copies.data;
    for (size_t i = 0; i < BUFFER_COUNT(&settings->copies, char *); i++)
        free(copies[i]);
    buffer_free(&settings->copies);
}
