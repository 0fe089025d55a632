/* adjust: lets the user set a number, and prints it. */
#include "cli/command.h"
#include "cli/groups.h"
#include "render/page/questions.h"
#include "session/dialogue.h"
#include "session/items.h"
#include "session/keys/motion.h"

#include <math.h>
#include <stdio.h>

#define LIMIT 1e9
enum { MAX_DECIMALS = 6, NUMBER_SIZE = 32 };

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
     AS_AMOUNT(struct options, min, -LIMIT, LIMIT),
     .usual = "0",
     .doc = "The least value"},
    {.name = "max",
     AS_AMOUNT(struct options, max, -LIMIT, LIMIT),
     .usual = "100",
     .doc = "The greatest value"},
    {.name = "step",
     AS_AMOUNT(struct options, step, 1e-6, LIMIT),
     .usual = "1",
     .doc = "What one key adds or takes"},
    {.name = "value",
     AS_AMOUNT(struct options, value, -LIMIT, LIMIT),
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

/* Numbers are counted in millionths, so that steps of 0.1 add up exactly. */
struct adjustment {
    struct dialogue dialogue;
    const struct options *options;
    int64_t min;
    int64_t max;
    int64_t step;
    int64_t given; /* which may lie outside the range */
    int64_t value;
    int decimals; /* that are shown */
};

enum { ONE = 1000000 };

static int64_t millionths(double number)
{
    return (int64_t)(number * (double)ONE + (number < 0 ? -0.5 : 0.5));
}

static int decimals_of(int64_t number)
{
    int decimals = MAX_DECIMALS;
    for (; decimals && number % 10 == 0; decimals--)
        number /= 10;
    return decimals;
}

static void format(const struct adjustment *adjustment, int64_t number, char text[NUMBER_SIZE])
{
    snprintf(text, NUMBER_SIZE, "%.*f", MAX(adjustment->decimals, decimals_of(number)),
             (double)number / (double)ONE);
}

static void print_number(const struct adjustment *adjustment, int64_t number)
{
    char text[NUMBER_SIZE];
    format(adjustment, number, text);
    puts(text);
    fflush(stdout);
}

static void press(struct dialogue *dialogue, struct press press)
{
    struct adjustment *adjustment = (struct adjustment *)dialogue;
    if (press.key == KEY_OK || press.key == KEY_BACK) {
        dialogue_end(dialogue, press.key == KEY_OK ? ANSWER_GIVEN : ANSWER_NO);
        return;
    }
    const struct span span = {
        .least = adjustment->min, .most = adjustment->max, .step = adjustment->step};
    const int64_t value = motion_apply(press, AXIS_NUMBER, span, adjustment->value);
    if (value == adjustment->value)
        return;
    adjustment->value = value;
    dialogue->is_stale = true;
    if (adjustment->options->follow)
        print_number(adjustment, value);
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    enum { LABEL, NUMBER, WIDEST, PARTS };
    const struct adjustment *adjustment = (struct adjustment *)dialogue;
    char number[NUMBER_SIZE];
    char least[NUMBER_SIZE];
    char most[NUMBER_SIZE];
    format(adjustment, adjustment->value, number);
    format(adjustment, adjustment->min, least);
    format(adjustment, adjustment->max, most);
    const char *const words[PARTS] = {
        [LABEL] = adjustment->options->label,
        [NUMBER] = number,
        [WIDEST] = strlen(least) > strlen(most) ? least : most,
    };
    struct text texts[PARTS] = {0};
    int status = 0;
    for (int i = 0; i < PARTS && !status; i++) {
        status = value_decode(dialogue->task.session, &dialogue->easel, words[i], strlen(words[i]),
                              &texts[i], error);
        text_join_lines(&texts[i]);
    }
    const int64_t range = MAX(adjustment->max - adjustment->min, 1);
    const struct dial dial = {
        .label = &texts[LABEL],
        .number = &texts[NUMBER],
        .widest = &texts[WIDEST],
        .percent = 100 * (double)(adjustment->value - adjustment->min) / (double)range,
    };
    if (!status)
        dial_draw(&dialogue->easel, &dial);
    for (int i = 0; i < PARTS; i++)
        text_free(&texts[i]);
    return status;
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
        print_number(adjustment, adjustment->value);
    if (!is_accepted && adjustment->options->follow)
        print_number(adjustment, adjustment->given);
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

static void set_range(struct adjustment *adjustment, const struct options *options)
{
    adjustment->min = millionths(options->min);
    adjustment->max = millionths(options->max);
    adjustment->step = millionths(options->step);
    const double first = isnan(options->value) ? options->min : options->value;
    adjustment->given = millionths(first);
    adjustment->value = CLAMP(adjustment->given, adjustment->min, adjustment->max);
    const int64_t all[] = {adjustment->min, adjustment->max, adjustment->step, adjustment->value};
    for (int i = 0; i < COUNT(all); i++)
        adjustment->decimals = MAX(adjustment->decimals, decimals_of(all[i]));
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
    };
    set_range(&adjustment, options);
    set_time(&adjustment.dialogue, options);
    if (adjustment.value != adjustment.given)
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
