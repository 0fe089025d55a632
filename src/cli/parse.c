#include "cli/parse.h"

#include "cli/words.h"

#include <argp.h>
#include <stdlib.h>

enum { FIRST_KEY = 0x100 /* argp takes lower ones as short options */, NAME_SIZE = 32 };

#define NUMBER_STARTS "0123456789."

struct parser {
    struct call *call;
    struct option_set set;
    int done; /* words that were understood */
};

static int key_of(const struct option_set *set, int index)
{
    return set->entries[index].spec->letter ? set->entries[index].spec->letter : FIRST_KEY + index;
}

static void list_add(struct buffer *list, struct argp_option option)
{
    buffer_add(list, &option, sizeof option);
}

void parse_list_options(const struct option_set *set, struct buffer *list)
{
    for (int i = 0; i < set->count; i++) {
        const struct option_spec *spec = set->entries[i].spec;
        list_add(list, (struct argp_option){.name = spec->name,
                                            .key = key_of(set, i),
                                            .arg = spec->value,
                                            .doc = spec->doc});
    }
}

/* The name in "--name" or "--name=value". */
static const char *name_in(const char *word, char name[NAME_SIZE])
{
    word += strspn(word, "-");
    const size_t size = MIN(strcspn(word, "="), NAME_SIZE - 1);
    memcpy(name, word, size);
    name[size] = '\0';
    return name;
}

/* An abbreviation is listed as typed, since argp would refuse one that fits two options. */
static void list_abbreviation(const struct option_set *set, const char *word, char name[NAME_SIZE],
                              struct buffer *list)
{
    const size_t size = word[0] == '-' && word[1] == '-' ? strlen(name_in(word, name)) : 0;
    const int index = option_expand(set, name, size);
    if (index >= 0 && set->entries[index].spec->name[size])
        list_add(list, (struct argp_option){.name = name,
                                            .key = key_of(set, index),
                                            .arg = set->entries[index].spec->value});
}

static void add_argument(struct parser *parser, struct argp_state *state)
{
    struct call *call = parser->call;
    call->args[call->count++] = state->argv[state->next - 1];
    /* The first pass ends at the command's name, and leaves the rest for the second. */
    if (call->command && !(call->command->text_follows && call->command->text_follows(call)))
        return;
    while (state->next < state->argc) {
        char *word = call->args[call->count++] = state->argv[state->next++];
        char name[NAME_SIZE];
        if (call->command && !call->stray && !state->quoted && strncmp(word, "--", 2) == 0 &&
            option_find(&parser->set, name, strlen(name_in(word, name))) >= 0)
            call->stray = word;
    }
}

/* NOLINTNEXTLINE(readability-non-const-parameter): argp fixes the signature */
static error_t on_key(int key, char *value, struct argp_state *state)
{
    struct parser *parser = state->input;
    const struct option_set *set = &parser->set;
    int index = key == ARGP_KEY_ARG || key >= ARGP_KEY_END ? set->count : 0;
    while (index < set->count && key_of(set, index) != key)
        index++;
    if (index < set->count) {
        const struct given_option given = {.spec = set->entries[index].spec,
                                           .value = value ? value : "on"};
        buffer_add(&parser->call->given, &given, sizeof given);
    } else if (key == ARGP_KEY_ARG || (key > 0 && key < FIRST_KEY && strchr(NUMBER_STARTS, key))) {
        add_argument(parser, state);
    } else {
        return ARGP_ERR_UNKNOWN;
    }
    parser->done = state->next;
    return 0;
}

static bool is_global(const char *name)
{
    for (int i = 0; i < GLOBAL_COUNT; i++)
        if (strcmp(globals[i].name, name) == 0)
            return true;
    return false;
}

/* Fails if other commands have that option. */
static int name_owners(const char *name, const struct command *command, struct error *error)
{
    struct buffer owners = {0};
    for (int i = 0; commands[i]; i++) {
        struct option_set set = {0};
        option_set_add(&set, commands[i]->options);
        if (option_find(&set, name, strlen(name)) >= 0)
            buffer_print(&owners, "%s'%s'", owners.size ? ", " : "", commands[i]->name);
        option_set_free(&set);
    }
    const int status = owners.size
                           ? FAIL(error, EX_USAGE, "--%s: unknown option of '%s'; it is one of %s",
                                  name, command->name, buffer_text(&owners))
                           : 0;
    buffer_free(&owners);
    return status;
}

/* argp's own messages could not carry a batch's line number, or a suggestion. */
static int explain(const struct parser *parser, const char *word, struct error *error)
{
    const struct command *command = parser->call->command;
    const struct option_set *set = &parser->set;
    char name[NAME_SIZE];
    const int index = option_find(set, name, strlen(name_in(word, name)));
    const bool known = index >= 0 && strncmp(word, "--", 2) == 0;
    const char *nearest = option_suggest(set, name);
    if (known && set->entries[index].spec->value)
        return FAIL(error, EX_USAGE, "%s: needs a value: %s", word,
                    set->entries[index].spec->value);
    if (known)
        return FAIL(error, EX_USAGE, "--%s: takes no value", name);
    if (index < 0 && is_global(name))
        return FAIL(error, EX_USAGE, "--%s: holds for the whole batch; give it to 'lcd batch'",
                    name);
    if (command && index < 0 && name_owners(name, command, error))
        return error->status;
    if (nearest)
        return FAIL(error, EX_USAGE, "%s: unknown option; did you mean --%s?", word, nearest);
    if (!command)
        return FAIL(error, EX_USAGE, "%s: unknown option; a command's own options follow its name",
                    word);
    return FAIL(error, EX_USAGE, "%s: unknown option; see 'lcd %s --help'", word, command->name);
}

static int run_argp(struct parser *parser, int count, char **words, struct error *error)
{
    struct buffer list = {0};
    char(*names)[NAME_SIZE] = must_allocate((size_t)count * NAME_SIZE);
    parse_list_options(&parser->set, &list);
    for (int i = 1; i < count; i++)
        list_abbreviation(&parser->set, words[i], names[i], &list);
    /* Whatever begins like a negative number, "-5,0" or "-5°C", is an argument. */
    for (const char *digit = NUMBER_STARTS; *digit; digit++)
        list_add(&list,
                 (struct argp_option){
                     .name = NULL, .key = *digit, .arg = "REST", .flags = OPTION_ARG_OPTIONAL});
    list_add(&list, (struct argp_option){0});

    parser->done = 1;
    parser->call->count = 0;
    const struct argp argp = {.options = list.data, .parser = on_key, .doc = NULL};
    const bool understood =
        argp_parse(&argp, count, words, ARGP_IN_ORDER | ARGP_SILENT, NULL, parser) == 0;
    buffer_free(&list);
    free(names);
    return understood ? 0 : explain(parser, words[MIN(parser->done, count - 1)], error);
}

static int parse_twice(struct parser *parser, int count, char **words, struct error *error)
{
    struct call *call = parser->call;
    /* The first pass only reads the options before the command's name. */
    if (count > 1 && *words[1] != '-')
        memcpy(call->args, words + 1, (size_t)(call->count = count - 1) * sizeof *words);
    else if (run_argp(parser, count, words, error))
        return error->status;
    if (!call->count)
        return 0;
    if (*call->args[0] == INERT)
        return FAIL(error, EX_USAGE, "a variable cannot stand for a command");
    if (strcmp(call->args[0], "help") == 0) {
        const struct given_option given = {.spec = &globals[GLOBAL_HELP], .value = "on"};
        buffer_add(&call->given, &given, sizeof given);
        return call->count > 1 ? command_find(call->args[1], &call->command, error) : 0;
    }
    if (command_find(call->args[0], &call->command, error))
        return error->status;
    option_set_add(&parser->set, call->command->options);
    if (run_argp(parser, call->count, words + count - call->count, error))
        return error->status;
    if (call_option(call, &globals[GLOBAL_HELP]) || call_option(call, &globals[GLOBAL_VERSION]))
        return 0;
    return call_check_count(call, 0, call->command->args, error);
}

/* Takes out the marks. With `escapes` a value's backslash is doubled, and so stays one. */
static void unmark(char *word, bool escapes)
{
    char *out = word;
    for (const char *at = word; *at; at++)
        if (*at != INERT || (escapes && at[1] == '\\' && at > word))
            *out++ = (char)(*at == INERT ? '\\' : *at);
    *out = '\0';
}

static void unmark_call(struct call *call)
{
    const struct given_option *given = call->given.data;
    bool escapes = false;
    for (size_t i = 0; i < call->given.size / sizeof *given; i++) {
        escapes |= given[i].spec->escapes;
        if (given[i].spec->value)
            unmark((char *)given[i].value, false);
    }
    for (int i = 0; i < call->count; i++)
        unmark(call->args[i], escapes);
}

int parse_call(struct call *call, int count, char **words, bool in_batch, struct error *error)
{
    *call = (struct call){.args = must_allocate((size_t)(count + 1) * sizeof *words)};
    struct parser parser = {.call = call};
    globals_add(&parser.set, in_batch ? 0 : GLOBAL_COUNT);
    const int status = parse_twice(&parser, count, words, error);
    call->args[call->count] = NULL;
    if (!status && in_batch)
        unmark_call(call);
    option_set_free(&parser.set);
    return status;
}
