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

static void offer_options(const char *typed, uint64_t set)
{
    const size_t size = strcspn(typed, "=");
    const int assigned = typed[size] && size > 2 ? option_find(set, typed + 2, size - 2) : -1;
    if (assigned >= 0) {
        char prefix[32];
        snprintf(prefix, sizeof prefix, "--%s=", option_specs[assigned].name);
        offer_option_values(typed, prefix, &option_specs[assigned]);
    }
    for (int id = 0; id < OPTION_COUNT; id++)
        if (set & OPTION(id))
            offer(typed, "--", option_specs[id].name, (int)strlen(option_specs[id].name),
                  option_specs[id].doc);
}

void complete_print(int count, char **words)
{
    struct call call = {0};
    uint64_t set = GLOBAL_OPTIONS;
    const struct option_spec *pending = NULL;
    for (int i = 0; i < count - 1; i++) {
        if (pending) {
            pending = NULL;
        } else if (words[i][0] == '-') {
            const int id = words[i][1] ? option_find(set, words[i] + 2, strlen(words[i] + 2)) : -1;
            pending = id >= 0 && option_specs[id].value ? &option_specs[id] : NULL;
        } else if (call.command) {
            call.args = call.count++ ? call.args : &words[i];
            if (call.command->text_follows && call.command->text_follows(&call))
                return;
        } else if (command_find(words[i], &call.command, &(struct error){0}) == 0) {
            set |= call.command->options;
        }
    }

    const char *typed = count ? words[count - 1] : "";
    if (pending) {
        offer_option_values(typed, "", pending);
    } else if (*typed == '-') {
        offer_options(typed, set);
    } else if (call.command) {
        struct buffer values = {0};
        command_argument(call.command, call.count, &values);
        offer_values(typed, "", buffer_text(&values));
        buffer_free(&values);
    } else {
        for (const struct command *command = commands; command->name; command++)
            offer(typed, "", command->name, (int)strlen(command->name), command->summary);
    }
}
