#include "cli/habits.h"

#include "base/util.h"
#include "base/word_list.h"
#include "cli/command.h"
#include "session/widgets.h"

static const struct habit command_habits[] = {
    {.typed = WORDS("text", "show"), .with_text = true, .meant = WORDS("print")},
    {.typed = WORDS("marquee", "scroll"), .with_text = true, .meant = WORDS("marquee", "1")},
    {.typed = WORDS("page"), .arguments = 1, .with_text = true, .meant = WORDS("page", "text")},
    {.typed = WORDS("icon"), .arguments = 1, .meant = WORDS("page", "icon")},
    {.typed = WORDS("title"), .arguments = 1, .meant = WORDS("page", "title")},
    {.typed = WORDS("big"), .arguments = 1, .meant = WORDS("page", "big")},
    {.typed = WORDS("value"), .arguments = 2, .meant = WORDS("page", "value")},
    {.typed = WORDS("bar", "progress", "gauge"), .arguments = 1, .meant = WORDS("page", "bar", "")},
    {.typed = WORDS("bar", "progress", "gauge"), .arguments = 2, .meant = WORDS("page", "bar")},
    {.typed = WORDS("dot", "pixel"), .meant = WORDS("draw", "dot")},
    {.typed = WORDS("line"), .meant = WORDS("draw", "line")},
    {.typed = WORDS("rect", "box"), .meant = WORDS("draw", "rect")},
    {.typed = WORDS("circle"), .meant = WORDS("draw", "circle")},
    {.typed = WORDS("on"), .meant = WORDS("display", "on")},
    {.typed = WORDS("off"), .meant = WORDS("display", "off")},
    {.typed = WORDS("flip"),
     .meant = WORDS("--rotate", "180", "testcard"),
     .drops_arguments = true},
    {.typed = WORDS("version"), .meant = WORDS("--version")},
    {
        .typed = WORDS("clear"),
        .arguments = 1,
        .advice = "'lcd clear' blanks all, and \"lcd text --fill 2 ''\" blanks row 2",
    },
    {.typed = WORDS("clock", "time"), .advice = "try: lcd page big \"$(date +%H:%M)\""},
    {
        .typed = WORDS("screensaver"),
        .advice = "the glass needs none, but run's --idle turns the backlight off between keys",
    },
    {
        .typed = WORDS("contrast"),
        .advice = "the chip has no such setting: turn the trimmer on the back of the module",
    },
    {
        .typed = WORDS("brightness", "dim"),
        .advice = "lcd cannot dim the backlight, but 'lcd backlight off' turns it off",
    },
    {
        .typed = WORDS("fonts", "font"),
        .advice = "'lcd print --size 24' chooses a font by itself, and --font names any other",
    },
    {
        .typed = WORDS("icons"),
        .advice = "'lcd page icon wifi' shows one, and a name that is wrong gets the nearest",
    },
    {
        .typed = WORDS("virtual"),
        .advice = "for a virtual panel: export LCD_CHIP=virtual; 'lcd screenshot' then shows it",
    },
};

static const struct habit option_habits[] = {
    {.command = "choose", .typed = WORDS("--default"), .meant = WORDS("--selected")},
    {.command = "adjust", .typed = WORDS("--default"), .meant = WORDS("--value")},
    {.command = "page", .typed = WORDS("--timeout", "--time"), .meant = WORDS("--wait")},
    {.command = "page", .typed = WORDS("--title"), .meant = WORDS("title")},
    {.typed = WORDS("--center", "--centre", "-c"), .meant = WORDS("--align", "center")},
    {.typed = WORDS("--left"), .meant = WORDS("--align", "left")},
    {.typed = WORDS("--right"), .meant = WORDS("--align", "right")},
    {.typed = WORDS("--middle"), .meant = WORDS("--valign", "middle")},
    {.typed = WORDS("--big", "--large"), .meant = WORDS("--size", "fit")},
    {.typed = WORDS("--small"), .meant = WORDS("--size", "8")},
    {.typed = WORDS("--bold"), .meant = WORDS("--font", "DejaVu Sans:bold")},
    {.typed = WORDS("--font-size", "--fontsize", "-s"), .meant = WORDS("--size")},
    {.typed = WORDS("--inverse", "--reverse"), .meant = WORDS("--invert")},
    {.typed = WORDS("--timeout", "--duration", "-t"), .meant = WORDS("--time")},
    {.typed = WORDS("--png"), .meant = WORDS("--format", "png")},
    {.typed = WORDS("--virtual"), .meant = WORDS("--chip", "virtual")},
    {.typed = WORDS("-v"), .meant = WORDS("--version")},
    {.typed = WORDS("-n")}, /* echo's, but a panel has no line ends to leave out */
    {.typed = WORDS("--color", "--colour"), .advice = "the panel has only one colour"},
    {.typed = WORDS("--scroll"), .advice = "'lcd marquee 1 TEXT' runs long text through a row"},
    {
        .typed = WORDS("--x", "--y", "-x", "-y"),
        .advice =
            "'lcd text 2,5 TEXT' writes at a row and column, 'lcd draw text 30,9 TEXT' at a dot",
    },
};

static bool is_text(const char *word)
{
    if (*word == '-' || widgets_have_word(word))
        return false;
    const char *command = strchr(word, '.') ? command_guess(word) : NULL;
    if (command && strcmp(command, "gdram-blit") == 0)
        return false;
    return strchr(word, ' ') || !strpbrk(word, "0123456789");
}

const struct habit *habit_of_command(const char *const *words, int count)
{
    for (int i = 0; i < COUNT(command_habits); i++) {
        const struct habit *habit = &command_habits[i];
        if (word_index(habit->typed, words[0]) < 0)
            continue;
        if (habit->arguments && (habit->arguments != count || *words[1] == '-'))
            continue;
        if (!habit->with_text || (count && is_text(words[1])))
            return habit;
    }
    return NULL;
}

const struct habit *habit_of_option(const char *command, const char *word)
{
    for (int i = 0; i < COUNT(option_habits); i++) {
        const struct habit *habit = &option_habits[i];
        const bool is_for_it = !habit->command || strcmp(habit->command, command) == 0;
        if (is_for_it && word_index(habit->typed, word) >= 0)
            return habit;
    }
    return NULL;
}
