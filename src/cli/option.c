#include "cli/option.h"

#include "base/figures.h"
#include "base/suggest.h"

#include <limits.h>

void option_print_value(const struct option_spec *spec, struct buffer *out)
{
    if (spec->shown)
        buffer_add_text(out, spec->shown);
    else if (spec->choices)
        word_list_join(spec->choices, "|", out);
    else if (spec->type->shown)
        buffer_add_text(out, spec->type->shown);
}

static int read_figures(struct given_value value, void *field, struct error *error)
{
    struct buffer plain = {0};
    figures_to_ascii(value.text, &plain);
    value.text = buffer_text(&plain);
    const int status = value.spec->type->read(&value, field, error);
    buffer_free(&plain);
    return status;
}

int option_read(const struct given_value *value, void *field, struct error *error)
{
    const struct option_spec *spec = value->spec;
    if (value->text && spec->type->is_figures)
        return read_figures(*value, field, error);
    if (value->text)
        return spec->type->read(value, field, error);
    if (spec->usual) {
        struct given_value usual = *value;
        usual.text = spec->usual;
        return spec->type->read(&usual, field, error);
    }
    if (spec->type->unset)
        spec->type->unset(value, field);
    return 0;
}

/* NOLINTNEXTLINE(misc-no-recursion): groups nest only as deep as they are declared */
static void add_table(struct option_set *set, const struct option_spec *table,
                      struct option_entry group)
{
    for (const struct option_spec *spec = table; !option_is_end(spec); spec++) {
        const struct option_entry entry = {
            .spec = spec,
            .field = group.field + spec->field,
            .since = MAX(group.since, spec->since),
        };
        if (spec->members)
            add_table(set, spec->members, entry);
        else
            buffer_add(&set->buffer, &entry, sizeof entry);
    }
}

void option_set_add(struct option_set *set, const struct option_spec *table)
{
    add_table(set, table, (struct option_entry){0});
    set->entries = set->buffer.data;
    set->count = (int)BUFFER_COUNT(&set->buffer, struct option_entry);
}

void option_set_free(struct option_set *set)
{
    buffer_free(&set->buffer);
}

int option_find(const struct option_set *set, const char *name)
{
    for (int i = 0; i < set->count; i++)
        if (strcmp(set->entries[i].spec->name, name) == 0)
            return i;
    return -1;
}

int option_expand(const struct option_set *set, const char *name)
{
    const int exact = option_find(set, name);
    if (exact >= 0 || !*name)
        return exact;
    int found = -1;
    int oldest = INT_MAX;
    for (int i = 0; i < set->count; i++) {
        const struct option_entry *entry = &set->entries[i];
        if (!starts_with(entry->spec->name, name))
            continue;
        if (entry->since < oldest) {
            found = i;
            oldest = entry->since;
        } else if (entry->since == oldest) {
            found = -1;
        }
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

void option_name_in(const char *word, char name[OPTION_NAME_SIZE])
{
    word += strspn(word, "-");
    const size_t size = MIN(strcspn(word, "="), OPTION_NAME_SIZE - 1);
    memcpy(name, word, size);
    name[size] = '\0';
}
