#include "commands/setup/save.h"

#include "cli/config_edit.h"
#include "cli/config_file.h"
#include "cli/settings.h"
#include "session/report.h"

#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>

bool save_is_practice(const struct settings *settings)
{
    return panel_is_virtual(&settings->panel) && !settings->config_is_named;
}

static int warn_of_line(void *context, enum setting id, const char *value, const char *where,
                        struct error *error)
{
    (void)error;
    const struct interview *interview = context;
    const struct buffer *answer = &interview->answers[id];
    if (answer->size && strcmp(buffer_text(answer), value) != 0)
        report("%s: this sets %s too, and beats what was saved: delete the line", where,
               setting_options[id].name);
    return 0;
}

/* Under sudo, the file of the user who will run lcd is not among those that were read. */
static void warn_of_users_file(const struct interview *interview)
{
    const char *name = getenv("SUDO_USER");
    const struct passwd *user = name ? getpwnam(name) : NULL;
    if (!user)
        return;
    struct buffer path = {0};
    buffer_print(&path, "%s/" USER_CONFIG, user->pw_dir);
    struct error ignored;
    config_read(buffer_text(&path), false, warn_of_line, (void *)interview, &ignored);
    buffer_free(&path);
}

int save_answers(const struct interview *interview, struct error *error)
{
    const struct settings *settings = interview->before;
    if (save_is_practice(settings)) {
        fputs("Nothing was saved, since the panel is virtual.\n", stderr);
        return 0;
    }
    if (config_edit(settings->config, interview->answers, error))
        return error->status;
    fprintf(stderr, "Saved in %s.\n", settings->config);
    for (int id = 0; id < SETTING_COUNT; id++) {
        char name[VARIABLE_SIZE];
        if (interview->answers[id].size && settings_variable(id, name))
            fprintf(stderr, "%s is set, and beats the file: unset it.\n", name);
    }
    warn_of_users_file(interview);
    return 0;
}

void save_print_next_step(const struct settings *settings)
{
    if (save_is_practice(settings)) {
        fputs("Once a real panel is wired: sudo lcd setup\n", stderr);
        return;
    }
    fputs("To show this machine's address and health, now and from every boot on:\n", stderr);
    if (strcmp(settings->config, SYSTEM_CONFIG) != 0)
        fprintf(stderr, "  sudo cp %s " SYSTEM_CONFIG "    # a service reads only that one\n",
                settings->config);
    fputs("  sudo systemctl enable --now lcd@status\n", stderr);
}
