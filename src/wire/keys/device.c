#include "wire/keys/device.h"

#include "wire/gpio/discover.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

/* The kernel's header has macros with the names of our keys. */
static const enum key our_up = KEY_UP;
static const enum key our_down = KEY_DOWN;
static const enum key our_left = KEY_LEFT;
static const enum key our_right = KEY_RIGHT;
static const enum key our_ok = KEY_OK;
static const enum key our_back = KEY_BACK;

#include <linux/input.h>

#define PLUG_IN_PERIOD (500 * MILLISECOND)

enum { INPUT_DEVICES_MAJOR = 13, MOST_DETENTS = 16 };
enum { VALUE_RELEASED, VALUE_PRESSED };

struct device {
    struct key_source source; /* it has no file while the device is away */
    const char *path;
};

bool device_is_meant(const char *path)
{
    struct stat info;
    if (starts_with(path, "/dev/input/"))
        return true;
    return stat(path, &info) == 0 && S_ISCHR(info.st_mode) &&
           major(info.st_rdev) == INPUT_DEVICES_MAJOR;
}

/* A keypad sends its digits also where they bear arrows. Returns -1 for any other key. */
static int key_of(unsigned code)
{
    switch (code) {
    case KEY_UP:
    case KEY_KP8:
        return our_up;
    case KEY_DOWN:
    case KEY_KP2:
        return our_down;
    case KEY_LEFT:
    case KEY_KP4:
        return our_left;
    case KEY_RIGHT:
    case KEY_KP6:
        return our_right;
    case KEY_ENTER:
    case KEY_KPENTER:
    case KEY_OK:
    case KEY_SELECT:
        return our_ok;
    case KEY_ESC:
    case KEY_BACK:
    case KEY_EXIT:
        return our_back;
    default:
        return -1;
    }
}

/* Forgets the keys that are down, whose release may never be told. None of them counts. */
static void start_afresh(struct device *device)
{
    decoder_start(&device->source.decoder, 0, NULL, clock_now());
}

static void take_event(struct device *device, const struct input_event *event)
{
    struct decoder *decoder = &device->source.decoder;
    const int64_t now = clock_now();
    if (event->type == EV_SYN && event->code == SYN_DROPPED)
        start_afresh(device);
    /* The kernel's own repeats are left out, since not every device makes them. */
    if (event->type == EV_KEY && event->value <= VALUE_PRESSED && key_of(event->code) >= 0)
        decoder_edge(decoder, key_of(event->code), event->value == VALUE_PRESSED, now);
    /* A wheel tells each step twice, the second time in 120ths. */
    const bool is_fine_copy = event->code == REL_WHEEL_HI_RES || event->code == REL_HWHEEL_HI_RES;
    if (event->type != EV_REL || is_fine_copy)
        return;
    const int detents = CLAMP(event->value, -MOST_DETENTS, MOST_DETENTS);
    for (int i = 0; i < abs(detents); i++)
        decoder_detent(decoder, detents > 0 ? our_right : our_left, now);
}

/* Sets errno when it fails. */
static bool plug_in(struct device *device)
{
    const int fd = open(device->path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (fd < 0)
        return false;
    struct stat info;
    int version;
    const bool is_stream = fstat(fd, &info) == 0 && S_ISFIFO(info.st_mode);
    if (!is_stream && ioctl(fd, EVIOCGVERSION, &version) != 0) {
        close(fd);
        errno = ENOTTY;
        return false;
    }
    device->source.files[0] = (struct pollfd){.fd = fd, .events = POLLIN};
    device->source.file_count = 1;
    return true;
}

static void unplug(struct device *device)
{
    if (device->source.file_count)
        close(device->source.files[0].fd);
    device->source.file_count = 0;
}

static void read_events(struct device *device)
{
    struct input_event events[64];
    if (poll(device->source.files, 1, 0) <= 0)
        return;
    const ssize_t size = read(device->source.files[0].fd, events, sizeof events);
    for (ssize_t i = 0; i < size / (ssize_t)sizeof *events; i++)
        take_event(device, &events[i]);
    if (size == 0 || (size < 0 && errno != EAGAIN)) {
        decoder_pass_time(&device->source.decoder, clock_now());
        unplug(device);
        start_afresh(device);
    }
}

static int read_device(struct key_source *source, int64_t *due, struct error *error)
{
    (void)error;
    struct device *device = (struct device *)source;
    if (source->file_count || plug_in(device))
        read_events(device);
    *due = decoder_pass_time(&source->decoder, clock_now());
    if (!source->file_count)
        *due = clock_now() + PLUG_IN_PERIOD;
    return 0;
}

static void close_device(struct key_source *source)
{
    unplug((struct device *)source);
    buffer_free(&source->decoder.presses);
    free(source);
}

int device_open(struct key_source **opened, const char *path, struct error *error)
{
    struct device *device = must_allocate(sizeof *device);
    device->source = (struct key_source){.read = read_device, .close = close_device};
    device->path = path;
    start_afresh(device);
    if (plug_in(device) || errno == ENOENT || errno == ENODEV || errno == ENXIO) {
        *opened = &device->source;
        return 0;
    }
    const int status = errno == ENOTTY
                           ? FAIL(error, EX_NOINPUT,
                                  "%s: not a device that sends keys, as /dev/input/event0 is", path)
                           : device_error(path, error);
    close_device(&device->source);
    return status;
}
