#include "base/clock.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* A sleep overshoots by the timer's slack (50 µs) and a wake-up, more than a byte takes. */
#define LONGEST_SPIN (200 * MICROSECOND)

struct boot clock_boot(void)
{
    struct boot boot = {0};
    const int fd = open("/proc/sys/kernel/random/boot_id", O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return boot;
    if (read(fd, boot.id, sizeof boot.id) != sizeof boot.id)
        boot = (struct boot){0};
    close(fd);
    return boot;
}

bool boots_differ(const struct boot *one, const struct boot *other)
{
    return *one->id && *other->id && memcmp(one->id, other->id, sizeof one->id) != 0;
}

int64_t clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

int64_t clock_wait_until(int64_t deadline)
{
    int64_t now = clock_now();
    while (now < deadline) {
        if (deadline - now > LONGEST_SPIN) {
            const struct timespec until = clock_timespec(deadline);
            clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
        }
        now = clock_now();
    }
    return now;
}
