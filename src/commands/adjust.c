/* adjust: lets the user set a number, and prints it. */
#include "cli/command.h"
#include "cli/groups.h"
#include "session/dialogue.h"
#include "session/questions/dial.h"

#include <math.h>
#include <stdio.h>

struct options {
    double min;
    double max;
    double step;
    double value;
    bool follow;
    int64_t accept_after;
    int64_t timeout;
    struct box box;
    const char *label;
};

static const struct option_spec option_table[] = {
    {.name = "min",
     AS_AMOUNT(struct options, min, -DIAL_LIMIT, DIAL_LIMIT),
     .usual = "0",
     .doc = "The least value"},
    {.name = "max",
     AS_AMOUNT(struct options, max, -DIAL_LIMIT, DIAL_LIMIT),
     .usual = "100",
     .doc = "The greatest value"},
    {.name = "step",
     AS_AMOUNT(struct options, step, DIAL_LEAST_STEP, DIAL_LIMIT),
     .usual = "1",
     .doc = "What one key adds or takes"},
    {.name = "value",
     AS_AMOUNT(struct options, value, -DIAL_LIMIT, DIAL_LIMIT),
     .doc = "Where to start (default: the least)"},
    {
        .name = "follow",
        AS_SWITCH(struct options, follow),
        .doc = "Print each new value at once, and the first again if none is accepted",
    },
    {
        .name = "accept-after",
        AS_DURATION(struct options, accept_after),
        .since = 4,
        .doc = "Accept the number so long after the last key",
    },
    {TIMEOUT_GROUP(struct options, timeout)},
    {BOX_GROUP(struct options, box)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_TEXT(struct options, label), .shown = "LABEL"},
    {0},
};

struct adjustment {
    struct dialogue dialogue;
    const struct options *options;
    struct dial dial;
    double given; /* which may lie outside the range */
};

static void print_line(const char *text)
{
    puts(text);
    fflush(stdout);
}

static void print_value(const struct dial *dial)
{
    char text[DIAL_NUMBER_SIZE];
    dial_format(dial, text);
    print_line(text);
}

static void press(struct dialogue *dialogue, struct press press)
{
    struct adjustment *adjustment = (struct adjustment *)dialogue;
    if (press.key == KEY_OK || press.key == KEY_BACK) {
        dialogue_end(dialogue, press.key == KEY_OK ? ANSWER_GIVEN : ANSWER_NO);
    } else if (dial_press(&adjustment->dial, press)) {
        dialogue->is_stale = true;
        if (adjustment->options->follow)
            print_value(&adjustment->dial);
    }
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    const struct adjustment *adjustment = (struct adjustment *)dialogue;
    return dial_draw(&adjustment->dial, dialogue->task.session, &dialogue->view, error);
}

static void accept_number(struct dialogue *dialogue)
{
    dialogue_end(dialogue, ANSWER_GIVEN);
}

static int print_result(struct dialogue *dialogue, struct error *error)
{
    (void)error;
    const struct adjustment *adjustment = (struct adjustment *)dialogue;
    const bool is_accepted = dialogue->answer == ANSWER_GIVEN;
    if (is_accepted && !adjustment->options->follow)
        print_value(&adjustment->dial);
    if (!is_accepted && adjustment->options->follow) {
        char text[DIAL_NUMBER_SIZE];
        dial_format_other(&adjustment->dial, adjustment->given, text);
        print_line(text);
    }
    return 0;
}

/* Both times count from the last key, so only the shorter can ever pass. */
static void set_time(struct dialogue *dialogue, const struct options *options)
{
    dialogue->timeout = options->timeout;
    if (options->accept_after == NO_DURATION)
        return;
    if (options->timeout == NO_DURATION || options->accept_after <= options->timeout) {
        dialogue->timeout = options->accept_after;
        dialogue->expire = accept_number;
    }
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (options->min > options->max)
        return FAIL(error, EX_USAGE, "--min %g is above --max %g", options->min, options->max);
    struct adjustment adjustment = {
        .dialogue = {.role = ROLE_QUESTION,
                     .press = press,
                     .draw = draw,
                     .finish = print_result,
                     .takes_repeats = true},
        .options = options,
        .dial.label = slice_of(options->label),
        .given = isnan(options->value) ? options->min : options->value,
    };
    const struct dial_range range = {
        .min = options->min, .max = options->max, .step = options->step};
    dial_set(&adjustment.dial, range, adjustment.given);
    set_time(&adjustment.dialogue, options);
    if (adjustment.given < options->min || adjustment.given > options->max)
        session_warn(session, WARNING_VALUE,
                     "--value: %g is outside %g to %g, so it starts at the nearer end",
                     options->value, options->min, options->max);
    dialogue_init(&adjustment.dialogue, session, options->box.rect);
    const int status = dialogue_run(&adjustment.dialogue, error);
    dialogue_free(&adjustment.dialogue);
    return status ? status : dialogue_status(&adjustment.dialogue, error);
}

const struct command adjust_command = {
    .name = "adjust",
    .known_as = WORDS("slider", "number", "range", "input"),
    .group = GROUP_PAGES,
    .summary = "Let the user set a number, and print it",
    .example = "lcd adjust --timeout 0.1 --value 40 Volume || echo unchanged",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
