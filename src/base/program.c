#include "base/program.h"

#include "base/buffer.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* Only returns if it fails. */
static void become(const struct program_start *start)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGXFSZ, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    if (!start->prepare || start->prepare(start->context))
        execvp(start->words[0], start->words);
}

static int exit_with_cause(int report)
{
    const int cause = errno;
    return write(report, &cause, sizeof cause) < 0 ? 1 : 0;
}

/* Returns 0 once the program runs, or else an errno. A pipe that closes on exec tells which. */
static int fork_program(const struct program_start *start, pid_t *pid)
{
    int report[2];
    if (pipe2(report, O_CLOEXEC) != 0)
        return errno;
    *pid = fork();
    if (*pid == 0) {
        become(start);
        _exit(exit_with_cause(report[1]));
    }
    int cause = *pid < 0 ? errno : 0;
    close(report[1]);
    if (*pid > 0 && read(report[0], &cause, sizeof cause) > 0)
        waitpid(*pid, NULL, 0);
    close(report[0]);
    return cause;
}

int program_start(const struct program_start *start, pid_t *pid, struct error *error)
{
    signal(SIGCHLD, SIG_DFL); /* if it is ignored, there is no status to be had */
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    const int cause = fork_program(start, pid);
    const char *name = start->words[0];
    if (cause == ENOENT && strchr(name, '/') && access(name, F_OK) == 0)
        return FAIL(error, PROGRAM_NOT_FOUND,
                    "%s: its #! line names no program; a script that was saved on Windows needs "
                    "its line ends changed",
                    name);
    if (cause == ENOENT)
        return FAIL(error, PROGRAM_NOT_FOUND, "%s: no such program", name);
    if (cause == EACCES)
        return FAIL(error, PROGRAM_CANNOT_RUN, "%s: %s; a script needs 'chmod +x'", name,
                    strerror(cause));
    return cause ? FAIL(error, PROGRAM_CANNOT_RUN, "%s: %s", name, strerror(cause)) : 0;
}

int program_status(int wait_status)
{
    return WIFEXITED(wait_status) ? WEXITSTATUS(wait_status)
                                  : PROGRAM_KILLED + WTERMSIG(wait_status);
}

struct process {
    pid_t pid;
    pid_t parent;
};

/* The file reads "PID (NAME) STATE PARENT ...", and the name may hold anything. Gives 0 for a
 * process that has ended. */
static pid_t parent_of(pid_t pid)
{
    char text[128];
    snprintf(text, sizeof text, "/proc/%d/stat", (int)pid);
    const int fd = open(text, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return 0;
    const ssize_t size = read(fd, text, sizeof text - 1);
    close(fd);
    text[MAX(size, 0)] = '\0';
    const char *name_end = strrchr(text, ')');
    if (!name_end || strlen(name_end) < strlen(") S 1") || starts_with(name_end, ") Z"))
        return 0;
    return (pid_t)strtol(name_end + strlen(") S"), NULL, 10);
}

static void list_processes(struct buffer *list)
{
    DIR *folder = opendir("/proc");
    if (!folder)
        return;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        struct process process = {.pid = (pid_t)strtol(entry->d_name, NULL, 10)};
        process.parent = process.pid > 0 ? parent_of(process.pid) : 0;
        if (process.parent)
            buffer_add(list, &process, sizeof process);
    }
    closedir(folder);
}

bool program_signal_all(int signal)
{
    struct buffer list = {0};
    list_processes(&list);
    struct process *processes = list.data;
    struct buffer family = {0};
    const pid_t own = getpid();
    buffer_add(&family, &own, sizeof own);
    for (size_t next = 0; next < BUFFER_COUNT(&family, pid_t); next++) {
        const pid_t parent = ((const pid_t *)family.data)[next];
        for (size_t i = 0; i < BUFFER_COUNT(&list, struct process); i++) {
            if (processes[i].parent != parent)
                continue;
            processes[i].parent = 0;
            kill(processes[i].pid, signal);
            buffer_add(&family, &processes[i].pid, sizeof(pid_t));
        }
    }
    const bool has_any = BUFFER_COUNT(&family, pid_t) > 1;
    buffer_free(&list);
    buffer_free(&family);
    return has_any;
}
