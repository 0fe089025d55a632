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
#include <sys/syscall.h>
#include <unistd.h>

enum { MAX_FILES = 64, SPIDEV_BUFFER = 4096 };

static struct file {
    enum { OTHER, CHIP, REQUEST, EDGES, SPI } kind;
    struct handle handle;
    struct listening listening;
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

static int request_edges(const struct listening_wish *wish, int *result)
{
    struct listening listening;
    const int failure = inputs_listen(&listening, wish, result);
    if (failure)
        return failure;
    if (*result >= MAX_FILES)
        return EMFILE;
    files[*result] = (struct file){.kind = EDGES, .listening = listening};
    return 0;
}

/* A switch can be read only as an input with a pull, and needs both edges. */
static int request_edges_v1(struct gpioevent_request *request)
{
    const unsigned pull = request->handleflags ^ GPIOHANDLE_REQUEST_INPUT;
    if (pull != GPIOHANDLE_REQUEST_BIAS_PULL_UP && pull != GPIOHANDLE_REQUEST_BIAS_PULL_DOWN)
        return EINVAL;
    if (request->eventflags != GPIOEVENT_REQUEST_BOTH_EDGES)
        return EINVAL;
    const struct listening_wish wish = {
        .version = 1,
        .lines = &request->lineoffset,
        .count = 1,
        .pulled_up = pull == GPIOHANDLE_REQUEST_BIAS_PULL_UP,
        .consumer = request->consumer_label,
    };
    return request_edges(&wish, &request->fd);
}

static uint64_t flags_of_line(const struct gpio_v2_line_config *config, unsigned index)
{
    for (unsigned i = 0; i < config->num_attrs; i++) {
        const struct gpio_v2_line_config_attribute *given = &config->attrs[i];
        if (given->attr.id == GPIO_V2_LINE_ATTR_ID_FLAGS && given->mask >> index & 1)
            return given->attr.flags;
    }
    return config->flags;
}

static int request_edges_v2(struct gpio_v2_line_request *request)
{
    const uint64_t needed =
        GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
    struct listening_wish wish = {
        .version = 2,
        .lines = request->offsets,
        .count = request->num_lines,
        .consumer = request->consumer,
    };
    for (unsigned i = 0; i < wish.count; i++) {
        const uint64_t pull = flags_of_line(&request->config, i) ^ needed;
        if (pull == GPIO_V2_LINE_FLAG_BIAS_PULL_UP)
            wish.pulled_up |= 1U << i;
        else if (pull != GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN)
            return EINVAL;
    }
    return request_edges(&wish, &request->fd);
}

static int edges_ioctl(int fd, unsigned code, void *argument)
{
    struct listening *listening = &files[fd].listening;
    struct gpio_v2_line_values *values = argument;
    if (code == GPIO_V2_LINE_GET_VALUES_IOCTL)
        values->bits = inputs_levels(listening, fd, values->mask);
    else if (code == GPIOHANDLE_GET_LINE_VALUES_IOCTL)
        ((struct gpiohandle_data *)argument)->values[0] = (uint8_t)inputs_levels(listening, fd, 1);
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

/* Version 2 gives flags and values as attributes. lcd sets all outputs of a request alike. */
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
    case GPIO_GET_LINEEVENT_IOCTL:
        return request_edges_v1(argument);
    case GPIO_V2_GET_LINE_IOCTL: {
        struct gpio_v2_line_request *wish = argument;
        const uint64_t flags = attribute(&wish->config, GPIO_V2_LINE_ATTR_ID_FLAGS);
        if (flags & (GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING))
            return request_edges_v2(wish);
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
        failure = edges_ioctl(fd, (unsigned)code, argument);
    else
        failure = spi_ioctl((unsigned)code, argument);
    if (failure)
        errno = failure;
    return failure ? -1 : 0;
}

EXPORTED int close(int fd)
{
    if (fd < 0 || fd >= MAX_FILES || files[fd].kind == OTHER)
        return (int)syscall(SYS_close, fd);
    struct file file = files[fd];
    files[fd].kind = OTHER;
    if (file.kind == REQUEST)
        wires_release(&file.handle);
    const int result = (int)syscall(SYS_close, fd);
    if (file.kind == EDGES)
        inputs_free(&file.listening);
    return result;
}
