#include "cli/mistakes.h"

#include "cli/globals.h"
#include "cli/habits.h"

static bool table_has(const struct option_spec *table, const char *name)
{
    struct option_set set = {0};
    option_set_add(&set, table);
    const bool has = option_find(&set, name) >= 0;
    option_set_free(&set);
    return has;
}

/* Fails if other commands have that option. */
static int name_owners(const char *name, const struct command *command, struct error *error)
{
    struct buffer owners = {0};
    for (int i = 0; commands[i]; i++)
        if (table_has(commands[i]->options, name))
            buffer_print(&owners, "%s'%s'", owners.size ? ", " : "", commands[i]->name);
    if (!owners.size)
        return 0;
    error_set(error, EX_USAGE, "--%s: unknown option of '%s'; it is one of %s", name, command->name,
              buffer_text(&owners));
    buffer_free(&owners);
    return EX_USAGE;
}

static int explain_value(const struct option_spec *spec, const char *word, struct error *error)
{
    if (spec->type->is_switch)
        return FAIL(error, EX_USAGE, "--%s: takes no value", spec->name);
    struct buffer value = {0};
    option_print_value(spec, &value);
    error_set(error, EX_USAGE, "%s: needs a value: %s", word, buffer_text(&value));
    buffer_free(&value);
    return EX_USAGE;
}

int mistake_explain(struct call *call, const char *word, struct error *error)
{
    const struct option_set *set = &call->allowed;
    const struct command *command = call->command;
    char name[OPTION_NAME_SIZE];
    option_name_in(word, name);
    const int index = option_find(set, name);
    if (index >= 0 && starts_with(word, "--"))
        return explain_value(set->entries[index].spec, word, error);
    call->unknown = word;
    if (index < 0 && table_has(global_options, name))
        return FAIL(error, EX_USAGE, "--%s: holds for the whole batch; give it to 'lcd batch'",
                    name);
    const struct habit *habit = command ? habit_of_option(command->name, word) : NULL;
    if (habit && habit->command)
        return FAIL(error, EX_USAGE, "%s: unknown option of '%s'; here it is %s", word,
                    command->name, habit->meant[0]);
    if (command && index < 0 && name_owners(name, command, error))
        return error->status;
    const char *nearest = option_suggest(set, name);
    if (nearest)
        return FAIL(error, EX_USAGE, "%s: unknown option; did you mean --%s?", word, nearest);
    if (!command)
        return FAIL(error, EX_USAGE, "%s: unknown option; a command's own options follow its name",
                    word);
    return FAIL(error, EX_USAGE, "%s: unknown option; see 'lcd %s --help'", word, command->name);
}
