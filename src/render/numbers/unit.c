#include "render/numbers/unit.h"

#include "base/word_list.h"

#include <math.h>

struct measure {
    const char *base;
    double factor;
};

static const struct measure times[] = {
    {.base = "ns", .factor = 1e-9}, {.base = "us", .factor = 1e-6}, {.base = "µs", .factor = 1e-6},
    {.base = "μs", .factor = 1e-6}, {.base = "ms", .factor = 1e-3}, {.base = "s", .factor = 1},
    {.base = "sec", .factor = 1},   {.base = "min", .factor = 60},  {.base = "h", .factor = 3600},
    {.base = "d", .factor = 86400},
};

static const struct measure small_prefixes[] = {
    {.base = "m", .factor = 1e-3},
    {.base = "u", .factor = 1e-6},
    {.base = "µ", .factor = 1e-6},
    {.base = "μ", .factor = 1e-6},
};

/* What a prefix may stand before. */
static bool takes_prefix(const char *base)
{
    return word_index(WORDS("B", "B/s", "bit", "bit/s", "bits/sec", "bps", "Bytes", "Hz", "V", "A",
                            "W", "Wh", "Ah", "Pa", "g", "g/m3", "g/m³", "m", "l"),
                      base) >= 0;
}

/* Bytes as other languages write them. */
static const char *in_english(const char *base)
{
    if (strcmp(base, "o") == 0 || strcmp(base, "Б") == 0)
        return "B";
    return strcmp(base, "o/s") == 0 || strcmp(base, "Б/с") == 0 ? "B/s" : base;
}

/* k is 1, M is 2 and so on; 0 for any other letter. `rest` is what follows it. */
static int power_of(const char *unit, const char **rest)
{
    static const struct {
        const char *letter;
        int power;
    } prefixes[] = {{"k", 1}, {"K", 1}, {"M", 2}, {"G", 3}, {"T", 4}, {"P", 5},
                    {"E", 6}, {"к", 1}, {"К", 1}, {"М", 2}, {"Г", 3}, {"Т", 4}};
    *rest = unit;
    for (int i = 0; i < COUNT(prefixes); i++) {
        if (starts_with(unit, prefixes[i].letter)) {
            *rest += strlen(prefixes[i].letter);
            return prefixes[i].power;
        }
    }
    return 0;
}

static double raised(double base, int power)
{
    double result = 1;
    for (int i = 0; i < power; i++)
        result *= base;
    return result;
}

static struct measure measure_of(const char *unit)
{
    for (int i = 0; i < COUNT(times); i++)
        if (strcmp(unit, times[i].base) == 0)
            return (struct measure){.base = "s", .factor = times[i].factor};
    if (strcmp(unit, "Pa") == 0) /* which only looks as if it had a prefix */
        return (struct measure){.base = unit, .factor = 1};
    const char *rest;
    const int power = power_of(unit, &rest);
    const bool is_binary = power && *rest == 'i';
    const char *base = in_english(is_binary ? rest + 1 : rest);
    /* A prefix alone is as df and du write it, and counts in 1024s like "Ki". */
    if (power && (!*base || strcmp(base, "/s") == 0))
        return (struct measure){.base = *base ? "B/s" : "B", .factor = raised(1024, power)};
    if (power) /* before any word, so that "kΩ" and "MΩ" compare */
        return (struct measure){.base = base, .factor = raised(is_binary ? 1024 : 1000, power)};
    for (int i = 0; i < COUNT(small_prefixes); i++) {
        const struct measure *prefix = &small_prefixes[i];
        if (starts_with(unit, prefix->base) && takes_prefix(unit + strlen(prefix->base)))
            return (struct measure){.base = unit + strlen(prefix->base), .factor = prefix->factor};
    }
    return (struct measure){.base = in_english(unit), .factor = 1};
}

double unit_ratio(const char *from, const char *to)
{
    if (strcmp(from, to) == 0)
        return 1;
    const struct measure one = measure_of(from);
    const struct measure other = measure_of(to);
    if (strcmp(one.base, other.base) == 0)
        return one.factor / other.factor;
    /* Among sizes, a number with no unit is bytes. Among others, it is in their unit. */
    if (*from && *to)
        return NAN;
    return unit_is_size(from) || unit_is_size(to) ? one.factor / other.factor : 1;
}

bool unit_is_size(const char *unit)
{
    const char *base = measure_of(unit).base;
    return strcmp(base, "B") == 0 || strcmp(base, "B/s") == 0;
}

bool unit_takes_prefix(const char *unit)
{
    const char *base = measure_of(unit).base;
    return strcmp(base, "s") == 0 || takes_prefix(base);
}

bool unit_is_known(const char *word)
{
    if (unit_takes_prefix(word) || starts_with(word, "°"))
        return true;
    return word_index(WORDS("%", "C", "F", "℃", "℉", "RPM", "dB", "dBm", "hPa", "bar", "mbar", "lx",
                            "ppm", "fps", "km/h", "m/s", "mph", "cm", "€", "$", "£", "¥"),
                      word) >= 0;
}
