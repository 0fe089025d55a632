/* The module's pins, and the clock that times them. Behind this are GPIO lines, a virtual panel,
 * or a trace of either. */
#pragma once

#include "st7920/timing.h"
#include "wire/wiring.h"

enum { SPI_MESSAGE = 4096 }; /* spidev's default limit */

/* The labels of a Raspberry Pi's header. */
#define LABEL_PI_0_TO_3 "pinctrl-bcm2835"
#define LABEL_PI_4 "pinctrl-bcm2711"
#define LABEL_PI_5 "pinctrl-rp1"

struct pins;

struct pins_ops {
    /* Says what would keep request() from working. Touches nothing. */
    int (*check)(struct pins *pins, struct error *error);

    /* Pins are held only between these two. A failure in between sticks in `failure`, and turns
     * the calls after it into nothing. */
    int (*request)(struct pins *pins, unsigned levels, struct error *error);
    void (*release)(struct pins *pins);

    void (*set)(struct pins *pins, unsigned levels);

    /* Only with read-back: makes the data pins inputs or outputs, and reads them. */
    void (*listen)(struct pins *pins, bool input);
    unsigned (*get)(struct pins *pins);

    /* Only on the SPI bus: clocks out a message, at `hz` or slower. */
    void (*transfer)(struct pins *pins, const uint8_t *bytes, size_t count, uint32_t hz);

    int64_t (*now)(struct pins *pins);
    /* Returns the time at which it ended. */
    int64_t (*wait_until)(struct pins *pins, int64_t deadline);
    void (*close)(struct pins *pins);
};

/* The start of each implementation's own struct. */
struct pins {
    const struct pins_ops *ops;
    struct wiring wiring;
    struct error failure;

    int fd;        /* the device or the virtual panel's file, to be locked; -1 if there is none */
    char name[64]; /* the kernel's, as in "gpiochip0" */
    char label[64];
    const char *file;  /* of a virtual panel; else NULL */
    bool on_header;    /* lines are a Raspberry Pi's BCM numbers */
    bool posts_writes; /* levels may change only after set() has returned, as on a Pi 5 */
};

struct pins_request {
    struct wiring wiring;
    enum timing_profile profile;
    const char *gpiochip;     /* NULL for the header's */
    const char *virtual_file; /* used instead, if set */
    bool writing;             /* if not, no file is made */
};

/* Calls `edge` for each change that an SPI controller makes to `levels`, from `start` on. Returns
 * the time at which it has finished. */
int64_t pins_spi_edges(const uint8_t *bytes, size_t count, uint32_t hz, unsigned levels,
                       int64_t start, void (*edge)(void *context, unsigned levels, int64_t time),
                       void *context);
