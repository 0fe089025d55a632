#include "cli/complete.h"

#include "cli/call.h"
#include "cli/values.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static void offer(const char *typed, const char *prefix, const char *word, int size,
                  const char *doc)
{
    struct buffer candidate = {0};
    buffer_print(&candidate, "%s%.*s", prefix, size, word);
    if (strncmp(buffer_text(&candidate), typed, strlen(typed)) == 0)
        printf("%s%s%s\n", buffer_text(&candidate), doc ? "\t" : "", doc ? doc : "");
    buffer_free(&candidate);
}

static void offer_choices(const char *typed, const char *prefix, const char *choices)
{
    const char *choice;
    for (int size; (size = next_choice(&choices, &choice));)
        offer(typed, prefix, choice, size, NULL);
}

/* Capitals stand for a value, and anything else lists the choices. */
static void offer_values(const char *typed, const char *prefix, const char *values)
{
    if (!isupper((unsigned char)*values))
        offer_choices(typed, prefix, values);
    else if (strstr(values, "FILE") || strstr(values, "DIR"))
        puts(":files");
}

static void offer_option_values(const char *typed, const char *prefix,
                                const struct option_spec *spec)
{
    offer_choices(typed, prefix, spec->hints ? spec->hints : "");
    offer_values(typed, prefix, spec->value ? spec->value : "");
}

static void offer_options(const char *typed, const struct option_set *set)
{
    const size_t size = strcspn(typed, "=");
    const int assigned = typed[size] && size > 2 ? option_find(set, typed + 2, size - 2) : -1;
    for (int i = 0; i < set->count; i++) {
        const struct option_spec *spec = set->entries[i].spec;
        char prefix[32];
        snprintf(prefix, sizeof prefix, "--%s=", spec->name);
        if (i == assigned)
            offer_option_values(typed, prefix, spec);
        offer(typed, "--", spec->name, (int)strlen(spec->name), spec->doc);
    }
}

static void offer_arguments(const char *typed, const struct call *call)
{
    struct buffer values = {0};
    if (call->command)
        command_argument(call->command, call->count, &values);
    offer_values(typed, "", buffer_text(&values));
    buffer_free(&values);
    for (int i = 0; !call->command && commands[i]; i++)
        offer(typed, "", commands[i]->name, (int)strlen(commands[i]->name), commands[i]->summary);
}

static void complete_words(int count, char **words, struct option_set *set)
{
    struct call call = {0};
    const struct option_spec *pending = NULL;
    for (int i = 0; i < count - 1; i++) {
        if (pending) {
            pending = NULL;
        } else if (words[i][0] == '-') {
            const int at = words[i][1] ? option_find(set, words[i] + 2, strlen(words[i] + 2)) : -1;
            pending = at >= 0 && set->entries[at].spec->value ? set->entries[at].spec : NULL;
        } else if (call.command) {
            call.args = call.count++ ? call.args : &words[i];
            if (call.command->text_follows && call.command->text_follows(&call))
                return;
        } else if (command_find(words[i], &call.command, &(struct error){0}) == 0) {
            option_set_add(set, call.command->options);
        }
    }

    const char *typed = count ? words[count - 1] : "";
    if (pending)
        offer_option_values(typed, "", pending);
    else if (*typed == '-')
        offer_options(typed, set);
    else
        offer_arguments(typed, &call);
}

void complete_print(int count, char **words)
{
    struct option_set set = {0};
    globals_add(&set, GLOBAL_COUNT);
    complete_words(count, words, &set);
    option_set_free(&set);
}
