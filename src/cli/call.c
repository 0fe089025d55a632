#include "cli/call.h"

#include "cli/values.h"

#include <stdio.h>
#include <stdlib.h>

int call_check_count(const struct call *call, int skip, const char *pattern, struct error *error)
{
    int least = skip;
    int most = skip;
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

void call_free(struct call *call)
{
    free(call->args);
    buffer_free(&call->given);
}

const char *call_option(const struct call *call, const struct option_spec *spec)
{
    const struct given_option *given = call->given.data;
    for (size_t i = call->given.size / sizeof *given; i--;)
        if (given[i].spec == spec)
            return given[i].value;
    return NULL;
}

/* The option as it is typed, for a message. */
struct flag {
    char text[32];
};

static const char *flag_of(const struct option_spec *spec, struct flag *flag)
{
    snprintf(flag->text, sizeof flag->text, "--%s", spec->name);
    return flag->text;
}

int call_number(const struct call *call, const struct option_spec *spec, int least, int most,
                int *value, struct error *error)
{
    const char *text = call_option(call, spec);
    return text ? parse_number(flag_of(spec, &(struct flag){0}), text, least, most, value, error)
                : 0;
}

int call_real(const struct call *call, const struct option_spec *spec, double least, double most,
              double *value, struct error *error)
{
    const char *text = call_option(call, spec);
    return text ? parse_real(flag_of(spec, &(struct flag){0}), text, least, most, value, error) : 0;
}

int call_choice(const struct call *call, const struct option_spec *spec, int *index,
                struct error *error)
{
    const char *text = call_option(call, spec);
    return text ? parse_choice(flag_of(spec, &(struct flag){0}), text, spec->value, index, error)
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
