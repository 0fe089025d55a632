#include "cli/types.h"

#include "cli/values.h"
#include "render/numbers/share.h"
#include "session/session.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

enum { MAX_SECONDS = 86400 };

const char *const truth_names[] = {"on", "off", "yes", "no", "true", "false", "1", "0", NULL};
const char *const on_off_names[] = {"on", "off", NULL};

/* The words come in pairs, of which the first means "on". */
static int read_truth(const struct given_value *value, const char *const *words, bool *on,
                      struct error *error)
{
    int index;
    if (parse_choice(value->what, value->text, words, &index, error))
        return error->status;
    *on = index % 2 == 0;
    return 0;
}

/* A flag is always "on", but a file or a variable can say otherwise. */
static int read_switch(const struct given_value *value, void *field, struct error *error)
{
    return read_truth(value, truth_names, field, error);
}

const struct value_type switch_type = {.read = read_switch, .is_switch = true};

static int read_on_off(const struct given_value *value, void *field, struct error *error)
{
    return read_truth(value, on_off_names, field, error);
}

const struct value_type on_off_type = {.read = read_on_off};

static void unset_integer(const struct given_value *value, void *field)
{
    int *number = field;
    *number = value->spec->unsaid;
}

static int read_choice(const struct given_value *value, void *field, struct error *error)
{
    return parse_choice(value->what, value->text, value->spec->choices, field, error);
}

const struct value_type choice_type = {.read = read_choice, .unset = unset_integer};

static int read_integer(const struct given_value *value, void *field, struct error *error)
{
    const struct option_spec *spec = value->spec;
    return parse_number(value->what, value->text, (int)spec->least, (int)spec->most, field, error);
}

const struct value_type integer_type = {
    .read = read_integer,
    .unset = unset_integer,
    .shown = "N",
    .is_figures = true,
};

static void unset_real(const struct given_value *value, void *field)
{
    (void)value;
    double *number = field;
    *number = NAN;
}

static int read_real(const struct given_value *value, void *field, struct error *error)
{
    const struct option_spec *spec = value->spec;
    return parse_real(value->what, value->text, spec->least, spec->most, field, error);
}

const struct value_type real_type = {
    .read = read_real,
    .unset = unset_real,
    .shown = "N",
    .is_figures = true,
};

static int read_amount(const struct given_value *value, void *field, struct error *error)
{
    const struct option_spec *spec = value->spec;
    return parse_amount(value->what, value->text, spec->least, spec->most, field, error);
}

const struct value_type amount_type = {
    .read = read_amount,
    .unset = unset_real,
    .shown = "N",
    .is_figures = true,
};

static void unset_duration(const struct given_value *value, void *field)
{
    (void)value;
    int64_t *duration = field;
    *duration = NO_DURATION;
}

static int read_duration(const struct given_value *value, void *field, struct error *error)
{
    double seconds;
    if (parse_real(value->what, value->text, 0, MAX_SECONDS, &seconds, error))
        return error->status;
    int64_t *duration = field;
    *duration = (int64_t)(seconds * (double)SECOND);
    return 0;
}

const struct value_type duration_type = {
    .read = read_duration,
    .unset = unset_duration,
    .shown = "SECONDS",
    .is_figures = true,
};

static int read_percent(const struct given_value *value, void *field, struct error *error)
{
    char *end;
    double given = strtod(value->text, &end);
    const bool is_plain = end != value->text && !*end && isfinite(given);
    if (!is_plain && !share_read(value->text, &given))
        return FAIL(error, EX_USAGE, "PERCENT: '%s' is not a number from 0 to 100", value->text);
    double *percent = field;
    *percent = CLAMP(given, 0, 100);
    if (*percent != given)
        session_warn(value->session, WARNING_VALUE, "PERCENT: %s is shown as %g", value->text,
                     *percent);
    return 0;
}

const struct value_type percent_type = {
    .read = read_percent,
    .unset = unset_real,
    .shown = "PERCENT",
    .is_figures = true,
};

static int read_text(const struct given_value *value, void *field, struct error *error)
{
    (void)error;
    const char **text = field;
    *text = value->text;
    return 0;
}

const struct value_type text_type = {.read = read_text, .shown = "TEXT"};
const struct value_type file_type = {.read = read_text, .shown = "FILE", .is_file = true};

static int add_word(const struct given_value *value, void *field, struct error *error)
{
    (void)error;
    word_list_add(field, value->text);
    return 0;
}

void release_words(void *field)
{
    word_list_free(field);
}

const struct value_type words_type = {
    .read = add_word,
    .release = release_words,
    .shown = "STRING...",
};

const struct value_type files_type = {
    .read = add_word,
    .release = release_words,
    .shown = "FILE...",
    .is_file = true,
};

static int read_size(const struct given_value *value, void *field, struct error *error)
{
    return parse_size(value->text, field, error);
}

const struct value_type size_type = {.read = read_size, .shown = "WxH", .is_figures = true};

static int read_row(const struct given_value *value, void *field, struct error *error)
{
    return parse_row(value->text, value->session->geometry, field, error);
}

static void unset_row(const struct given_value *value, void *field)
{
    (void)value;
    int *row = field;
    *row = -1;
}

static bool is_whole_number(const char *text)
{
    int number;
    struct error ignored;
    return parse_number("", text, 0, INT_MAX, &number, &ignored) == 0;
}

const struct value_type row_type = {
    .read = read_row,
    .unset = unset_row,
    .resembles = is_whole_number,
    .shown = "ROW",
    .is_figures = true,
};

static int read_point(const struct given_value *value, void *field, struct error *error)
{
    struct given_point *at = field;
    at->given = true;
    return parse_point(value->text, &at->point, error);
}

const struct value_type point_type = {.read = read_point, .shown = "X,Y", .is_figures = true};

static int read_position(const struct given_value *value, void *field, struct error *error)
{
    struct given_position *at = field;
    at->given = true;
    return parse_position(value->text, value->session->geometry, &at->position, error);
}

const struct value_type position_type = {.read = read_position, .shown = "POS", .is_figures = true};
