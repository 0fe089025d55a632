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

/* What a prefix may stand before. */
static bool takes_prefix(const char *base)
{
    return word_index(WORDS("B", "B/s", "bit", "bit/s", "bits/sec", "bps", "Bytes", "Hz", "V", "A",
                            "W", "Wh", "Ah", "Pa", "g", "m", "l"),
                      base) >= 0;
}

/* k is 1, M is 2 and so on; 0 for any other letter. */
static int power_of(char prefix)
{
    static const char prefixes[] = "KMGTPE";
    if (prefix == 'k')
        return 1;
    const char *found = prefix ? strchr(prefixes, prefix) : NULL;
    return found ? (int)(found - prefixes) + 1 : 0;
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
    const int power = power_of(*unit);
    /* A prefix alone is as df and du write it, and counts in 1024s like "Ki". */
    if (power && (!unit[1] || strcmp(unit + 1, "i") == 0))
        return (struct measure){.base = "B", .factor = raised(1024, power)};
    if (power && unit[1] == 'i' && takes_prefix(unit + 2))
        return (struct measure){.base = unit + 2, .factor = raised(1024, power)};
    if (power && takes_prefix(unit + 1))
        return (struct measure){.base = unit + 1, .factor = raised(1000, power)};
    if (*unit == 'm' && takes_prefix(unit + 1))
        return (struct measure){.base = unit + 1, .factor = 1e-3};
    if (*unit == 'u' && takes_prefix(unit + 1))
        return (struct measure){.base = unit + 1, .factor = 1e-6};
    if (starts_with(unit, "µ") && takes_prefix(unit + strlen("µ")))
        return (struct measure){.base = unit + strlen("µ"), .factor = 1e-6};
    return (struct measure){.base = unit, .factor = 1};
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
    const bool are_sizes = strcmp(one.base, "B") == 0 || strcmp(other.base, "B") == 0;
    return are_sizes ? one.factor / other.factor : 1;
}

bool unit_is_known(const char *word)
{
    const struct measure measure = measure_of(word);
    if (strcmp(measure.base, "s") == 0 || takes_prefix(measure.base) || starts_with(word, "°"))
        return true;
    return word_index(WORDS("%", "C", "F", "℃", "℉", "RPM", "dB", "dBm", "hPa", "bar", "mbar", "lx",
                            "ppm", "fps", "km/h", "m/s", "mph", "cm", "€", "$", "£", "¥"),
                      word) >= 0;
}
