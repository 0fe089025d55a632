#include "session/keys/keyboard.h"

#include "base/signals.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/epoll.h>
#include <termios.h>
#include <unistd.h>

enum { ESCAPE = 0x1B, SEQUENCE_MILLISECONDS = 50 };

/* Signal handlers need these. */
static struct {
    int fd;
    int ready;
    struct termios usual;
    off_t session; /* the byte of /dev/tty that its taker locks */
    volatile sig_atomic_t is_taken;
    sigset_t handled;
} terminal = {.fd = -1};

static bool is_in_foreground(void)
{
    return terminal.fd >= 0 && tcgetpgrp(terminal.fd) == getpgrp();
}

/* A script has no job control, so what it starts with & stays in the foreground. But the shell
 * makes such a command ignore the keyboard's signals. */
static bool was_started_in_background(void)
{
    return signal_is_ignored(SIGINT) && signal_is_ignored(SIGQUIT);
}

/* Were two to take it, the second would think the first one's modes the usual ones. */
static bool set_lock(short type)
{
    const struct flock lock = {.l_type = type, .l_start = terminal.session, .l_len = 1};
    return fcntl(terminal.fd, F_OFD_SETLK, &lock) == 0 || errno != EAGAIN;
}

static void take(void)
{
    if (terminal.is_taken || !is_in_foreground() || !set_lock(F_WRLCK))
        return;
    if (tcgetattr(terminal.fd, &terminal.usual) != 0) {
        set_lock(F_UNLCK);
        return;
    }
    struct termios raw = terminal.usual;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    terminal.is_taken = true;
    tcsetattr(terminal.fd, TCSANOW, &raw);
    epoll_ctl(terminal.ready, EPOLL_CTL_ADD, terminal.fd, &(struct epoll_event){.events = EPOLLIN});
}

static void give_back(void)
{
    if (!terminal.is_taken)
        return;
    if (is_in_foreground())
        tcsetattr(terminal.fd, TCSANOW, &terminal.usual);
    epoll_ctl(terminal.ready, EPOLL_CTL_DEL, terminal.fd, NULL);
    terminal.is_taken = false;
    set_lock(F_UNLCK);
}

/* Gives the terminal back, and lets the signal do what it would have done. If that was only to stop
 * the process, or to let it go on, the terminal is taken again. */
static void pass_signal(int number)
{
    const int cause = errno;
    const bool was_taken = terminal.is_taken;
    give_back();
    struct sigaction ours;
    sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    raise(number);
    sigaction(number, &ours, NULL);
    if (was_taken)
        take();
    errno = cause;
}

static void handle_signals(void)
{
    const struct sigaction ours = {.sa_handler = pass_signal, .sa_flags = SA_NODEFER | SA_RESTART};
    sigemptyset(&terminal.handled);
    for (int number = 1; number <= SIGRTMAX; number++) {
        const bool is_harmless = number == SIGCHLD || number == SIGWINCH || number == SIGURG;
        struct sigaction old;
        if (is_harmless || sigaction(number, NULL, &old) != 0 || old.sa_handler != SIG_DFL)
            continue;
        if (sigaction(number, &ours, NULL) == 0)
            sigaddset(&terminal.handled, number);
    }
}

bool keyboard_open(int ready)
{
    if (was_started_in_background())
        return false;
    terminal.fd = open("/dev/tty", O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    terminal.ready = ready;
    if (terminal.fd < 0)
        return false;
    terminal.session = MAX(tcgetsid(terminal.fd), 1);
    handle_signals();
    return true;
}

uint32_t keyboard_identity(void)
{
    return is_in_foreground() ? (uint32_t)terminal.session : 0;
}

bool keyboard_hold(bool is_wanted)
{
    if (is_wanted)
        take();
    else
        give_back();
    return terminal.is_taken;
}

void keyboard_close(void)
{
    if (terminal.fd < 0)
        return;
    give_back();
    for (int number = 1; number <= SIGRTMAX; number++)
        if (sigismember(&terminal.handled, number) == 1)
            signal(number, SIG_DFL);
    close(terminal.fd);
    terminal.fd = -1;
}

/* Returns -1 if none comes in that time. */
static int read_byte(int milliseconds)
{
    struct pollfd file = {.fd = terminal.fd, .events = POLLIN};
    if (!terminal.is_taken || poll(&file, 1, milliseconds) <= 0)
        return -1;
    unsigned char byte;
    if (is_in_foreground() && read(terminal.fd, &byte, 1) == 1)
        return byte;
    if (!is_in_foreground() || file.revents & POLLHUP)
        give_back();
    return -1;
}

/* Esc alone is `back`. An arrow is Esc, [ or O, perhaps some numbers, and A to D. */
static bool read_sequence(enum key *key)
{
    static const enum key arrows[] = {KEY_UP, KEY_DOWN, KEY_RIGHT, KEY_LEFT};
    int byte = read_byte(SEQUENCE_MILLISECONDS);
    if (byte != '[' && byte != 'O') {
        *key = KEY_BACK;
        return byte < 0 || byte == ESCAPE;
    }
    do
        byte = read_byte(SEQUENCE_MILLISECONDS);
    while (byte >= '0' && byte <= '?');
    if (byte < 'A' || byte > 'D')
        return false;
    *key = arrows[byte - 'A'];
    return true;
}

bool keyboard_take(struct press *press)
{
    for (int byte = read_byte(0); byte >= 0; byte = read_byte(0)) {
        *press = (struct press){.key = KEY_OK};
        if (isalpha(byte))
            press->letter = (char)tolower(byte);
        if (press->letter || byte == '\n' || byte == '\r')
            return true;
        if (byte == ESCAPE && read_sequence(&press->key))
            return true;
    }
    return false;
}
