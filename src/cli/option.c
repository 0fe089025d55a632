#include "cli/option.h"

#include "cli/suggest.h"

#include <limits.h>

/* NOLINTNEXTLINE(misc-no-recursion): groups nest only as deep as they are declared */
static void add_all(struct option_set *set, const struct option_spec *const *options, int since)
{
    for (; options && *options; options++) {
        const struct option_entry entry = {.spec = *options,
                                           .since = MAX(since, (*options)->since)};
        if (entry.spec->members)
            add_all(set, entry.spec->members, entry.since);
        else
            buffer_add(&set->buffer, &entry, sizeof entry);
    }
}

void option_set_add(struct option_set *set, const struct option_spec *const *options)
{
    add_all(set, options, 0);
    set->entries = set->buffer.data;
    set->count = (int)(set->buffer.size / sizeof *set->entries);
}

void option_set_free(struct option_set *set)
{
    buffer_free(&set->buffer);
}

int option_find(const struct option_set *set, const char *name, size_t size)
{
    for (int i = 0; i < set->count; i++)
        if (strncmp(set->entries[i].spec->name, name, size) == 0 &&
            !set->entries[i].spec->name[size])
            return i;
    return -1;
}

int option_expand(const struct option_set *set, const char *name, size_t size)
{
    int found = -1;
    int oldest = INT_MAX;
    for (int i = 0; i < set->count && size; i++) {
        const struct option_entry *entry = &set->entries[i];
        if (strncmp(entry->spec->name, name, size) != 0)
            continue;
        if (!entry->spec->name[size])
            return i;
        if (entry->since <= oldest)
            found = entry->since < oldest ? i : -1;
        oldest = MIN(oldest, entry->since);
    }
    return found;
}

const char *option_suggest(const struct option_set *set, const char *name)
{
    struct suggestion suggestion = {.typed = name};
    for (int i = 0; i < set->count; i++)
        suggestion_consider(&suggestion, set->entries[i].spec->name);
    return suggestion.best;
}
