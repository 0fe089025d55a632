#include "session/keys/keyboard.h"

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
    struct sigaction interrupt;
    struct sigaction quit;
    sigaction(SIGINT, NULL, &interrupt);
    sigaction(SIGQUIT, NULL, &quit);
    return interrupt.sa_handler == SIG_IGN && quit.sa_handler == SIG_IGN;
}

static void take(void)
{
    if (terminal.is_taken || !is_in_foreground() || tcgetattr(terminal.fd, &terminal.usual) != 0)
        return;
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
}

/* Gives the terminal back, and lets the signal do what it would have done. If that was only to stop
 * the process, or to let it go on, the terminal is taken again. */
static void pass_signal(int number)
{
    const int cause = errno;
    give_back();
    struct sigaction ours;
    sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    raise(number);
    sigaction(number, &ours, NULL);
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
    terminal.fd = open("/dev/tty", O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    terminal.ready = ready;
    if (terminal.fd < 0)
        return false;
    handle_signals();
    take();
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

bool keyboard_take(enum key *key)
{
    for (int byte = read_byte(0); byte >= 0; byte = read_byte(0)) {
        *key = KEY_OK;
        if (byte == '\n' || byte == '\r' || (byte == ESCAPE && read_sequence(key)))
            return true;
    }
    return false;
}
