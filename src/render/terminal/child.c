#include "render/terminal/child.h"

#include "render/terminal/keys.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

struct keyboard {
    bool taken;
    struct termios usual;
    struct termios raw;
};

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

/* Backspace erases a whole character, and is the key that the terminal's type says it is. */
static void set_up_erasing(const struct child *child, int terminal)
{
    struct termios modes;
    if (tcgetattr(terminal, &modes) != 0)
        return;
    modes.c_iflag |= IUTF8;
    if (child->has_keyboard)
        modes.c_cc[VERASE] = TERMINAL_BACKSPACE;
    tcsetattr(terminal, TCSANOW, &modes);
}

static bool move_to_terminal(void *far_side)
{
    const int terminal = *(const int *)far_side;
    if (setsid() < 0 || ioctl(terminal, TIOCSCTTY, 0) != 0)
        return false;
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        dup2(terminal, fd);
    setenv("TERM", TERMINAL_TYPE, true);
    if (!is_set("LC_ALL") && !is_set("LC_CTYPE") && !is_set("LANG"))
        setenv("LANG", "C.UTF-8", true);
    unsetenv("COLORTERM");
    unsetenv("COLUMNS");
    unsetenv("LINES");
    return true;
}

/* Starts the program on the far side of the child's terminal, which first gets its size. */
static int spawn(struct child *child, char *const *words, struct size cells, struct error *error)
{
    const struct winsize window = {.ws_row = (unsigned short)cells.height,
                                   .ws_col = (unsigned short)cells.width};
    const bool is_ready =
        unlockpt(child->terminal) == 0 && ioctl(child->terminal, TIOCSWINSZ, &window) == 0;
    const char *name = is_ready ? ptsname(child->terminal) : NULL;
    int far_side = name ? open(name, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
    if (far_side < 0)
        return FAIL(error, PROGRAM_CANNOT_RUN, "%s: %s", words[0], strerror(errno));
    set_up_erasing(child, far_side);
    const struct program_start start = {
        .words = words, .prepare = move_to_terminal, .context = &far_side};
    const int status = program_start(&start, &child->pid, error);
    close(far_side);
    return status;
}

/* Signals every process of a session, and returns whether there was one. */
static bool signal_session(pid_t session, int signal)
{
    bool found = kill(-session, signal) == 0;
    DIR *processes = opendir("/proc");
    if (!processes)
        return found;
    for (const struct dirent *entry = readdir(processes); entry; entry = readdir(processes)) {
        const pid_t pid = (pid_t)strtol(entry->d_name, NULL, 10);
        const bool in_other_group = pid > 0 && getsid(pid) == session && getpgid(pid) != session;
        if (in_other_group && kill(pid, signal) == 0)
            found = true;
    }
    closedir(processes);
    return found;
}

/* Sends a signal, which may be 0, for a fifth of a second or until the session is empty. Returns
 * whether anything is left. */
static bool outlasts(pid_t session, int signal)
{
    enum { STEPS = 20, STEP_MICROSECONDS = 10000 };
    for (int step = 0; step < STEPS; step++) {
        if (!signal_session(session, signal))
            return false;
        usleep(STEP_MICROSECONDS);
    }
    return true;
}

static void end_session(pid_t session)
{
    signal_session(session, SIGHUP);
    if (outlasts(session, 0))
        outlasts(session, SIGKILL);
}

/* The keeper is a process that only waits for lcd to let go of the leash, however that comes about,
 * and then cleans up. */
static void keep(pid_t session, int leash, const struct keyboard *keyboard)
{
    enum { FILES = 1024 };
    setsid();
    for (int fd = STDOUT_FILENO; fd < FILES; fd++)
        if (fd != leash)
            close(fd);
    char nothing;
    while (read(leash, &nothing, 1) < 0 && errno == EINTR)
        continue;
    struct termios now;
    if (keyboard->taken && tcgetattr(STDIN_FILENO, &now) == 0 &&
        now.c_lflag == keyboard->raw.c_lflag)
        tcsetattr(STDIN_FILENO, TCSANOW, &keyboard->usual);
    end_session(session);
}

static void start_keeper(struct child *child)
{
    struct keyboard keyboard;
    keyboard.taken = child->has_keyboard && tcgetattr(STDIN_FILENO, &keyboard.usual) == 0;
    if (keyboard.taken) {
        keyboard.raw = keyboard.usual;
        cfmakeraw(&keyboard.raw);
        keyboard.raw.c_oflag = keyboard.usual.c_oflag;
    }
    int leash[2];
    if (pipe2(leash, O_CLOEXEC) != 0)
        return;
    child->keeper = fork();
    if (child->keeper == 0) {
        keep(child->pid, leash[0], &keyboard);
        _exit(0);
    }
    close(leash[0]);
    child->leash = leash[1];
    if (keyboard.taken && child->keeper > 0)
        tcsetattr(STDIN_FILENO, TCSANOW, &keyboard.raw);
}

int child_start(struct child *child, char *const *words, struct size cells, struct error *error)
{
    *child = (struct child){.terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK),
                            .leash = -1};
    if (child->terminal < 0)
        return error_from_errno(error, EX_OSERR, "a pseudo-terminal");
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    child->has_keys = owner < 0 || owner == getpgrp();
    child->has_keyboard = child->has_keys && isatty(STDIN_FILENO);
    if (spawn(child, words, cells, error)) {
        close(child->terminal);
        return error->status;
    }
    start_keeper(child);
    return 0;
}

void child_signal(const struct child *child, int signal)
{
    const pid_t foreground = tcgetpgrp(child->terminal);
    if (foreground > 0 && foreground != child->pid)
        kill(-foreground, signal);
    kill(-child->pid, signal);
    kill(-child->pid, SIGCONT);
}

/* Collects any process that has ended, orphans included. Returns false if there is none. */
static bool reap(struct child *child, int options)
{
    int status;
    const pid_t pid = waitpid(-1, &status, options);
    if (pid == child->pid) {
        child->ended = true;
        child->status = program_status(status);
    }
    if (pid == child->keeper)
        child->keeper = 0;
    return pid > 0;
}

bool child_has_ended(struct child *child)
{
    while (reap(child, WNOHANG))
        continue;
    return child->ended;
}

void child_finish(struct child *child)
{
    if (child->leash >= 0)
        close(child->leash);
    while (child->keeper > 0 && reap(child, 0))
        continue;
}
