/* Lines that are listened to. As in Linux a line has one requester, is freed when that one dies,
 * and loses the edges that come while it has none. switches.py works the contacts.
 *
 *   $BOARD/contacts  a byte for each line: 0 is open, G closed to ground, V closed to 3.3 V
 *   $BOARD/line-N    locked while it is requested; holds "CONSUMER VERSION PULL FIFO"
 */
#include "kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int open_line(unsigned line, int flags)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/line-%u", getenv("BOARD"), line);
    const int fd = openat(AT_FDCWD, path, flags | O_CLOEXEC, 0666);
    if (flags & O_CREAT)
        fchmod(fd, 0666);
    return fd;
}

const char *inputs_holder(unsigned line)
{
    static _Thread_local char consumer[GPIO_MAX_NAME_SIZE];
    const int fd = open_line(line, O_RDONLY);
    if (fd < 0)
        return NULL;
    struct flock lock = {.l_type = F_WRLCK};
    const bool is_held = fcntl(fd, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
    const ssize_t size = read(fd, consumer, sizeof consumer - 1);
    close(fd);
    consumer[MAX(size, 0)] = '\0';
    consumer[strcspn(consumer, " ")] = '\0';
    return is_held ? consumer : NULL;
}

void inputs_free(struct listening *listening)
{
    for (int i = 0; i < listening->count; i++)
        close(listening->locks[i]);
    listening->count = 0;
}

/* A new file is filled before it is locked, so that a held line never lacks a consumer. */
static bool take_line(struct listening *listening, unsigned line, const char *description)
{
    const int fd = open_line(line, O_RDWR | O_CREAT);
    if (!lseek(fd, 0, SEEK_END))
        dprintf(fd, "%s", description);
    if (fcntl(fd, F_OFD_SETLK, &(struct flock){.l_type = F_WRLCK}) != 0) {
        close(fd);
        return false;
    }
    listening->lines[listening->count] = line;
    listening->locks[listening->count] = fd;
    listening->count++;
    return pwrite(fd, description, strlen(description), 0) > 0;
}

static int open_queue(unsigned first_line)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/edges-%u", getenv("BOARD"), first_line);
    if (mkfifo(path, 0666) == 0)
        chmod(path, 0666);
    return openat(AT_FDCWD, path, O_RDWR | O_CLOEXEC);
}

int inputs_listen(struct listening *listening, const struct listening_wish *wish, int *fd)
{
    *listening = (struct listening){.version = wish->version, .pulled_up = wish->pulled_up};
    for (unsigned i = 0; i < wish->count; i++) {
        const bool is_up = has_bit(wish->pulled_up, (int)i);
        char description[100];
        snprintf(description, sizeof description, "%s %d %s edges-%-8u\n", wish->consumer,
                 wish->version, is_up ? "up" : "down", wish->lines[0]);
        if (wires_holder(the_board()->chip, wish->lines[i]) ||
            !take_line(listening, wish->lines[i], description)) {
            inputs_free(listening);
            return EBUSY;
        }
    }
    *fd = open_queue(wish->lines[0]);
    listening->rising = getenv("BOARD_SLOW_RISE") ? listening->pulled_up : 0;
    return *fd < 0 ? errno : 0;
}

static void add_rising_edge(const struct listening *listening, int fd, unsigned line)
{
    const struct gpioevent_data first = {.timestamp = (uint64_t)time_now(),
                                         .id = GPIOEVENT_EVENT_RISING_EDGE};
    const struct gpio_v2_line_event second = {
        .timestamp_ns = first.timestamp, .id = GPIO_V2_LINE_EVENT_RISING_EDGE, .offset = line};
    const ssize_t written = listening->version == 1 ? write(fd, &first, sizeof first)
                                                    : write(fd, &second, sizeof second);
    if (written < 0)
        abort();
}

uint64_t inputs_levels(struct listening *listening, int fd, uint64_t wanted)
{
    char path[PATH_MAX];
    char contacts[BOARD_LINES] = {0};
    snprintf(path, sizeof path, "%s/contacts", getenv("BOARD"));
    const int file = openat(AT_FDCWD, path, O_RDONLY | O_CLOEXEC);
    if (file >= 0 && read(file, contacts, sizeof contacts) < 0)
        abort();
    close(file);
    uint64_t levels = 0;
    for (int i = 0; i < listening->count; i++) {
        const char contact = contacts[listening->lines[i]];
        const bool is_high = contact ? contact == 'V' : has_bit(listening->pulled_up, i);
        if (!is_high || !(wanted >> i & 1))
            continue;
        if (has_bit(listening->rising, i))
            add_rising_edge(listening, fd, listening->lines[i]);
        else
            levels |= UINT64_C(1) << i;
    }
    listening->rising &= ~(unsigned)wanted;
    return levels;
}
