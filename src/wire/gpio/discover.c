#include "wire/gpio/discover.h"

#include "wire/pins.h"

#include <dirent.h>
#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define CHIP_PREFIX "gpiochip"
#define NO_PANEL_HINT "; to try lcd without a panel, use --chip virtual"

bool is_header_label(const char *label)
{
    /* The chip's number has moved between kernels, and its lines' names have changed. */
    static const char *const labels[] = {LABEL_PI_0_TO_3, LABEL_PI_4, LABEL_PI_5};
    for (int i = 0; i < COUNT(labels); i++)
        if (strcmp(label, labels[i]) == 0)
            return true;
    return false;
}

int device_error(const char *path, struct error *error)
{
    if (errno != EACCES && errno != EPERM)
        return FAIL(error, EX_UNAVAILABLE, "%s: %s", path, strerror(errno));
    struct stat info;
    const bool shared = stat(path, &info) == 0 && info.st_mode & S_IWGRP && info.st_gid != 0;
    const struct group *group = shared ? getgrgid(info.st_gid) : NULL;
    if (!group)
        return FAIL(error, EX_NOPERM,
                    "%s: permission denied; use sudo, or give the device to a group such as gpio "
                    "and join that",
                    path);
    return FAIL(
        error, EX_NOPERM,
        "%s: permission denied; join the group %s (sudo usermod -aG %s $USER) and log in again",
        path, group->gr_name, group->gr_name);
}

static int open_path(struct found_gpiochip *found, struct error *error)
{
    found->gpiochip = gpiochip_open(found->path, &found->facts);
    if (found->gpiochip)
        return 0;
    if (errno == ENOENT)
        return FAIL(error, EX_UNAVAILABLE, "%.200s: no such GPIO chip" NO_PANEL_HINT, found->path);
    if (errno == ENOTTY || errno == ENODEV || errno == EISDIR)
        return FAIL(error, EX_UNAVAILABLE,
                    "%.200s: not a GPIO chip; a virtual panel's file is named as virtual:FILE",
                    found->path);
    return device_error(found->path, error);
}

static int is_chip_entry(const struct dirent *entry)
{
    return strncmp(entry->d_name, CHIP_PREFIX, strlen(CHIP_PREFIX)) == 0;
}

/* Without a label, it must be that of a Raspberry Pi's header. */
static bool is_wanted(const struct found_gpiochip *found, const char *label)
{
    if (label)
        return strcmp(found->facts.label, label) == 0;
    return is_header_label(found->facts.label);
}

/* Leaves the chip open if it is the one. `denied` keeps the first lack of permission. */
static void try_entry(const char *name, const char *label, struct found_gpiochip *found,
                      struct error *denied)
{
    snprintf(found->path, sizeof found->path, "/dev/%s", name);
    struct error failure;
    const int status = open_path(found, &failure);
    if (status == EX_NOPERM && !denied->status)
        *denied = failure;
    if (!status && !is_wanted(found, label)) {
        gpiochip_close(found->gpiochip);
        found->gpiochip = NULL;
    }
}

static int open_by_label(const char *label, struct found_gpiochip *found, struct error *error)
{
    struct dirent **entries = NULL;
    const int count = scandir("/dev", &entries, is_chip_entry, versionsort);
    struct error denied = {0};
    for (int i = 0; i < count; i++) {
        if (!found->gpiochip)
            try_entry(entries[i]->d_name, label, found, &denied);
        free(entries[i]);
    }
    free(entries);
    if (found->gpiochip)
        return 0;
    if (denied.status)
        return FAIL(error, EX_NOPERM, "%s", denied.text);
    if (label)
        return FAIL(error, EX_UNAVAILABLE, "%s: no GPIO chip has that name or label" NO_PANEL_HINT,
                    label);
    if (count > 0)
        return FAIL(error, EX_UNAVAILABLE,
                    "no GPIO chip: none here is a Raspberry Pi's header; name yours with "
                    "--chip" NO_PANEL_HINT);
    return FAIL(error, EX_UNAVAILABLE, "no GPIO chip: this machine has none" NO_PANEL_HINT);
}

static bool is_number(const char *text)
{
    return *text && !text[strspn(text, "0123456789")];
}

int discover_gpiochip(const char *wanted, struct found_gpiochip *found, struct error *error)
{
    found->gpiochip = NULL;
    if (!wanted)
        return open_by_label(NULL, found, error);
    const char *number = starts_with(wanted, CHIP_PREFIX) ? wanted + strlen(CHIP_PREFIX) : wanted;
    if (is_number(number))
        snprintf(found->path, sizeof found->path, "/dev/" CHIP_PREFIX "%s", number);
    else if (strchr(wanted, '/'))
        snprintf(found->path, sizeof found->path, "%s", wanted);
    else
        return open_by_label(wanted, found, error);
    return open_path(found, error);
}

int gpiochip_check_header(const struct found_gpiochip *found, struct error *error)
{
    if (is_header_label(found->facts.label))
        return 0;
    return FAIL(error, EX_CONFIG,
                "%s: not a Raspberry Pi's header, so give lines by number, and not as pinN",
                found->facts.name);
}

int gpiochip_check_range(const struct found_gpiochip *found, int line, const char *name,
                         struct error *error)
{
    const struct gpiochip_facts *chip = &found->facts;
    if (line < chip->count)
        return 0;
    return FAIL(error, EX_CONFIG, "%s=%d: %s has only lines 0 to %d", name, line, chip->name,
                chip->count - 1);
}

int gpiochip_check_free(const struct found_gpiochip *found, int line, const char *name,
                        struct error *error)
{
    const char *chip = found->facts.name;
    struct line_facts facts;
    if (!lines_inspect(found->gpiochip, (unsigned)line, &facts))
        return device_error(found->path, error);
    if (!facts.used)
        return 0;
    if (starts_with(facts.consumer, "lcd"))
        return FAIL(error, EX_TEMPFAIL, "%s: line %d (%s) is held by another lcd", chip, line,
                    name);
    const char *remedy = "free it, or choose another with --pins";
    if (starts_with(facts.consumer, "spi"))
        remedy = "use --bus spi with other lines than SPI's own, or turn SPI off";
    return FAIL(error, EX_UNAVAILABLE, "%s: line %d (%s) is held by \"%s\"; %s", chip, line, name,
                *facts.consumer ? facts.consumer : "the kernel", remedy);
}
