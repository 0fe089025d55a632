#include "cli/arguments.h"

struct argument_walk arguments_start(const struct call *call)
{
    const struct option_spec *table = call->command->arguments;
    return (struct argument_walk){.call = call, .table = table, .next = table};
}

const struct option_spec *arguments_peek(struct argument_walk *walk)
{
    for (; !option_is_end(walk->next); walk->next++) {
        const char *rival = walk->next->unless;
        if (!rival || !call_value(walk->call, rival))
            return walk->next;
    }
    return NULL;
}

static void enter_form(struct argument_walk *walk, const struct option_spec *choice,
                       const char *word)
{
    const int index = word_index(choice->choices, word);
    walk->table = index < 0 ? NULL : choice->forms[index];
    walk->next = walk->table;
    walk->form = word;
}

const struct option_spec *arguments_take(struct argument_walk *walk, const char *word)
{
    const struct option_spec *spec = arguments_peek(walk);
    if (!spec)
        return NULL;
    if (spec->forms)
        enter_form(walk, spec, word);
    else if (spec->many)
        walk->repeating = true;
    else
        walk->next++;
    return spec;
}

bool arguments_lack(struct argument_walk *walk)
{
    const struct option_spec *spec = arguments_peek(walk);
    return spec && !spec->optional && !walk->repeating;
}

bool arguments_end_options(const struct call *call)
{
    struct argument_walk walk = arguments_start(call);
    for (int i = 0; i < call->arguments.count && !walk.repeating; i++) {
        const char *word = call->arguments.words[i];
        const struct option_spec *spec = arguments_take(&walk, word);
        if (!spec)
            return false;
        if (spec->ends_options)
            return !spec->type->resembles || spec->type->resembles(word);
    }
    return false;
}

void arguments_print(const struct option_spec *table, struct buffer *out)
{
    for (const struct option_spec *spec = table; !option_is_end(spec); spec++) {
        buffer_add_text(out, spec->optional ? " [" : " ");
        option_print_value(spec, out);
        if (spec->forms && !spec->shown)
            buffer_add_text(out, " ARG...");
        if (spec->optional)
            buffer_add_text(out, "]");
    }
}
