#include "base/clock.h"

/* A sleep overshoots by the timer's slack (50 µs) and a wake-up, more than a byte takes. */
#define LONGEST_SPIN (200 * MICROSECOND)

int64_t clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

void clock_wait_until(int64_t deadline)
{
    for (int64_t now = clock_now(); now < deadline; now = clock_now()) {
        if (deadline - now > LONGEST_SPIN) {
            const struct timespec until = clock_timespec(deadline);
            clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
        }
    }
}
