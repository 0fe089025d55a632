#include "panel/state/lock.h"

#include "base/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/time.h>

/* A process that waits for its turn looks this often whether it has been told to stop. */
#define LONGEST_WAIT (100 * MILLISECOND)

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

static void hold_back_stops(struct lock *lock)
{
    sigset_t stops;
    sigemptyset(&stops);
    sigaddset(&stops, SIGTSTP);
    sigaddset(&stops, SIGTTIN);
    sigaddset(&stops, SIGTTOU);
    sigprocmask(SIG_BLOCK, &stops, &lock->blocked_before);
}

/* If Ctrl-Z has come, steps out of the queue and lets it stop the process. */
static void stop_if_told(struct lock *lock)
{
    sigset_t pending;
    if (sigpending(&pending) != 0 || !sigismember(&pending, SIGTSTP) ||
        sigismember(&lock->blocked_before, SIGTSTP))
        return;
    pass_gate(lock->fd, F_UNLCK, false);
    sigprocmask(SIG_SETMASK, &lock->blocked_before, NULL);
    hold_back_stops(lock);
}

/* Waits for the lock, for at most so long. It then fails with EINTR. */
static int wait_briefly(int fd, int64_t time)
{
    struct sigaction action = {.sa_handler = interrupt};
    struct sigaction action_before;
    sigaction(SIGALRM, &action, &action_before);
    sigset_t alarm;
    sigset_t mask_before;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarm, &mask_before);
    /* The timer repeats, so a tick that comes just before a blocking call is not the last. */
    const struct timeval tick = {.tv_usec = (suseconds_t)(time / MICROSECOND)};
    setitimer(ITIMER_REAL, &(struct itimerval){.it_interval = tick, .it_value = tick}, NULL);

    const int result = try_lock(fd, true);
    const int cause = errno;

    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    sigprocmask(SIG_SETMASK, &mask_before, NULL);
    sigaction(SIGALRM, &action_before, NULL);
    errno = cause;
    return result;
}

static int wait_for_lock(struct lock *lock, int64_t timeout)
{
    int64_t left = timeout;
    do {
        const int64_t time = CLAMP(left, MILLISECOND, LONGEST_WAIT);
        const int result = wait_briefly(lock->fd, time);
        if (result == 0 || errno != EINTR)
            return result;
        left -= time;
        stop_if_told(lock);
    } while (left > 0);
    errno = EINTR;
    return -1;
}

int lock_take(struct lock *lock, int fd, const char *name, int64_t timeout, struct error *error)
{
    lock->fd = fd;
    hold_back_stops(lock);
    int result = try_lock(fd, false);
    if (result != 0 && errno == EAGAIN)
        result = wait_for_lock(lock, timeout);
    const int cause = errno;
    pass_gate(fd, F_UNLCK, false);
    if (result == 0)
        return 0;
    sigprocmask(SIG_SETMASK, &lock->blocked_before, NULL);
    errno = cause;
    if (cause != EINTR)
        return error_from_errno(error, EX_IOERR, name);
    return FAIL(error, EX_TEMPFAIL,
                "%s: still locked by another process after %g s; 'lslocks' shows which, and "
                "--lock-timeout waits longer",
                name, (double)timeout / (double)SECOND);
}

void lock_release(struct lock *lock)
{
    flock(lock->fd, LOCK_UN);
    sigprocmask(SIG_SETMASK, &lock->blocked_before, NULL);
}
