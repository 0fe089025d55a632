#include "wire/virtual/virtual.h"

#include "wire/virtual/module.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FORMAT_VERSION = 1, NOISE_SEED = 7920 };

static const char title[VIRTUAL_CHIP_AT] = "lcd virtual panel\n";

struct virtual_panel {
    struct pins pins;
    struct module module;
    enum timing_profile profile;
    int64_t now;
    unsigned levels;
    bool listening;
};

static struct record chip_record(int fd)
{
    return (struct record){.fd = fd,
                           .offset = VIRTUAL_CHIP_AT,
                           .pages = 1,
                           .version = FORMAT_VERSION,
                           .describe = chip_describe,
                           .serial = 0};
}

bool virtual_read(int fd, struct chip *chip)
{
    struct record record = chip_record(fd);
    if (record_read(&record, chip) == RECORD_WHOLE)
        return true;
    struct module fresh = {0};
    module_power_on(&fresh, NOISE_SEED);
    *chip = fresh.chip;
    return false;
}

/* Sets errno when it fails. */
static bool write_chip(int fd, struct chip *chip)
{
    struct record record = chip_record(fd);
    if (record_read(&record, &(struct chip){0}) != RECORD_WHOLE)
        record.serial = 0;
    return record_write(&record, chip);
}

static int check(struct pins *pins, struct error *error)
{
    struct record record = chip_record(pins->fd);
    if (record_read(&record, &(struct chip){0}) == RECORD_NEWER)
        return FAIL(error, EX_DATAERR, "%s: made by a later release of lcd", pins->file);
    return 0;
}

static void drive(void *context, unsigned levels, int64_t time)
{
    struct virtual_panel *panel = context;
    panel->levels = levels;
    module_drive(&panel->module, levels, time);
    if (!panel->module.serial && levels & PIN_BIT(PIN_RW) && !panel->listening)
        module_complain(&panel->module, "R/W went high while the data lines were outputs");
}

static int request_pins(struct pins *pins, unsigned levels, struct error *error)
{
    (void)error;
    struct virtual_panel *panel = (struct virtual_panel *)pins;
    panel->module = (struct module){0};
    module_power_on(&panel->module, NOISE_SEED);
    module_connect(&panel->module, &pins->wiring, panel->profile);
    virtual_read(pins->fd, &panel->module.chip);
    drive(panel, levels, panel->now);
    return 0;
}

static void release(struct pins *pins)
{
    struct virtual_panel *panel = (struct virtual_panel *)pins;
    module_rest(&panel->module, panel->now);
    if (!write_chip(pins->fd, &panel->module.chip))
        error_from_errno(&pins->failure, EX_IOERR, pins->file);
    else if (panel->module.complaint[0])
        error_set(&pins->failure, EX_IOERR, "virtual panel: %s", panel->module.complaint);
}

static void set(struct pins *pins, unsigned levels)
{
    struct virtual_panel *panel = (struct virtual_panel *)pins;
    drive(panel, levels, panel->now);
}

static void listen(struct pins *pins, bool input)
{
    struct virtual_panel *panel = (struct virtual_panel *)pins;
    panel->listening = input;
    drive(panel, panel->levels, panel->now);
}

static unsigned get(struct pins *pins)
{
    return module_output(&((struct virtual_panel *)pins)->module);
}

static void transfer(struct pins *pins, const uint8_t *bytes, size_t count, uint32_t hz)
{
    struct virtual_panel *panel = (struct virtual_panel *)pins;
    panel->now = pins_spi_edges(bytes, count, hz, panel->levels, panel->now, drive, panel);
}

static int64_t now(struct pins *pins)
{
    return ((struct virtual_panel *)pins)->now;
}

static int64_t wait_until(struct pins *pins, int64_t deadline)
{
    struct virtual_panel *panel = (struct virtual_panel *)pins;
    panel->now = MAX(panel->now, deadline);
    return panel->now;
}

static void close_file(struct pins *pins)
{
    if (pins->fd >= 0)
        close(pins->fd);
    free(pins);
}

/* An empty file becomes a panel. Any other file of the user's is left alone. */
static int open_file(struct pins *pins, bool writing, struct error *error)
{
    const int flags = O_CLOEXEC | O_NOCTTY | O_NONBLOCK | (writing ? O_RDWR : O_RDONLY);
    /* With fs.protected_regular, O_CREAT fails on another user's file in /tmp. */
    pins->fd = open(pins->file, flags);
    if (pins->fd < 0 && errno == ENOENT && !writing)
        return 0;
    if (pins->fd < 0 && errno == ENOENT)
        pins->fd = open(pins->file, flags | O_CREAT, 0666);
    struct stat info;
    if (pins->fd < 0 || fstat(pins->fd, &info) != 0)
        return error_from_errno(error, EX_UNAVAILABLE, pins->file);

    char start[sizeof title];
    const ssize_t size = S_ISREG(info.st_mode) ? pread(pins->fd, start, sizeof start, 0) : -1;
    if (size < 0 || memcmp(start, title, (size_t)size) != 0)
        return FAIL(error, EX_DATAERR, "%s: not a virtual panel; name a new file, or an empty one",
                    pins->file);
    if (writing && size < (ssize_t)sizeof title && pwrite(pins->fd, title, sizeof title, 0) < 0)
        return error_from_errno(error, EX_IOERR, pins->file);
    return 0;
}

int virtual_open(struct pins **opened, const struct pins_request *request, struct error *error)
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
                                        .close = close_file};
    struct virtual_panel *panel = must_allocate(sizeof *panel);
    panel->pins = (struct pins){.ops = &ops,
                                .wiring = request->wiring,
                                .name = "virtual",
                                .file = request->virtual_file,
                                .on_header = true};
    panel->profile = request->profile;
    if (open_file(&panel->pins, request->writing, error)) {
        close_file(&panel->pins);
        return error->status;
    }
    *opened = &panel->pins;
    return 0;
}
