/* Both versions of the GPIO character device's interface, and spidev's. */
#include "kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MAX_FILES = 64, SPIDEV_BUFFER = 4096 };

static struct file {
    enum { OTHER, CHIP, REQUEST, EDGES, SPI } kind;
    struct handle handle;
} files[MAX_FILES];

void kernel_opened(int fd, const char *name)
{
    if (fd < 0 || fd >= MAX_FILES)
        return;
    files[fd].kind = strncmp(name, "spidev", strlen("spidev")) == 0 ? SPI : CHIP;
    files[fd].handle.chip = (int)strtol(name + strcspn(name, "0123456789"), NULL, 10);
}

static int describe_chip(int fd, struct gpiochip_info *info)
{
    char text[64] = "";
    if (pread(fd, text, sizeof text - 1, 0) < 0 || !strchr(text, ' '))
        return EIO;
    snprintf(info->name, sizeof info->name, "gpiochip%d", files[fd].handle.chip);
    snprintf(info->label, sizeof info->label, "%.*s", (int)strcspn(text, " "), text);
    info->lines = (unsigned)strtoul(strchr(text, ' '), NULL, 10);
    return 0;
}

static bool describe_line(int fd, unsigned offset, char consumer[GPIO_MAX_NAME_SIZE])
{
    const char *holder = wires_holder(files[fd].handle.chip, offset % BOARD_LINES);
    snprintf(consumer, GPIO_MAX_NAME_SIZE, "%s", holder ? holder : "");
    return holder;
}

static int request(int fd, const uint32_t *offsets, unsigned count, uint64_t values, int pull,
                   int *result)
{
    struct handle handle = {.chip = files[fd].handle.chip, .count = (int)count, .offsets = {0}};
    for (unsigned i = 0; i < count; i++) {
        if (offsets[i] >= BOARD_LINES)
            return EINVAL;
        handle.offsets[i] = offsets[i];
    }
    const int failure = wires_request(&handle, values, pull);
    if (failure)
        return failure;
    *result = openat(AT_FDCWD, "/dev/null", O_RDONLY | O_CLOEXEC);
    if (*result < 0 || *result >= MAX_FILES)
        return EMFILE;
    files[*result] = (struct file){.kind = REQUEST, .handle = handle};
    return 0;
}

/* Gives switches.py the interface's version, the lines, and both ends of their pipe. */
static void announce(const struct handle *handle, int version, const int ends[2])
{
    uint8_t bytes[1 + BOARD_LINES] = {(uint8_t)version};
    for (int i = 0; i < handle->count; i++)
        bytes[1 + i] = (uint8_t)handle->offsets[i];
    struct iovec data = {.iov_base = bytes, .iov_len = 1 + (size_t)handle->count};
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(2 * sizeof(int))] = {0};
    const struct msghdr message = {.msg_iov = &data,
                                   .msg_iovlen = 1,
                                   .msg_control = control,
                                   .msg_controllen = sizeof control};
    struct cmsghdr *header = (struct cmsghdr *)control;
    header->cmsg_level = SOL_SOCKET;
    header->cmsg_type = SCM_RIGHTS;
    header->cmsg_len = CMSG_LEN(2 * sizeof(int));
    memcpy(CMSG_DATA(header), ends, 2 * sizeof(int));
    const char *player = getenv("BOARD_SWITCHES");
    if (player)
        sendmsg((int)strtol(player, NULL, 10), &message, 0);
}

/* A switch to ground can be read only as an input with a pull-up, and needs both edges. */
static int request_edges(const uint32_t *offsets, unsigned count, int version, bool is_right,
                         int *result)
{
    int ends[2];
    if (!is_right || pipe2(ends, O_CLOEXEC) != 0 || ends[0] >= MAX_FILES)
        return EINVAL;
    struct file *file = &files[ends[0]];
    *file = (struct file){.kind = EDGES, .handle.count = (int)count};
    memcpy(file->handle.offsets, offsets, count * sizeof *offsets);
    announce(&file->handle, version, ends);
    *result = ends[0];
    return 0;
}

static int edges_ioctl(const struct handle *handle, unsigned code, void *argument)
{
    const char *closed = getenv("BOARD_CLOSED");
    uint64_t bits = 0;
    for (int i = 0; i < handle->count; i++)
        if (!closed || handle->offsets[i] != strtoul(closed, NULL, 10))
            bits |= UINT64_C(1) << i;
    if (code == GPIO_V2_LINE_GET_VALUES_IOCTL)
        ((struct gpio_v2_line_values *)argument)->bits = bits;
    else if (code == GPIOHANDLE_GET_LINE_VALUES_IOCTL)
        ((struct gpiohandle_data *)argument)->values[0] = bits & 1;
    else
        return ENOTTY;
    return 0;
}

static uint64_t pack(const uint8_t *values, unsigned count)
{
    uint64_t bits = 0;
    for (unsigned i = 0; i < count; i++)
        bits |= (uint64_t)(values[i] != 0) << i;
    return bits;
}

/* Version 2 gives flags and values as attributes. lcd sets all lines of a request alike. */
static uint64_t attribute(const struct gpio_v2_line_config *config, unsigned id)
{
    for (unsigned i = 0; i < config->num_attrs; i++)
        if (config->attrs[i].attr.id == id)
            return config->attrs[i].attr.values;
    return id == GPIO_V2_LINE_ATTR_ID_FLAGS ? config->flags : 0;
}

static int chip_ioctl(int fd, unsigned code, void *argument)
{
    switch (code) {
    case GPIO_GET_CHIPINFO_IOCTL:
        return describe_chip(fd, argument);
    case GPIO_GET_LINEINFO_IOCTL: {
        struct gpioline_info *info = argument;
        info->flags =
            describe_line(fd, info->line_offset, info->consumer) ? GPIOLINE_FLAG_KERNEL : 0;
        return 0;
    }
    case GPIO_V2_GET_LINEINFO_IOCTL: {
        struct gpio_v2_line_info *info = argument;
        info->flags = describe_line(fd, info->offset, info->consumer) ? GPIO_V2_LINE_FLAG_USED : 0;
        return 0;
    }
    case GPIO_GET_LINEHANDLE_IOCTL: {
        struct gpiohandle_request *wish = argument;
        const int pull = !!(wish->flags & GPIOHANDLE_REQUEST_BIAS_PULL_UP) -
                         !!(wish->flags & GPIOHANDLE_REQUEST_BIAS_PULL_DOWN);
        return request(fd, wish->lineoffsets, wish->lines, pack(wish->default_values, wish->lines),
                       pull, &wish->fd);
    }
    case GPIO_GET_LINEEVENT_IOCTL: {
        struct gpioevent_request *wish = argument;
        const bool is_right =
            wish->handleflags == (GPIOHANDLE_REQUEST_INPUT | GPIOHANDLE_REQUEST_BIAS_PULL_UP) &&
            wish->eventflags == GPIOEVENT_REQUEST_BOTH_EDGES;
        return request_edges(&wish->lineoffset, 1, 1, is_right, &wish->fd);
    }
    case GPIO_V2_GET_LINE_IOCTL: {
        struct gpio_v2_line_request *wish = argument;
        const uint64_t flags = attribute(&wish->config, GPIO_V2_LINE_ATTR_ID_FLAGS);
        const uint64_t both = GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
        const uint64_t right = both | GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP;
        if (flags & both)
            return request_edges(wish->offsets, wish->num_lines, 2, flags == right, &wish->fd);
        const int pull = !!(flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP) -
                         !!(flags & GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN);
        return request(fd, wish->offsets, wish->num_lines,
                       attribute(&wish->config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES), pull,
                       &wish->fd);
    }
    default:
        return ENOTTY;
    }
}

static int lines_ioctl(const struct handle *handle, unsigned code, void *argument)
{
    const unsigned count = (unsigned)handle->count;
    switch (code) {
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
        return wires_set(handle, pack(((struct gpiohandle_data *)argument)->values, count));
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        return wires_set(handle, ((struct gpio_v2_line_values *)argument)->bits);
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
    case GPIO_V2_LINE_GET_VALUES_IOCTL: {
        uint64_t bits = 0;
        const int failure = wires_get(handle, &bits);
        if (code == GPIO_V2_LINE_GET_VALUES_IOCTL)
            ((struct gpio_v2_line_values *)argument)->bits = bits;
        for (unsigned i = 0; code != GPIO_V2_LINE_GET_VALUES_IOCTL && i < count; i++)
            ((struct gpiohandle_data *)argument)->values[i] = bits >> i & 1;
        return failure;
    }
    case GPIOHANDLE_SET_CONFIG_IOCTL: {
        const struct gpiohandle_config *config = argument;
        return wires_turn(handle, config->flags & GPIOHANDLE_REQUEST_OUTPUT,
                          pack(config->default_values, count));
    }
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
        return wires_turn(
            handle, attribute(argument, GPIO_V2_LINE_ATTR_ID_FLAGS) & GPIO_V2_LINE_FLAG_OUTPUT,
            attribute(argument, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES));
    default:
        return ENOTTY;
    }
}

static int spi_ioctl(unsigned code, void *argument)
{
    const struct spi_ioc_transfer *transfer = argument;
    switch (code) {
    case SPI_IOC_RD_MODE:
        *(uint8_t *)argument = SPI_MODE_3; /* as another program may have left it */
        return 0;
    case SPI_IOC_WR_MODE:
        return *(uint8_t *)argument == SPI_MODE_0 ? 0 : EINVAL;
    case _IOW(SPI_IOC_MAGIC, 0, struct spi_ioc_transfer):
        if (transfer->len > SPIDEV_BUFFER)
            return EMSGSIZE;
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel's interface has it so */
        return wires_transfer((const uint8_t *)(uintptr_t)transfer->tx_buf,
                              transfer->len - (getenv("BOARD_PI_5") && !transfer->rx_buf),
                              transfer->speed_hz);
    default:
        return ENOTTY;
    }
}

/* NOLINTNEXTLINE(readability-inconsistent-*): the C library's names are reserved */
EXPORTED int ioctl(int fd, unsigned long code, ...)
{
    va_list args;
    va_start(args, code);
    void *argument = va_arg(args, void *);
    va_end(args);
    if (fd < 0 || fd >= MAX_FILES || files[fd].kind == OTHER)
        return (int)syscall(SYS_ioctl, fd, code, argument);
    int failure;
    if (files[fd].kind == CHIP)
        failure = chip_ioctl(fd, (unsigned)code, argument);
    else if (files[fd].kind == REQUEST)
        failure = lines_ioctl(&files[fd].handle, (unsigned)code, argument);
    else if (files[fd].kind == EDGES)
        failure = edges_ioctl(&files[fd].handle, (unsigned)code, argument);
    else
        failure = spi_ioctl((unsigned)code, argument);
    if (failure)
        errno = failure;
    return failure ? -1 : 0;
}

EXPORTED int close(int fd)
{
    if (fd >= 0 && fd < MAX_FILES) {
        if (files[fd].kind == REQUEST)
            wires_release(&files[fd].handle);
        files[fd].kind = OTHER;
    }
    return (int)syscall(SYS_close, fd);
}
