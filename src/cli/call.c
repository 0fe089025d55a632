#include "cli/call.h"

#include "cli/suggest.h"
#include "cli/values.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_KEY = 0x100 }; /* argp takes lower ones as short options */

int command_find(const char *name, const struct command **command, struct error *error)
{
    for (*command = commands; (*command)->name; ++*command)
        if (strcmp((*command)->name, name) == 0)
            return 0;
    *command = NULL;
    struct suggestion suggestion = {.typed = name};
    for (const struct command *other = commands; other->name; other++)
        suggestion_consider(&suggestion, other->name);
    if (suggestion.best)
        return FAIL(error, EX_USAGE, "%s: unknown command; did you mean '%s'?", name,
                    suggestion.best);
    return FAIL(error, EX_USAGE, "%s: unknown command; 'lcd --help' lists them", name);
}

void command_argument(const struct command *command, int index, struct buffer *word)
{
    const char *at = command->args;
    for (; index > 0 && strchr(at, ' '); index--)
        at = strchr(at, ' ') + 1;
    if (index > 0 && !strstr(at, "..."))
        return;
    at += *at == '[';
    buffer_add(word, at, strcspn(at, " ]."));
}

int call_check_count(const struct call *call, int skip, const char *pattern, struct error *error)
{
    int least = skip, most = skip;
    for (const char *at = pattern; *at; at += strcspn(at, " "), at += *at == ' ') {
        least += *at != '[';
        most++;
    }
    if (call->count >= least && (call->count <= most || strstr(pattern, "...")))
        return 0;
    const char *name = call->command->name;
    return FAIL(error, EX_USAGE, "%s: too %s arguments; usage: lcd %s%s%s%s%s", name,
                call->count < least ? "few" : "many", name, skip ? " " : "",
                skip ? call->args[0] : "", *pattern ? " " : "", pattern);
}

static int key_of(int id)
{
    return option_specs[id].letter ? option_specs[id].letter : FIRST_KEY + id;
}

void call_list_options(uint64_t set, struct argp_option list[ARGP_LIST_SIZE])
{
    for (int id = 0; id < OPTION_COUNT; id++) {
        const struct option_spec *spec = &option_specs[id];
        if (set & OPTION(id))
            *list++ = (struct argp_option){spec->name, key_of(id), spec->value, 0, spec->doc, 0};
    }
    /* Whatever begins like a negative number, "-5,0" or "-5°C", is an argument. */
    for (int digit = '0'; digit <= '9'; digit++)
        *list++ =
            (struct argp_option){NULL, digit, "REST", OPTION_HIDDEN | OPTION_ARG_OPTIONAL, NULL, 0};
    *list = (struct argp_option){0};
}

struct parser {
    struct call *call;
    uint64_t set;
    int done; /* words that were understood */
};

static void add_argument(struct parser *parser, struct argp_state *state)
{
    struct call *call = parser->call;
    call->args[call->count++] = state->argv[state->next - 1];
    /* The first pass ends at the command's name, and leaves the rest for the second. */
    if (!call->command || (call->command->text_follows && call->command->text_follows(call)))
        while (state->next < state->argc)
            call->args[call->count++] = state->argv[state->next++];
}

/* NOLINTNEXTLINE(readability-non-const-parameter): argp fixes the signature */
static error_t on_key(int key, char *value, struct argp_state *state)
{
    struct parser *parser = state->input;
    int id = 0;
    while (id < OPTION_COUNT && key_of(id) != key)
        id++;
    if (id < OPTION_COUNT)
        parser->call->options[id] = value ? value : "on";
    else if (key == ARGP_KEY_ARG || (key >= '0' && key <= '9'))
        add_argument(parser, state);
    else
        return ARGP_ERR_UNKNOWN;
    parser->done = state->next;
    return 0;
}

/* argp's own messages could not carry a batch's line number, or a suggestion. */
static int explain(const struct parser *parser, const char *word, struct error *error)
{
    const struct command *command = parser->call->command;
    char name[32];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word + strspn(word, "-"), "="),
             word + strspn(word, "-"));
    const int id = strncmp(word, "--", 2) == 0 ? option_find(parser->set, name, strlen(name)) : -1;
    const char *nearest = option_suggest(parser->set, name);
    if (id >= 0 && option_specs[id].value)
        return FAIL(error, EX_USAGE, "%s: needs a value: %s", word, option_specs[id].value);
    if (id >= 0)
        return FAIL(error, EX_USAGE, "--%s: takes no value", name);
    if (option_find(GLOBAL_OPTIONS & ~parser->set, name, strlen(name)) >= 0)
        return FAIL(error, EX_USAGE, "--%s: holds for the whole batch; give it to 'lcd batch'",
                    name);
    if (nearest)
        return FAIL(error, EX_USAGE, "%s: unknown option; did you mean --%s?", word, nearest);
    if (!command)
        return FAIL(error, EX_USAGE, "%s: unknown option; a command's own options follow its name",
                    word);
    return FAIL(error, EX_USAGE, "%s: unknown option; see 'lcd %s --help'", word, command->name);
}

static int run_argp(struct call *call, int count, char **words, uint64_t set, struct error *error)
{
    struct argp_option list[ARGP_LIST_SIZE];
    call_list_options(set, list);
    struct parser parser = {call, set, .done = 1};
    const struct argp argp = {list, on_key, .doc = NULL};
    if (argp_parse(&argp, count, words, ARGP_IN_ORDER | ARGP_SILENT, NULL, &parser) == 0)
        return 0;
    return explain(&parser, words[MIN(parser.done, count - 1)], error);
}

int call_parse(struct call *call, int count, char **words, uint64_t global, struct error *error)
{
    *call = (struct call){.args = must_allocate((size_t)count * sizeof *words)};
    if (run_argp(call, count, words, global, error))
        return error->status;
    if (!call->count)
        return 0;
    if (strcmp(call->args[0], "help") == 0) {
        call->options[OPT_HELP] = "on";
        return call->count > 1 ? command_find(call->args[1], &call->command, error) : 0;
    }
    if (command_find(call->args[0], &call->command, error))
        return error->status;
    const int rest = call->count;
    call->count = 0;
    if (run_argp(call, rest, words + count - rest, global | call->command->options, error))
        return error->status;
    if (call->options[OPT_HELP] || call->options[OPT_VERSION])
        return 0;
    return call_check_count(call, 0, call->command->args, error);
}

void call_free(struct call *call)
{
    free(call->args);
}

/* The option as it is typed, for a message. */
struct flag {
    char text[32];
};

static const char *flag_of(enum option_id id, struct flag *flag)
{
    snprintf(flag->text, sizeof flag->text, "--%s", option_specs[id].name);
    return flag->text;
}

int call_number(const struct call *call, enum option_id id, int least, int most, int *value,
                struct error *error)
{
    const char *text = call->options[id];
    return text ? parse_number(flag_of(id, &(struct flag){0}), text, least, most, value, error) : 0;
}

int call_real(const struct call *call, enum option_id id, double least, double most, double *value,
              struct error *error)
{
    const char *text = call->options[id];
    return text ? parse_real(flag_of(id, &(struct flag){0}), text, least, most, value, error) : 0;
}

int call_choice(const struct call *call, enum option_id id, int *index, struct error *error)
{
    const char *text = call->options[id];
    return text ? parse_choice(flag_of(id, &(struct flag){0}), text, option_specs[id].value, index,
                               error)
                : 0;
}

int call_argument_choice(const struct call *call, int argument, int *index, struct error *error)
{
    if (argument >= call->count)
        return 0;
    struct buffer choices = {0};
    command_argument(call->command, argument, &choices);
    const int status = parse_choice(call->command->name, call->args[argument],
                                    buffer_text(&choices), index, error);
    buffer_free(&choices);
    return status;
}
