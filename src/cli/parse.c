#include "cli/parse.h"

#include "cli/arguments.h"
#include "cli/execute.h"
#include "cli/globals.h"
#include "cli/mistakes.h"
#include "cli/words.h"

#include <argp.h>
#include <stdlib.h>

/* argp takes lower keys as short options. */
enum { FIRST_KEY = 0x100 };

/* Whatever begins like a negative number, "-5,0" or "-5°C", is an argument. */
#define NUMBER_STARTS "0123456789."

struct parser {
    struct call *call;
    int understood; /* words */
};

static int key_of(const struct option_set *set, int index)
{
    const char letter = set->entries[index].spec->letter;
    return letter ? letter : FIRST_KEY + index;
}

static void list_option(const struct option_set *set, int index, const char *name,
                        struct buffer *list)
{
    const struct argp_option option = {
        .name = name,
        .key = key_of(set, index),
        .arg = set->entries[index].spec->type->is_switch ? NULL : "VALUE",
    };
    buffer_add(list, &option, sizeof option);
}

/* An abbreviation is listed as typed, since argp would refuse one that fits two options. The list
 * then points to `name`. */
static void list_abbreviation(const struct option_set *set, const char *word,
                              char name[OPTION_NAME_SIZE], struct buffer *list)
{
    if (!starts_with(word, "--"))
        return;
    option_name_in(word, name);
    const int index = option_expand(set, name);
    const bool is_known = index >= 0 && index < set->count;
    if (is_known && strcmp(set->entries[index].spec->name, name) != 0)
        list_option(set, index, name, list);
}

static void list_numbers(struct buffer *list)
{
    for (const char *digit = NUMBER_STARTS; *digit; digit++) {
        const struct argp_option option = {
            .key = *digit, .arg = "REST", .flags = OPTION_ARG_OPTIONAL};
        buffer_add(list, &option, sizeof option);
    }
}

static bool names_option(const struct parser *parser, const char *word)
{
    if (!starts_with(word, "--"))
        return false;
    char name[OPTION_NAME_SIZE];
    option_name_in(word, name);
    return option_find(&parser->call->allowed, name) >= 0;
}

static void take_rest_as_text(struct parser *parser, struct argp_state *state)
{
    struct call *call = parser->call;
    for (; state->next < state->argc; state->next++) {
        const char *word = state->argv[state->next];
        word_list_add(&call->arguments, word);
        if (call->command && !call->stray && !state->quoted && names_option(parser, word))
            call->stray = word;
    }
}

static void take_argument(struct parser *parser, struct argp_state *state)
{
    struct call *call = parser->call;
    word_list_add(&call->arguments, state->argv[state->next - 1]);
    /* The first pass ends at the command's name, and leaves the rest for the second. */
    if (!call->command || arguments_end_options(call))
        take_rest_as_text(parser, state);
}

static const struct option_spec *option_with_key(const struct option_set *set, int key)
{
    if (key == ARGP_KEY_ARG || key >= ARGP_KEY_END)
        return NULL;
    for (int i = 0; i < set->count; i++)
        if (key_of(set, i) == key)
            return set->entries[i].spec;
    return NULL;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): argp fixes the signature */
static error_t on_key(int key, char *value, struct argp_state *state)
{
    struct parser *parser = state->input;
    const struct option_spec *spec = option_with_key(&parser->call->allowed, key);
    const bool is_number = key > 0 && key < FIRST_KEY && strchr(NUMBER_STARTS, key);
    if (spec)
        call_add_option(parser->call, spec, value);
    else if (key == ARGP_KEY_ARG || is_number)
        take_argument(parser, state);
    else
        return ARGP_ERR_UNKNOWN;
    parser->understood = state->next;
    return 0;
}

static int run_argp(struct parser *parser, int count, char **words, struct error *error)
{
    const struct option_set *set = &parser->call->allowed;
    char(*abbreviations)[OPTION_NAME_SIZE] = must_allocate((size_t)count * OPTION_NAME_SIZE);
    struct buffer list = {0};
    for (int i = 0; i < set->count; i++)
        list_option(set, i, set->entries[i].spec->name, &list);
    for (int i = 1; i < count; i++)
        list_abbreviation(set, words[i], abbreviations[i], &list);
    list_numbers(&list);
    buffer_add(&list, &(struct argp_option){0}, sizeof(struct argp_option));

    /* argp stays silent: its messages could not carry a batch's line number, or a suggestion. */
    parser->understood = 1;
    const struct argp argp = {.options = list.data, .parser = on_key};
    const error_t failed =
        argp_parse(&argp, count, words, ARGP_IN_ORDER | ARGP_SILENT, NULL, parser);
    buffer_free(&list);
    free(abbreviations);
    if (!failed)
        return 0;
    return mistake_explain(parser->call, words[MIN(parser->understood, count - 1)], error);
}

/* Reads the options before the command's name, and gives the place of that. */
static int parse_leading_options(struct parser *parser, int count, char **words, int *place,
                                 struct error *error)
{
    *place = 1;
    if (count > 1 && *words[1] != '-')
        return 0;
    if (run_argp(parser, count, words, error))
        return error->status;
    *place = count - parser->call->arguments.count;
    word_list_free(&parser->call->arguments);
    return 0;
}

/* `words` start at the command's name. */
static int parse_command(struct parser *parser, int count, char **words, struct error *error)
{
    struct call *call = parser->call;
    if (*words[0] == INERT)
        return FAIL(error, EX_USAGE, "a variable cannot stand for a command");
    if (strcmp(words[0], "help") == 0) {
        call_add_option(call, help_option, NULL);
        return count > 1 ? command_find(words[1], &call->command, error) : 0;
    }
    if (command_find(words[0], &call->command, error))
        return error->status;
    option_set_add(&parser->call->allowed, call->command->options);
    if (run_argp(parser, count, words, error))
        return error->status;
    if (call_value(call, "help") || call_value(call, "version"))
        return 0;
    return call_check_count(call, error);
}

/* Takes the marks of a batch's variables out of the words, which are the batch's own copies. */
static void unmark_call(struct call *call)
{
    const struct given_option *given = call->given.data;
    bool escapes = false;
    for (size_t i = 0; i < BUFFER_COUNT(&call->given, struct given_option); i++) {
        if (given[i].spec->escapes)
            escapes = true;
        if (!given[i].spec->type->is_switch)
            word_unmark((char *)given[i].value, false);
    }
    for (int i = 0; i < call->arguments.count; i++)
        word_unmark((char *)call->arguments.words[i], escapes);
}

int parse_call(struct call *call, int count, char **words, bool in_batch, struct error *error)
{
    *call = (struct call){.typed = (const char *const *)words + 1};
    struct parser parser = {.call = call};
    if (!in_batch)
        option_set_add(&call->allowed, global_options);
    call->first_own = call->allowed.count;
    int place;
    int status = parse_leading_options(&parser, count, words, &place, error);
    if (!status && place < count) {
        call->command_place = place;
        status = parse_command(&parser, count - place, words + place, error);
    }
    if (!status && in_batch)
        unmark_call(call);
    return status;
}
