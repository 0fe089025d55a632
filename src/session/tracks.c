#include "session/tracks.h"

#include "render/numbers/series.h"
#include "render/numbers/share.h"
#include "render/numbers/unit.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

static const struct {
    enum decimal decimal;
    enum decimal doubt;
} meanings[MARK_COUNT] = {
    [MARK_NONE] = {.decimal = DECIMAL_UNSAID, .doubt = DECIMAL_UNSAID},
    [MARK_POINT] = {.decimal = DECIMAL_POINT, .doubt = DECIMAL_UNSAID},
    [MARK_COMMA] = {.decimal = DECIMAL_COMMA, .doubt = DECIMAL_UNSAID},
    [MARK_POINT_IN_DOUBT] = {.decimal = DECIMAL_UNSAID, .doubt = DECIMAL_POINT},
    [MARK_COMMA_IN_DOUBT] = {.decimal = DECIMAL_UNSAID, .doubt = DECIMAL_COMMA},
};

static enum point_mark mark_of(const struct number_read *number)
{
    for (int mark = 0; mark < MARK_COUNT; mark++)
        if (meanings[mark].decimal == number->decimal && meanings[mark].doubt == number->doubt)
            return (enum point_mark)mark;
    return MARK_NONE;
}

struct new_point tracks_read_point(uint32_t key, const char *value)
{
    struct new_point point = {.key = key};
    struct number_read *number = &point.number;
    if (number_read(value, number)) {
        if (strcmp(number->unit, "'C") == 0)
            snprintf(number->unit, sizeof number->unit, "°C");
        return point;
    }
    *number =
        (struct number_read){.value = NAN, .decimal = DECIMAL_UNSAID, .doubt = DECIMAL_UNSAID};
    double percent;
    if (share_read(value, &percent)) {
        number->value = percent;
        number->unit[0] = '%';
    }
    return point;
}

static float as_point(double value)
{
    return isnan(value) ? NAN : (float)CLAMP(value, -FLT_MAX, FLT_MAX);
}

/* A point that has lost its prefix gets the one that brings it near a number that has its own. If
 * none does, it becomes a gap. */
static double with_likely_prefix(double point, double known)
{
    enum { NEAR = 10 };
    static const double factors[] = {0.001, 1, 1000};
    for (int i = 0; i < COUNT(factors); i++) {
        const double size = fabs(point * factors[i]);
        if (point == 0 || (size < NEAR * fabs(known) && NEAR * size > fabs(known)))
            return point * factors[i];
    }
    return NAN;
}

static void take_first_unit(struct track *track, const struct number_read *number)
{
    const bool is_unsure = track->may_have_lost_units && unit_takes_prefix(number->unit) &&
                           !unit_is_size(number->unit);
    const double ratio = unit_ratio("", number->unit);
    for (int i = 0; i < track->count; i++) {
        const double point = track->points[i];
        track->points[i] =
            as_point(is_unsure ? with_likely_prefix(point, number->value) : point * ratio);
    }
    track->may_have_lost_units = false;
    snprintf(track->unit, sizeof track->unit, "%s", number->unit);
}

const struct track *tracks_add(struct history *history, const struct new_point *point)
{
    struct track *track = history_track(history, point->key);
    const struct number_read *number = &point->number;
    /* A zero is zero in any unit. */
    const bool is_foreign = isnan(unit_ratio(number->unit, track->unit));
    if (is_foreign && number->value != 0)
        *track = (struct track){.key = point->key};
    if (!*track->unit && *number->unit)
        take_first_unit(track, number);
    const double ratio = is_foreign ? 1 : unit_ratio(number->unit, track->unit);
    track_add(track, as_point(number->value * ratio), mark_of(number));
    return track;
}

static struct series_reading read_track(const struct track *track)
{
    struct series series = {.decimal = DECIMAL_UNSAID};
    for (int i = 0; i < track->count; i++) {
        const struct number_read number = {
            .value = isfinite(track->points[i]) ? track->points[i] : NAN,
            .decimal = meanings[track->marks[i]].decimal,
            .doubt = meanings[track->marks[i]].doubt,
        };
        series_add(&series, &number);
    }
    const struct series_reading reading = series_read(&series);
    series_free(&series);
    return reading;
}

bool tracks_plot(const struct track *track, const struct new_point *newest, struct widget *graph)
{
    enum { LEAST_SPAN_IN_DIGITS = 10 };
    const struct series_reading reading = read_track(track);
    graph->points = reading.values;

    struct number_read digit = newest->number;
    digit.value = digit.last_digit;
    const double ratio = unit_ratio(digit.unit, track->unit);
    const double last_digit = number_value(&digit, reading.decimal) * (isnan(ratio) ? 1 : ratio);
    const bool is_percentage = *track->unit == '%';
    graph->least_span = is_percentage ? 0 : MAX(LEAST_SPAN_IN_DIGITS * last_digit, FLT_MIN);
    return reading.guessed == DECIMAL_UNSAID || newest->number.doubt == DECIMAL_UNSAID;
}
