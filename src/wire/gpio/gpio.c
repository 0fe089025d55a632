#include "wire/gpio/gpio.h"

#include "wire/gpio/discover.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* A Pi 5's pins are behind a link that sleeps after 32 µs, and writes that are made while it wakes
 * reach the pins all at once. */
#define LINK_IDLE (25 * MICROSECOND)

/* Lines that are requested together, and change in one call. In libgpiod 1 they also share their
 * pull and direction, which is why there is more than one group. */
struct group {
    unsigned pins;
    struct lines *lines;
};

/* In the order of their requests. */
enum { GROUP_PSB, GROUP_RST, GROUP_BACKLIGHT, GROUP_BUS, GROUP_READ_BACK, GROUPS };

struct gpio {
    struct pins pins;
    struct found_gpiochip found; /* no GPIO chip if SPI needs no line */
    int spi;
    struct group groups[GROUPS];
    unsigned levels;
    int64_t link_used;
};

/* Between a mask of pins and the bits of a group's request. */
static unsigned gather(unsigned levels, unsigned pins)
{
    unsigned values = 0;
    for (int i = 0; pins; i++) {
        if (has_bit(levels, lowest_bit(pins)))
            values |= 1U << i;
        pins = without_lowest_bit(pins);
    }
    return values;
}

static unsigned scatter(unsigned values, unsigned pins)
{
    unsigned levels = 0;
    for (int i = 0; pins; i++) {
        if (has_bit(values, i))
            levels |= PIN_BIT(lowest_bit(pins));
        pins = without_lowest_bit(pins);
    }
    return levels;
}

static void require(struct gpio *gpio, bool done, const char *device)
{
    if (!done && !gpio->pins.failure.status)
        error_set(&gpio->pins.failure, EX_IOERR, "%s: %s; the next command repairs the picture",
                  device, strerror(errno));
}

static int check(struct pins *pins, struct error *error)
{
    struct gpio *gpio = (struct gpio *)pins;
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        const int line = pins->wiring.lines[pin];
        const char *name = pin_name(pins->wiring.bus, pin);
        if (line == NOT_WIRED || !gpiochip_check_free(&gpio->found, line, name, error))
            continue;
        if (error->status == EX_TEMPFAIL) /* a line of the panel is never waited for */
            error->status = EX_UNAVAILABLE;
        return error->status;
    }
    return 0;
}

static void release(struct pins *pins)
{
    struct gpio *gpio = (struct gpio *)pins;
    for (struct group *group = gpio->groups; group < gpio->groups + GROUPS; group++) {
        if (group->lines)
            lines_release(group->lines);
        group->lines = NULL;
    }
}

/* Some kernels make a released line an input. Its pull stays, so each line is pulled to the level
 * that it rests at: else a reset line could fall, or E rise, after every command. */
static bool request_group(struct gpio *gpio, struct group *group)
{
    struct lines_request request = {.values = gather(gpio->levels, group->pins)};
    request.pull = request.values ? PULL_UP : PULL_DOWN;
    for (unsigned pins = group->pins; pins; pins = without_lowest_bit(pins)) {
        request.offsets[request.count] = (unsigned)gpio->pins.wiring.lines[lowest_bit(pins)];
        request.count++;
    }
    group->lines = lines_request(gpio->found.gpiochip, &request);
    if (!group->lines && errno == EINVAL) { /* Linux before 5.5 knows no pulls */
        request.pull = PULL_AS_IS;
        group->lines = lines_request(gpio->found.gpiochip, &request);
    }
    return group->lines;
}

static int request_pins(struct pins *pins, unsigned levels, struct error *error)
{
    struct gpio *gpio = (struct gpio *)pins;
    gpio->levels = levels;
    const uint8_t mode = SPI_MODE_0;
    if (gpio->spi >= 0 && ioctl(gpio->spi, SPI_IOC_WR_MODE, &mode) != 0)
        return FAIL(error, EX_UNAVAILABLE, "%s: cannot set SPI mode 0: %s", pins->wiring.spi,
                    strerror(errno));
    for (struct group *group = gpio->groups; group < gpio->groups + GROUPS; group++) {
        if (group->pins && !request_group(gpio, group)) {
            error_set(error, EX_UNAVAILABLE,
                      "%s: cannot request the lines: %s; 'gpioinfo' shows who has them", pins->name,
                      strerror(errno));
            release(pins);
            return EX_UNAVAILABLE;
        }
    }
    return 0;
}

/* A read returns only when the link is awake, and the writes before it have arrived. */
static int64_t wake_link(struct gpio *gpio, const struct group *group)
{
    unsigned values;
    if (clock_now() - gpio->link_used > LINK_IDLE)
        require(gpio, lines_get(group->lines, &values), gpio->pins.name);
    return clock_now();
}

static void set(struct pins *pins, unsigned levels)
{
    struct gpio *gpio = (struct gpio *)pins;
    for (const struct group *group = gpio->groups; group < gpio->groups + GROUPS; group++) {
        if (!(group->pins & (levels ^ gpio->levels)) || pins->failure.status)
            continue;
        const int64_t start = pins->posts_writes ? wake_link(gpio, group) : 0;
        require(gpio, lines_set(group->lines, gather(levels, group->pins)), pins->name);
        /* The pause may also have come just now, by being preempted. */
        if (pins->posts_writes)
            wake_link(gpio, group);
        gpio->link_used = start;
    }
    gpio->levels = levels;
}

static void listen(struct pins *pins, bool input)
{
    struct gpio *gpio = (struct gpio *)pins;
    const struct group *group = &gpio->groups[GROUP_READ_BACK];
    if (!pins->failure.status)
        require(gpio, lines_turn(group->lines, input, gather(gpio->levels, group->pins)),
                pins->name);
    if (pins->posts_writes)
        wake_link(gpio, group);
}

static unsigned get(struct pins *pins)
{
    struct gpio *gpio = (struct gpio *)pins;
    const struct group *group = &gpio->groups[GROUP_READ_BACK];
    unsigned values = 0;
    if (!pins->failure.status)
        require(gpio, lines_get(group->lines, &values), pins->name);
    return scatter(values, group->pins);
}

static void transfer(struct pins *pins, const uint8_t *bytes, size_t count, uint32_t hz)
{
    struct gpio *gpio = (struct gpio *)pins;
    /* With nowhere to put what comes back, a Pi 5 may return before the last bits have left. */
    uint8_t echo[SPI_MESSAGE];
    struct spi_ioc_transfer message = {.tx_buf = (uintptr_t)bytes,
                                       .rx_buf = (uintptr_t)echo,
                                       .len = (uint32_t)count,
                                       .speed_hz = hz,
                                       .bits_per_word = 8};
    if (!pins->failure.status)
        require(gpio, ioctl(gpio->spi, SPI_IOC_MESSAGE(1), &message) >= 0, pins->wiring.spi);
}

static int64_t now(struct pins *pins)
{
    (void)pins;
    return clock_now();
}

static int64_t wait_until(struct pins *pins, int64_t deadline)
{
    (void)pins;
    return clock_wait_until(deadline);
}

static void close_all(struct pins *pins)
{
    struct gpio *gpio = (struct gpio *)pins;
    if (gpio->found.gpiochip)
        gpiochip_close(gpio->found.gpiochip);
    if (pins->fd >= 0 && pins->fd != gpio->spi)
        close(pins->fd);
    if (gpio->spi >= 0)
        close(gpio->spi);
    free(gpio);
}

static int open_gpiochip(struct gpio *gpio, const char *wanted, struct error *error)
{
    struct pins *pins = &gpio->pins;
    const struct gpiochip_facts *facts = &gpio->found.facts;
    if (discover_gpiochip(wanted, &gpio->found, error))
        return error->status;
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (gpiochip_check_range(&gpio->found, pins->wiring.lines[pin],
                                 pin_name(pins->wiring.bus, pin), error))
            return error->status;
    snprintf(pins->name, sizeof pins->name, "%s", facts->name);
    snprintf(pins->label, sizeof pins->label, "%s", facts->label);
    pins->on_header = is_header_label(facts->label);
    pins->posts_writes = strcmp(facts->label, LABEL_PI_5) == 0;
    if (pins->wiring.by_header && gpiochip_check_header(&gpio->found, error))
        return error->status;
    pins->fd = open(gpio->found.path, O_RDWR | O_CLOEXEC);
    return pins->fd < 0 ? device_error(gpio->found.path, error) : 0;
}

static int open_spi(struct gpio *gpio, struct error *error)
{
    struct pins *pins = &gpio->pins;
    const char *path = pins->wiring.spi;
    gpio->spi = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY);
    if (gpio->spi < 0 && errno == ENOENT)
        return FAIL(error, EX_UNAVAILABLE,
                    "%s: no such device; turn SPI on with raspi-config, or try --chip virtual",
                    path);
    if (gpio->spi < 0)
        return device_error(path, error);
    uint8_t mode;
    if (ioctl(gpio->spi, SPI_IOC_RD_MODE, &mode) != 0)
        return FAIL(error, EX_UNAVAILABLE, "%s: not an SPI device", path);
    if (pins->fd < 0) {
        pins->fd = gpio->spi;
        snprintf(pins->name, sizeof pins->name, "%s", basename(path));
    }
    return 0;
}

int gpio_open(struct pins **opened, const struct pins_request *request, struct error *error)
{
    static const struct pins_ops ops = {.check = check,
                                        .request = request_pins,
                                        .release = release,
                                        .set = set,
                                        .listen = listen,
                                        .get = get,
                                        .transfer = transfer,
                                        .now = now,
                                        .wait_until = wait_until,
                                        .close = close_all};
    struct gpio *gpio = must_allocate(sizeof *gpio);
    gpio->pins = (struct pins){.ops = &ops, .wiring = request->wiring, .fd = -1};
    gpio->spi = -1;

    const unsigned wired = wiring_pins(&request->wiring);
    const unsigned read = request->wiring.read_back ? DATA_PINS : 0;
    const unsigned members[GROUPS] = {
        [GROUP_PSB] = PIN_BIT(PIN_PSB),
        [GROUP_RST] = PIN_BIT(PIN_RST),
        [GROUP_BACKLIGHT] = PIN_BIT(PIN_BACKLIGHT),
        [GROUP_BUS] = BUS_PINS & ~read,
        [GROUP_READ_BACK] = read,
    };
    for (int i = 0; i < GROUPS; i++)
        gpio->groups[i].pins = members[i] & wired;

    int status = wired ? open_gpiochip(gpio, request->gpiochip, error) : 0;
    if (!status && request->wiring.bus == BUS_SPI)
        status = open_spi(gpio, error);
    if (status) {
        close_all(&gpio->pins);
        return status;
    }
    *opened = &gpio->pins;
    return 0;
}
