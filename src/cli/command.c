#include "cli/command.h"

#include "cli/suggest.h"

int command_find(const char *name, const struct command **command, struct error *error)
{
    for (int i = 0; (*command = commands[i]); i++)
        if (strcmp(commands[i]->name, name) == 0)
            return 0;
    struct suggestion suggestion = {.typed = name};
    for (int i = 0; commands[i]; i++)
        suggestion_consider(&suggestion, commands[i]->name);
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
