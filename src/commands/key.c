/* key: waits for a key, and prints its name. */
#include "cli/command.h"
#include "cli/groups.h"
#include "session/dialogue.h"

#include <stdio.h>

struct options {
    int64_t timeout;
};

static const struct option_spec option_table[] = {
    {TIMEOUT_GROUP(struct options, timeout)},
    {0},
};

static void print_key(struct dialogue *dialogue, struct press press)
{
    puts(key_names[press.key]);
    dialogue_end(dialogue, ANSWER_GIVEN);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct dialogue dialogue = {.role = ROLE_KEY, .press = print_key, .timeout = options->timeout};
    dialogue_init(&dialogue, session, (struct rect){0});
    session->upkeep = NEVER; /* it leaves the panel alone */
    if (dialogue_run(&dialogue, error))
        return error->status;
    return dialogue_status(&dialogue, error);
}

const struct command key_command = {
    .name = "key",
    .known_as = WORDS("button", "getkey", "wait"),
    .group = GROUP_PAGES,
    .summary = "Wait for a key, and print its name",
    .example = "lcd key --timeout 0.1 || echo none",
    .details = "The keys are up, down, left, right, ok and back.",
    .options = option_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
