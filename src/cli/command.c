#include "cli/command.h"

#include "cli/suggest.h"
#include "cli/values.h"

static bool is_known_as(const struct command *command, const char *typed)
{
    const char *word = strchr(typed, '.') ? strrchr(typed, '.') : typed;
    return command->known_as &&
           parse_choice("", word, command->known_as, &(int){0}, &(struct error){0}) == 0;
}

int command_find(const char *name, const struct command **command, struct error *error)
{
    for (int i = 0; (*command = commands[i]); i++)
        if (strcmp(commands[i]->name, name) == 0)
            return 0;
    struct suggestion suggestion = {.typed = name};
    for (int i = 0; commands[i]; i++)
        suggestion_consider(&suggestion, commands[i]->name);
    for (int i = 0; commands[i]; i++)
        if (is_known_as(commands[i], name))
            suggestion.best = commands[i]->name;
    if (suggestion.best)
        return FAIL(error, EX_USAGE, "%s: unknown command; did you mean '%s'?", name,
                    suggestion.best);
    return FAIL(error, EX_USAGE, "%s: unknown command; 'lcd --help' lists them", name);
}

void command_argument(const struct command *command, int index, struct buffer *word)
{
    const char *at = command->args;
    for (; index > 0 && strchr(at, ' '); index--)
        at = strchr(at, ' ') + 1;
    if (index > 0 && !strstr(at, "..."))
        return;
    at += *at == '[';
    buffer_add(word, at, strcspn(at, " ]."));
}
