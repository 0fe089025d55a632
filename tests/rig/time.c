/* The board's clock. Simulated, it makes a frame take no real time, and a process start at once. */
#include "kernel.h"

#include <stdlib.h>
#include <time.h>

enum { CLOCK_READ_COST = 100 };

/* A 32-bit machine has other names for the functions that take a 64-bit time. */
#if defined __USE_TIME_BITS64 && __TIMESIZE == 32
#define NAME_OF(function, time64) time64
#else
#define NAME_OF(function, time64) #function
#endif

struct board *the_board(void)
{
    static struct board *board;
    if (!board)
        board = board_map(false);
    return board;
}

bool time_is_real(void)
{
    static int real = -1;
    if (real < 0)
        real = getenv("BOARD_REAL_TIME") != NULL;
    return real;
}

static int real_time(clockid_t clock, struct timespec *time)
{
    static __typeof__(clock_gettime) *real;
    if (!real)
        real = dlsym(RTLD_NEXT, NAME_OF(clock_gettime, "__clock_gettime64"));
    return real(clock, time);
}

static int real_sleep(clockid_t clock, int flags, const struct timespec *time,
                      struct timespec *left)
{
    __typeof__(clock_nanosleep) *real =
        dlsym(RTLD_NEXT, NAME_OF(clock_nanosleep, "__clock_nanosleep_time64"));
    return real(clock, flags, time, left);
}

int64_t time_now(void)
{
    if (!time_is_real())
        return __atomic_load_n(&the_board()->now, __ATOMIC_SEQ_CST);
    struct timespec now;
    real_time(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

void time_pass_until(int64_t deadline, bool sleeping)
{
    const struct timespec until = clock_timespec(deadline);
    for (int64_t now = time_now(); now < deadline; now = time_now()) {
        if (!time_is_real())
            __atomic_add_fetch(&the_board()->now, deadline - now, __ATOMIC_SEQ_CST);
        else if (sleeping)
            real_sleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
    }
}

static void charge_for_read(void)
{
    static bool is_known;
    static int64_t cost;
    if (!is_known) {
        const char *given = getenv("BOARD_CLOCK_NS");
        cost = given ? strtol(given, NULL, 10) : -1;
        is_known = true;
    }
    if (cost >= 0)
        the_board()->counts.clock_reads++;
    if (!time_is_real())
        __atomic_add_fetch(&the_board()->now, cost > 0 ? cost : CLOCK_READ_COST, __ATOMIC_SEQ_CST);
    else if (cost > 0)
        time_pass_until(time_now() + cost, false);
}

/* NOLINTNEXTLINE(readability-inconsistent-*): the C library's names are reserved */
EXPORTED int clock_gettime(clockid_t clock, struct timespec *time)
{
    if (clock == CLOCK_MONOTONIC)
        charge_for_read();
    if (clock != CLOCK_MONOTONIC || time_is_real())
        return real_time(clock, time);
    *time = clock_timespec(time_now());
    return 0;
}

/* NOLINTNEXTLINE(readability-inconsistent-*): the C library's names are reserved */
EXPORTED int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                             struct timespec *left)
{
    if (clock != CLOCK_MONOTONIC || flags != TIMER_ABSTIME || time_is_real())
        return real_sleep(clock, flags, time, left);
    time_pass_until(time->tv_sec * SECOND + time->tv_nsec, true);
    return 0;
}
