#include "cli/complete.h"

#include "cli/arguments.h"
#include "cli/globals.h"

#include <stdio.h>

/* What the words before the cursor have said. */
struct line {
    struct call call;
    struct option_set set;
    const struct option_spec *pending; /* an option whose value comes next */
};

static void offer(const char *typed, const char *prefix, const char *word, const char *doc)
{
    struct buffer candidate = {0};
    buffer_print(&candidate, "%s%s", prefix, word);
    if (starts_with(buffer_text(&candidate), typed)) {
        if (doc)
            buffer_print(&candidate, "\t%s", doc);
        puts(buffer_text(&candidate));
    }
    buffer_free(&candidate);
}

static void offer_words(const char *typed, const char *prefix, const char *const *words)
{
    for (int i = 0; words && words[i]; i++)
        offer(typed, prefix, words[i], NULL);
}

struct offering {
    const char *typed;
    const char *prefix;
};

static void offer_listed(void *context, const char *word)
{
    const struct offering *offering = context;
    offer(offering->typed, offering->prefix, word, NULL);
}

static void offer_values(const char *typed, const char *prefix, const struct option_spec *spec)
{
    offer_words(typed, prefix, spec->hints);
    offer_words(typed, prefix, spec->choices);
    if (spec->list_hints)
        spec->list_hints(offer_listed, &(struct offering){.typed = typed, .prefix = prefix});
    if (spec->type->list)
        spec->type->list(offer_listed, &(struct offering){.typed = typed, .prefix = prefix});
    if (spec->type->is_file)
        puts(":files");
}

/* The option that "--name" or "--name=value" names in full, or NULL. */
static const struct option_spec *option_in(const struct option_set *set, const char *word)
{
    char name[OPTION_NAME_SIZE];
    option_name_in(word, name);
    const int index = option_find(set, name);
    return index < 0 ? NULL : set->entries[index].spec;
}

static void offer_options(const char *typed, const struct option_set *set)
{
    const struct option_spec *named = option_in(set, typed);
    if (named && strchr(typed, '=')) {
        char prefix[OPTION_NAME_SIZE + 3];
        snprintf(prefix, sizeof prefix, "--%s=", named->name);
        offer_values(typed, prefix, named);
    }
    for (int i = 0; i < set->count; i++)
        offer(typed, "--", set->entries[i].spec->name, set->entries[i].spec->doc);
}

static void offer_commands(const char *typed)
{
    for (int i = 0; commands[i]; i++)
        offer(typed, "", commands[i]->name, commands[i]->summary);
}

static void offer_argument(const char *typed, const struct call *call)
{
    struct argument_walk walk = arguments_start(call);
    for (int i = 0; i < call->arguments.count; i++)
        arguments_take(&walk, call->arguments.words[i]);
    const struct option_spec *spec = arguments_peek(&walk);
    if (!spec)
        return;
    const struct option_spec *special = NULL;
    if (spec->hints_after && call->arguments.count)
        special = spec->hints_after(call->arguments.words[call->arguments.count - 1]);
    offer_values(typed, "", special ? special : spec);
}

static bool is_option(const struct line *line, const char *word)
{
    return *word == '-' && !(line->call.command && arguments_end_options(&line->call));
}

static void take_option(struct line *line, const char *word)
{
    const struct option_spec *spec = option_in(&line->set, word);
    if (!spec)
        return;
    call_add_option(&line->call, spec, NULL);
    if (!spec->type->is_switch && !strchr(word, '='))
        line->pending = spec;
}

static void take_word(struct line *line, const char *word)
{
    struct error ignored;
    if (line->pending)
        line->pending = NULL;
    else if (is_option(line, word))
        take_option(line, word);
    else if (line->call.command)
        word_list_add(&line->call.arguments, word);
    else if (command_find(word, &line->call.command, &ignored) == 0)
        option_set_add(&line->set, line->call.command->options);
}

void complete_print(int count, char **words)
{
    struct line line = {0};
    option_set_add(&line.set, global_options);
    for (int i = 0; i < count - 1; i++)
        take_word(&line, words[i]);

    const char *typed = count ? words[count - 1] : "";
    if (line.pending)
        offer_values(typed, "", line.pending);
    else if (is_option(&line, typed))
        offer_options(typed, &line.set);
    else if (line.call.command)
        offer_argument(typed, &line.call);
    else
        offer_commands(typed);
    option_set_free(&line.set);
    call_free(&line.call);
}
