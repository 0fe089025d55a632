/* setup: shows patterns, asks what is seen, and writes lcd.conf. Its parts are in setup/. */
#include "cli/ask.h"
#include "cli/command.h"
#include "cli/types.h"
#include "commands/setup/bus.h"
#include "commands/setup/check.h"
#include "commands/setup/keys.h"
#include "commands/setup/pins.h"
#include "commands/setup/save.h"
#include "commands/setup/speed.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

struct options {
    bool check;
};

static const struct option_spec option_table[] = {
    {
        .name = "check",
        AS_SWITCH(struct options, check),
        .doc = "Try what is inferred of the chip, and print a report",
    },
    {0},
};

/* A look at the panel that decides a setting. */
struct look {
    struct pattern pattern;
    const char *question;
    const char *const *choices;
    enum setting setting;
    const char *const *values; /* one for each choice */
};

static const struct look height_look = {
    .pattern.commands = "clear\nprint 1 2 3 4",
    .question = "How many rows have a digit at their left end?",
    .choices = WORDS("4", "2"),
    .setting = SETTING_PANEL,
    .values = WORDS("128x64", "256x32"),
};

static const struct look width_look = {
    .pattern.commands = "clear\nprint abcdefghijklmnopqrstuvwxyz012345",
    .question = "Which is the last whole character of the top row?",
    .choices = WORDS("o", "p", "r", "t", "x", "5"),
    .setting = SETTING_PANEL,
    .values = WORDS("122x32", "128x32", "144x32", "160x32", "192x32", "256x32"),
};

static const struct look other_looks[] = {
    {
        .pattern.commands = "clear\nprint -e '1 \\xC4\\xE3\\xBA\\xC3' '2 \\xA7\\x41\\xA6\\x6E'",
        .question = "Which row reads 你好?",
        .choices = WORDS("1", "2", "neither"),
        .setting = SETTING_ROM,
        .values = WORDS("gb2312", "big5", "none"),
    },
    {
        .pattern.commands = "clear\nprint Letters",
        .question = "Are the letters dark, or light as on a blue panel?",
        .choices = WORDS("dark", "light"),
        .setting = SETTING_GLASS,
        .values = WORDS("positive", "negative"),
    },
    {
        .pattern.commands = "clear\nprint '' '   ABC'\n"
                            "draw line 8,4 8,28\ndraw line 8,4 2,12\ndraw line 8,4 14,12",
        .question = "As the panel is mounted, which way does the arrow point?",
        .choices = WORDS("up", "left", "down", "right"),
        .setting = SETTING_ROTATE,
        .values = WORDS("0", "90", "180", "270"),
    },
};

static int ask_look(struct interview *interview, const struct look *look, struct error *error)
{
    if (interview_show(interview, &look->pattern, error))
        return error->status;
    int choice;
    if (ask_choice(look->question, look->choices, NULL, &choice, error))
        return error->status;
    interview_answer(interview, look->setting, look->values[choice]);
    return 0;
}

static int find_looks(struct interview *interview, struct error *error)
{
    if (ask_look(interview, &height_look, error))
        return error->status;
    interview->trial[SETTING_PANEL] = NULL;
    const bool has_two_rows = buffer_ends_with(&interview->answers[SETTING_PANEL], "x32");
    if (has_two_rows && ask_look(interview, &width_look, error))
        return error->status;
    for (int i = 0; i < COUNT(other_looks); i++)
        if (ask_look(interview, &other_looks[i], error))
            return error->status;
    return 0;
}

/* What flags gave is part of the trial, and so is saved with the answers. */
static void keep_flags(struct interview *interview)
{
    const char *const *flags = interview->before->flags.values;
    if (flags[SETTING_CHIP] && !panel_is_virtual(&interview->before->panel))
        interview_answer(interview, SETTING_CHIP, flags[SETTING_CHIP]);
    if (flags[SETTING_SPI])
        interview_answer(interview, SETTING_SPI, flags[SETTING_SPI]);
    if (flags[SETTING_TIMING])
        interview_answer(interview, SETTING_TIMING, flags[SETTING_TIMING]);
}

static int configure(struct interview *interview, struct error *error)
{
    const char *path = interview->before->config;
    struct stat file;
    if (stat(path, &file) == 0 && !S_ISREG(file.st_mode))
        return FAIL(error, EX_CONFIG, "%s: not a file that settings can be saved in", path);
    if (find_gpiochip(interview, error))
        return error->status;
    if (panel_is_virtual(&interview->before->panel))
        fputs("The panel is virtual: 'lcd screenshot --watch' shows it.\n", stderr);
    if (save_is_practice(interview->before))
        fputs("So this is only practice, and saves nothing.\n", stderr);
    else
        fprintf(stderr, "This writes %s at its end. Ctrl-C leaves it as it is.\n", path);
    keep_flags(interview);
    interview->trial[SETTING_PANEL] = "128x64";
    if (find_wiring(interview, error) || find_looks(interview, error))
        return error->status;
    if (find_speed(interview, error) || find_keys(interview, error))
        return error->status;
    if (save_answers(interview, error))
        return error->status;
    interview->trial[SETTING_ROTATE] = NULL;
    if (interview_run(interview, "clear\nprint Ready", error))
        return error->status;
    save_print_next_step(interview->before);
    return 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (!isatty(STDIN_FILENO))
        return FAIL(
            error, EX_USAGE,
            "setup: needs a terminal to ask in; lcd.conf(5) tells how to write the file by hand");
    struct interview interview = {.before = session->settings, .trial[SETTING_ROTATE] = "0"};
    const int status =
        options->check ? check_chip(&interview, session, error) : configure(&interview, error);
    interview_free(&interview);
    return status;
}

const struct command setup_command = {
    .name = "setup",
    .known_as = WORDS("config", "configure"),
    .group = GROUP_CHECK,
    .summary = "Ask for the wiring, try the panel, and write lcd.conf",
    .example = "lcd setup",
    .options = option_table,
    .size = sizeof(struct options),
    .alone = true,
    .makes_config = true,
    .run = run,
};
