/* What lcd says on standard error. */
#pragma once

#include "base/util.h"

#include <stdarg.h>

/* Makes a message valid UTF-8 with no control character, whatever a user's file or argument has put
 * into it, and wherever it was cut. Returns it. */
char *defuse(char *text);
/* Prints "lcd: ...", defused. */
void report(const char *format, ...) PRINTF_LIKE(1, 2);
void report_list(const char *format, va_list args) PRINTF_LIKE(1, 0);

/* A line that rewrites itself. It appears only on a terminal, and only after a second. */
struct progress {
    int64_t next;
    bool enabled;
    bool shown;
};

void progress_start(struct progress *progress);
void progress_show(struct progress *progress, const char *format, ...) PRINTF_LIKE(2, 3);
void progress_erase(struct progress *progress);
