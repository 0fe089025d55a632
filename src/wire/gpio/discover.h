/* Finds the GPIO chip that the user means. It never guesses. */
#pragma once

#include "base/error.h"
#include "wire/gpio/lines.h"

#include <limits.h>

struct found_gpiochip {
    struct gpiochip *gpiochip;
    struct gpiochip_facts facts;
    char path[PATH_MAX];
};

/* `wanted` is a number, a name, a path or a label; NULL for the chip of a Raspberry Pi's header. */
int discover_gpiochip(const char *wanted, struct found_gpiochip *found, struct error *error);

bool is_header_label(const char *label);

/* These fail unless the chip is a Raspberry Pi's header, has the line, and finds it unused. `name`
 * is what the line is for. One that another lcd holds gives EX_TEMPFAIL. */
int gpiochip_check_header(const struct found_gpiochip *found, struct error *error);
int gpiochip_check_range(const struct found_gpiochip *found, int line, const char *name,
                         struct error *error);
int gpiochip_check_free(const struct found_gpiochip *found, int line, const char *name,
                        struct error *error);

/* Explains errno after a device failed to open; for a permission, with the group to join. */
int device_error(const char *path, struct error *error);
