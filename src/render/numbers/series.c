#include "render/numbers/series.h"

#include "render/numbers/unit.h"

#include <math.h>
#include <stdio.h>

struct sample {
    double value;
    double ratio; /* to the series' unit; 0 if it has no unit of its own */
    enum decimal doubt;
};

size_t series_count(const struct series *series)
{
    return BUFFER_COUNT(&series->samples, struct sample);
}

static void add_sample(struct series *series, struct sample sample)
{
    if (series->keep && series_count(series) == series->keep)
        buffer_drop(&series->samples, sizeof sample);
    buffer_add(&series->samples, &sample, sizeof sample);
}

void series_add_gap(struct series *series)
{
    add_sample(series, (struct sample){.value = NAN, .doubt = DECIMAL_UNSAID});
}

void series_set_unit(struct series *series, const char *unit)
{
    if (!*series->unit)
        snprintf(series->unit, UNIT_SIZE, "%s", unit);
    double ratio = unit_ratio(unit, series->unit);
    if (isnan(ratio)) {
        ratio = 1;
        if (!*series->foreign_unit)
            snprintf(series->foreign_unit, UNIT_SIZE, "%s", unit);
    }
    struct sample *samples = series->samples.data;
    samples[series_count(series) - 1].ratio = ratio;
}

void series_add(struct series *series, const struct number_read *number)
{
    add_sample(series, (struct sample){.value = number->value, .doubt = number->doubt});
    series->numbers++;
    if (*number->unit)
        series_set_unit(series, number->unit);
    if (number->decimal == DECIMAL_POINT)
        series->has_points = true;
    if (number->decimal == DECIMAL_COMMA)
        series->has_commas = true;
}

void series_restart(struct series *series)
{
    series_free(series);
    *series = (struct series){.decimal = series->decimal, .keep = series->keep};
    for (size_t i = 0; i < series->keep; i++)
        series_add_gap(series);
}

void series_free(struct series *series)
{
    buffer_free(&series->samples);
}

/* The mean size of the values with that mark in doubt, or of those in no doubt; NAN if none. */
static double mean_size(const struct series *series, enum decimal doubt)
{
    const struct sample *samples = series->samples.data;
    double sum = 0;
    int count = 0;
    for (size_t i = 0; i < series_count(series); i++) {
        if (samples[i].doubt == doubt && !isnan(samples[i].value)) {
            sum += fabs(samples[i].value) * (samples[i].ratio > 0 ? samples[i].ratio : 1);
            count++;
        }
    }
    return count ? sum / count : NAN;
}

/* Whether the values with a mark in doubt come nearer to the others as thousands. */
static bool look_like_thousands(const struct series *series, enum decimal doubt)
{
    const double halfway = 32; /* between 1 and 1000, by ratio */
    return mean_size(series, DECIMAL_UNSAID) > halfway * mean_size(series, doubt);
}

/* Where all numbers are in doubt the plot is the same either way, and so nothing is guessed. A
 * point is far more often decimal than a comma is, and stays so unless the input says otherwise. */
static void decide(const struct series *series, struct series_reading *reading)
{
    reading->guessed = DECIMAL_UNSAID;
    reading->decimal = series->decimal;
    if (series->decimal != DECIMAL_UNSAID)
        return;
    if (series->has_points != series->has_commas) {
        reading->decimal = series->has_points ? DECIMAL_POINT : DECIMAL_COMMA;
    } else if (!isnan(mean_size(series, DECIMAL_COMMA) + mean_size(series, DECIMAL_UNSAID))) {
        reading->guessed = DECIMAL_COMMA;
        if (look_like_thousands(series, DECIMAL_COMMA))
            reading->decimal = DECIMAL_POINT;
    } else if (look_like_thousands(series, DECIMAL_POINT)) {
        reading->guessed = DECIMAL_POINT;
    }
}

struct series_reading series_read(const struct series *series)
{
    struct series_reading reading = {0};
    decide(series, &reading);
    const double bare_ratio = unit_ratio("", series->unit);
    const struct sample *samples = series->samples.data;
    for (size_t i = 0; i < series_count(series); i++) {
        const struct number_read number = {.value = samples[i].value, .doubt = samples[i].doubt};
        const double ratio = samples[i].ratio > 0 ? samples[i].ratio : bare_ratio;
        const double value = number_value(&number, reading.decimal) * ratio;
        buffer_add(&reading.values, &value, sizeof value);
    }
    return reading;
}

double series_convert(const struct series *series, enum decimal decimal,
                      const struct number_read *number)
{
    const double ratio = *number->unit ? unit_ratio(number->unit, series->unit) : 1;
    return number_value(number, decimal) * (isnan(ratio) ? 1 : ratio);
}
