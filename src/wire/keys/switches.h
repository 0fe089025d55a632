/* A knob and buttons on GPIO lines.
 *
 * A thread of its own reads their edges. libgpiod 1 keeps only 16 for each line, which one bouncing
 * detent can fill, and the main thread may spend most of a second on a frame. */
#pragma once

#include "wire/wiring.h"

struct switches;

struct switches_request {
    const struct wiring *wiring;
    const char *gpiochip; /* NULL for the header's */
    enum knob knob;
};

/* Says what would keep switches_open() from working, and touches no line. A line that another lcd
 * is listening to gives EX_TEMPFAIL. */
int switches_check(const struct switches_request *request, struct error *error);

int switches_open(struct switches **opened, const struct switches_request *request,
                  struct error *error);
void switches_close(struct switches *switches);

/* A pipe of `struct press`, which never blocks. */
int switches_fd(const struct switches *switches);
