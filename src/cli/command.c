#include "cli/command.h"

#include "base/suggest.h"

static bool is_known_as(const struct command *command, const char *typed)
{
    const char *suffix = strrchr(typed, '.');
    return word_index(command->known_as, suffix ? suffix : typed) >= 0;
}

const char *command_guess(const char *typed)
{
    struct suggestion suggestion = {.typed = typed};
    for (int i = 0; commands[i]; i++) {
        if (is_known_as(commands[i], typed))
            return commands[i]->name;
        suggestion_consider(&suggestion, commands[i]->name);
    }
    /* Further off, it is another word, as gauge is from page. */
    return suggestion.distance <= MAX(1, (int)strlen(typed) / 4) ? suggestion.best : NULL;
}

int command_find(const char *name, const struct command **command, struct error *error)
{
    for (int i = 0; commands[i]; i++) {
        if (strcmp(commands[i]->name, name) == 0) {
            *command = commands[i];
            return 0;
        }
    }
    const char *meant = command_guess(name);
    if (meant)
        return FAIL(error, EX_USAGE, "%s: unknown command; did you mean '%s'?", name, meant);
    return FAIL(error, EX_USAGE, "%s: unknown command; 'lcd --help' lists them", name);
}
