#include "panel/state/lock.h"

#include "base/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/time.h>

/* The lock itself is flock(2)'s, which flock(1) can take too. That one is not fair: a stream would
 * win it back before a waiter wakes. So everyone passes a gate first, a record lock on the same
 * file, and holds it while waiting; the stream then has to queue behind the waiter. */
static int pass_gate(int fd, short type, bool wait)
{
    return fcntl(fd, wait ? F_OFD_SETLKW : F_OFD_SETLK,
                 &(struct flock){.l_type = type, .l_len = 1});
}

static int try_lock(int fd, bool wait)
{
    int result = pass_gate(fd, F_WRLCK, wait);
    /* A virtual panel that is only looked at is open for reading, which gives no write lock. */
    if (result != 0 && errno == EBADF)
        result = pass_gate(fd, F_RDLCK, wait);
    if (result != 0)
        return result;
    return flock(fd, wait ? LOCK_EX : LOCK_EX | LOCK_NB);
}

static void interrupt(int signal)
{
    (void)signal;
}

static int wait_for_lock(int fd, int64_t deadline)
{
    /* The timer repeats, so a tick that comes just before a blocking call is not the last. */
    const struct timeval tick = {.tv_sec = 0, .tv_usec = 50000};
    struct sigaction action = {.sa_handler = interrupt};
    struct sigaction action_before;
    sigset_t alarm;
    sigset_t mask_before;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    sigaction(SIGALRM, &action, &action_before);
    sigprocmask(SIG_UNBLOCK, &alarm, &mask_before);
    const int64_t left = MAX(deadline - clock_now(), MILLISECOND);
    const struct itimerval timer = {
        .it_interval = tick,
        .it_value.tv_sec = (time_t)(left / SECOND),
        .it_value.tv_usec = (suseconds_t)(left % SECOND / MICROSECOND),
    };
    setitimer(ITIMER_REAL, &timer, NULL);

    const int result = try_lock(fd, true);
    const int cause = errno;

    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    sigprocmask(SIG_SETMASK, &mask_before, NULL);
    sigaction(SIGALRM, &action_before, NULL);
    errno = cause;
    return result;
}

int lock_take(int fd, const char *name, int64_t timeout, struct error *error)
{
    int result = try_lock(fd, false);
    if (result != 0 && errno == EAGAIN)
        result = wait_for_lock(fd, clock_now() + timeout);
    const int cause = errno;
    pass_gate(fd, F_UNLCK, false);
    errno = cause;
    if (result != 0 && cause == EINTR)
        return FAIL(error, EX_TEMPFAIL,
                    "%s: still locked by another process after %g s; 'lslocks' shows which, and "
                    "--lock-timeout waits longer",
                    name, (double)timeout / (double)SECOND);
    return result != 0 ? error_from_errno(error, EX_IOERR, name) : 0;
}

void lock_release(int fd)
{
    flock(fd, LOCK_UN);
}
