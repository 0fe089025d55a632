/* The monotonic clock. Times and durations are nanoseconds. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

#define MICROSECOND INT64_C(1000)
#define MILLISECOND INT64_C(1000000)
#define SECOND INT64_C(1000000000)
#define NEVER INT64_MAX

/* What tells one boot, and so one run of the clock, from another. All zeros if that is not known.
 */
struct boot {
    char id[36];
};

struct boot clock_boot(void);
/* Whether two are known to differ. */
bool boots_differ(const struct boot *one, const struct boot *other);

int64_t clock_now(void);

/* Returns the time, which is never before the deadline. Spins through short waits and sleeps
 * through long ones. */
int64_t clock_wait_until(int64_t deadline);

static inline struct timespec clock_timespec(int64_t time)
{
    return (struct timespec){.tv_sec = (time_t)(time / SECOND), .tv_nsec = (long)(time % SECOND)};
}
