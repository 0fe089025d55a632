#include "session/bar.h"

#include "session/report.h"

#include <math.h>
#include <stdlib.h>

int bar_read_percent(struct session *session, const char *text, double *percent,
                     struct error *error)
{
    char *end;
    const double given = strtod(text, &end);
    if (end == text || end[*end == '%'] || !isfinite(given))
        return FAIL(error, EX_USAGE, "PERCENT: '%s' is not a number from 0 to 100", text);
    *percent = MIN(MAX(given, 0), 100);
    if (*percent != given && session_warns(session, WARNING_VALUE))
        report("PERCENT: %s is shown as %g", text, *percent);
    return 0;
}
