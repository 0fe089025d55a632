#include "commands/setup/interview.h"

#include "cli/ask.h"
#include "cli/script.h"
#include "cli/settings.h"
#include "wire/hookup.h"

#include <stdio.h>

void interview_answer(struct interview *interview, enum setting id, const char *value)
{
    buffer_truncate(&interview->answers[id], 0);
    buffer_add_text(&interview->answers[id], value);
}

void interview_answer_pins(struct interview *interview, const struct wiring *wiring)
{
    struct buffer *answer = &interview->answers[SETTING_PINS];
    buffer_truncate(answer, 0);
    wiring_print(wiring, ALL_PINS, answer);
    wiring_print_switches(wiring, answer);
    /* The answer is laid over the old settings, which must not show through. */
    const unsigned dropped = interview->before->panel.wiring.switches & ~wiring->switches;
    for (int i = 0; i < SWITCH_COUNT; i++)
        if (has_bit(dropped, i))
            buffer_print(answer, ",%s=none", switch_name(i));
}

void interview_free(struct interview *interview)
{
    if (interview->found.gpiochip)
        gpiochip_close(interview->found.gpiochip);
    for (int id = 0; id < SETTING_COUNT; id++)
        buffer_free(&interview->answers[id]);
    settings_free(&interview->settings);
}

int interview_load(struct interview *interview, struct error *error)
{
    struct setting_flags flags = interview->before->flags;
    for (int id = 0; id < SETTING_COUNT; id++) {
        if (interview->trial[id])
            flags.values[id] = interview->trial[id];
        else if (interview->answers[id].size)
            flags.values[id] = interview->answers[id].data;
    }
    settings_free(&interview->settings);
    return settings_load(&interview->settings, &flags, error);
}

int interview_show(struct interview *interview, const struct pattern *pattern, struct error *error)
{
    if (interview_load(interview, error))
        return error->status;
    struct session session;
    session_init(&session, &interview->settings);
    int status = script_run(&session, pattern->commands, error);
    if (!status && pattern->then)
        status =
            session_edit(&session, pattern->then, pattern->codes, sizeof pattern->codes, error);
    if (!status)
        status = session_show(&session, error);
    session_close(&session);
    return status;
}

int interview_run(struct interview *interview, const char *lines, struct error *error)
{
    return interview_show(interview, &(struct pattern){.commands = lines}, error);
}

int interview_confirm(const struct panel_settings *panel, bool *confirmed, struct error *error)
{
    struct buffer table = {0};
    hookup_print(&panel->wiring, !panel->gpiochip || panel_is_virtual(panel), &table);
    fprintf(stderr, "\n%s\n", buffer_text(&table));
    fputs("Some modules join PSB to VDD, and some to ground. Measure it before you tie it.\n",
          stderr);
    buffer_free(&table);
    return ask_yes("Is it wired so, and may lcd drive these pins?", "no", confirmed, error);
}
