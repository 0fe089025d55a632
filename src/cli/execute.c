#include "cli/execute.h"

#include "cli/arguments.h"
#include "cli/settings.h"
#include "session/session.h"

#include <stdlib.h>

/* A call on its way into the struct. */
struct filling {
    const struct call *call;
    struct session *session;
    char *values;
    struct buffer owners; /* of struct owner */
};

/* A field that holds memory of its own. */
struct owner {
    const struct value_type *type;
    void *field;
};

static int refuse_count(const struct argument_walk *walk, const char *few_or_many,
                        struct error *error)
{
    const char *name = walk->call->command->name;
    struct buffer usage = {0};
    if (walk->form)
        buffer_print(&usage, " %s", walk->form);
    arguments_print(walk->table, &usage);
    error_set(error, EX_USAGE, "%s: too %s arguments; usage: lcd %s%s", name, few_or_many, name,
              buffer_text(&usage));
    buffer_free(&usage);
    return EX_USAGE;
}

int call_check_count(const struct call *call, struct error *error)
{
    struct argument_walk walk = arguments_start(call);
    for (int i = 0; i < call->arguments.count; i++) {
        if (!arguments_take(&walk, call->arguments.words[i]))
            return refuse_count(&walk, "many", error);
        const bool is_unknown_form = walk.form && !walk.table;
        if (is_unknown_form)
            return 0; /* reading the word will say so */
    }
    return arguments_lack(&walk) ? refuse_count(&walk, "few", error) : 0;
}

static void note_owner(struct filling *filling, const struct option_spec *spec, void *field)
{
    const struct owner owner = {.type = spec->type, .field = field};
    if (spec->type->release)
        buffer_add(&filling->owners, &owner, sizeof owner);
}

static int check_rules(const struct filling *filling, const struct option_spec *spec,
                       struct error *error)
{
    if (spec->excludes && call_value(filling->call, spec->excludes))
        return FAIL(error, EX_USAGE, "--%s and --%s: give one or the other", spec->name,
                    spec->excludes);
    if (spec->waits && filling->session->batching)
        return FAIL(error, EX_USAGE, "--%s: cannot be part of a batch", spec->name);
    return 0;
}

static int read_each_value(const struct call *call, struct given_value value, void *field,
                           struct error *error)
{
    const struct given_option *given = call->given.data;
    for (size_t i = 0; i < BUFFER_COUNT(&call->given, struct given_option); i++) {
        value.text = given[i].value;
        if (given[i].spec == value.spec && option_read(&value, field, error))
            return error->status;
    }
    return 0;
}

static int read_option(struct filling *filling, const struct option_entry *entry,
                       struct error *error)
{
    const struct option_spec *spec = entry->spec;
    void *field = filling->values + entry->field;
    char flag[OPTION_NAME_SIZE + 2] = "--";
    const struct command *command = filling->call->command;
    const bool is_ignored = command->ignores && command->ignores(filling->call, spec->name);
    const struct given_value value = {
        .spec = spec,
        .what = flag,
        .text = is_ignored ? NULL : call_value(filling->call, spec->name),
        .session = filling->session,
    };
    note_owner(filling, spec, field);
    if (!value.text)
        return option_read(&value, field, error);
    memcpy(flag + strlen("--"), spec->name, strnlen(spec->name, OPTION_NAME_SIZE - 1));
    if (check_rules(filling, spec, error))
        return error->status;
    if (spec->many)
        return read_each_value(filling->call, value, field, error);
    return option_read(&value, field, error);
}

static int read_options(struct filling *filling, struct error *error)
{
    const struct option_set *allowed = &filling->call->allowed;
    for (int i = filling->call->first_own; i < allowed->count; i++)
        if (read_option(filling, &allowed->entries[i], error))
            return error->status;
    return 0;
}

/* Without a word, the argument gets its default. */
static int read_argument(struct filling *filling, const struct option_spec *spec, const char *word,
                         struct error *error)
{
    const struct given_value value = {
        .spec = spec,
        .what = spec->name ? spec->name : filling->call->command->name,
        .text = word,
        .session = filling->session,
    };
    return option_read(&value, filling->values + spec->field, error);
}

static int read_arguments(struct filling *filling, struct error *error)
{
    const struct call *call = filling->call;
    struct argument_walk walk = arguments_start(call);
    for (const struct option_spec *spec = walk.table; !option_is_end(spec); spec++)
        if (read_argument(filling, spec, NULL, error))
            return error->status;
    for (int i = 0; i < call->arguments.count; i++) {
        const char *word = call->arguments.words[i];
        const bool is_first_of_its_entry = !walk.repeating;
        const struct option_spec *spec = arguments_take(&walk, word);
        if (is_first_of_its_entry)
            note_owner(filling, spec, filling->values + spec->field);
        if (read_argument(filling, spec, word, error))
            return error->status;
    }
    return 0;
}

static int fill_and_run(const struct call *call, struct session *session, bool runs,
                        struct error *error)
{
    const struct command *command = call->command;
    struct filling filling = {
        .call = call, .session = session, .values = must_allocate(command->size)};
    session->command = command->name;
    session->typed = call->typed;
    int status = read_options(&filling, error);
    if (!status)
        status = read_arguments(&filling, error);
    if (!status && runs)
        status = command->run(session, filling.values, error);

    const struct owner *owners = filling.owners.data;
    for (size_t i = 0; i < BUFFER_COUNT(&filling.owners, struct owner); i++)
        owners[i].type->release(owners[i].field);
    buffer_free(&filling.owners);
    free(filling.values);
    return status;
}

int call_run(const struct call *call, struct session *session, struct error *error)
{
    return fill_and_run(call, session, true, error);
}

bool call_is_sound(const struct call *call)
{
    const struct command *command = call->command;
    if (!command)
        return true;
    if (command->may_accept && !command->may_accept(call))
        return false;
    const struct setting_flags flags = settings_flags(call);
    struct settings settings;
    struct error ignored;
    bool is_sound = !settings_load(&settings, &flags, &ignored);
    if (is_sound) {
        struct session session;
        session_init(&session, &settings);
        for (int kind = 0; kind < WARNING_COUNT; kind++)
            session.warned[kind] = true;
        is_sound = !fill_and_run(call, &session, false, &ignored);
        session_close(&session);
    }
    settings_free(&settings);
    return is_sound;
}
