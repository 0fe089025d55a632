#include "cli/call.h"

void call_add_option(struct call *call, const struct option_spec *spec, const char *value)
{
    const struct given_option given = {.spec = spec, .value = value ? value : "on"};
    buffer_add(&call->given, &given, sizeof given);
}

void call_free(struct call *call)
{
    word_list_free(&call->arguments);
    buffer_free(&call->given);
    option_set_free(&call->allowed);
}

const char *call_value(const struct call *call, const char *name)
{
    const struct given_option *given = call->given.data;
    const char *value = NULL;
    for (size_t i = 0; i < BUFFER_COUNT(&call->given, struct given_option); i++)
        if (strcmp(given[i].spec->name, name) == 0)
            value = given[i].value;
    return value;
}
