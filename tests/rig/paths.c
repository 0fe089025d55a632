/* Sends the paths of GPIO, SPI and input devices into the board's folder, so no real one can be
 * reached. The C library has several names for each function, and which are called depends on the
 * machine.
 */
#include "kernel.h"

#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Defines `function` under the name `symbol`, and gives it the C library's own as `real`. */
#define REPLACE(symbol, type, function, parameters, ...)                                           \
    EXPORTED type replace_##symbol parameters __asm__(#symbol);                                    \
    type replace_##symbol parameters                                                               \
    {                                                                                              \
        return function(dlsym(RTLD_NEXT, #symbol), __VA_ARGS__);                                   \
    }

static bool starts(const char *path, const char *prefix)
{
    return strncmp(path, prefix, strlen(prefix)) == 0;
}

static bool is_device(const char *path)
{
    return starts(path, "/dev/gpiochip") || starts(path, "/dev/spidev");
}

static bool has_boot(char path[PATH_MAX])
{
    snprintf(path, PATH_MAX, "%s/boot", getenv("BOARD"));
    return faccessat(AT_FDCWD, path, F_OK, 0) == 0;
}

/* BOARD_HIDE is a pattern of files that are to seem missing, as if their package were. */
static bool is_hidden(const char *path)
{
    const char *pattern = getenv("BOARD_HIDE");
    return pattern && fnmatch(pattern, path, FNM_EXTMATCH) == 0;
}

static const char *redirect(const char *path, char moved[PATH_MAX])
{
    if (is_hidden(path))
        return "/nonexistent";
    if (strcmp(path, "/proc/sys/kernel/random/boot_id") == 0 && has_boot(moved))
        return moved;
    if (starts(path, "/sys/bus/gpio/"))
        path = "/device-number";
    else if (!is_device(path) && !starts(path, "/dev/input/") && strcmp(path, "/dev") != 0)
        return path;
    snprintf(moved, PATH_MAX, "%s%s", getenv("BOARD"), path);
    return moved;
}

static int open_moved(int (*real)(const char *, int, ...), const char *path, int flags, int mode)
{
    char moved[PATH_MAX];
    const int fd = real(redirect(path, moved), flags, mode);
    if (is_device(path))
        kernel_opened(fd, path + strlen("/dev/"));
    return fd;
}

/* libgpiod wants a character device, so it is shown /dev/null; device-number holds that one's. */
static int stat_moved(int (*real)(const char *, void *), const char *path, void *info, void *caller)
{
    char moved[PATH_MAX];
    Dl_info library;
    const int result = real(redirect(path, moved), info);
    if (result == 0 && is_device(path) && dladdr(caller, &library) &&
        strstr(library.dli_fname, "libgpiod"))
        return real("/dev/null", info);
    return result;
}

static int access_moved(int (*real)(const char *, int), const char *path, int mode)
{
    char moved[PATH_MAX];
    return real(redirect(path, moved), mode);
}

static int scan_moved(int (*real)(const char *, void *, void *, void *), const char *path,
                      void *list, void *filter, void *order)
{
    char moved[PATH_MAX];
    return real(redirect(path, moved), list, filter, order);
}

static char *resolve(char *(*real)(const char *, char *, size_t), const char *path, char *resolved,
                     size_t size)
{
    if (starts(path, "/sys/dev/char/"))
        path = "/sys/bus/gpio";
    else if (!is_device(path))
        return real(path, resolved, size);
    return resolved ? memcpy(resolved, path, strlen(path) + 1) : strdup(path);
}

#define REPLACE_OPEN(symbol)                                                                       \
    REPLACE(symbol, int, open_moved, (const char *path, int flags, int mode), path, flags, mode)
#define REPLACE_STAT(symbol)                                                                       \
    REPLACE(symbol, int, stat_moved, (const char *path, void *info), path, info,                   \
            __builtin_return_address(0))
#define REPLACE_SCAN(symbol)                                                                       \
    REPLACE(symbol, int, scan_moved, (const char *path, void *list, void *filter, void *order),    \
            path, list, filter, order)
#define REPLACE_REALPATH(symbol)                                                                   \
    REPLACE(symbol, char *, resolve, (const char *path, char *resolved, size_t size), path,        \
            resolved, size)

REPLACE_OPEN(open)
REPLACE_OPEN(open64)
REPLACE_OPEN(__open_2)
REPLACE_OPEN(__open64_2)
REPLACE_STAT(stat)
REPLACE_STAT(stat64)
REPLACE_STAT(__stat64_time64)
REPLACE_STAT(lstat)
REPLACE_STAT(lstat64)
REPLACE_STAT(__lstat64_time64)
REPLACE_SCAN(scandir)
REPLACE_SCAN(scandir64)
REPLACE_REALPATH(realpath)
REPLACE_REALPATH(__realpath_chk)
REPLACE(access, int, access_moved, (const char *path, int mode), path, mode)
