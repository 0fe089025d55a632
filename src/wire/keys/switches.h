/* A knob and buttons on GPIO lines, as a source of keys. */
#pragma once

#include "wire/keys/source.h"
#include "wire/wiring.h"

struct switches_request {
    const struct wiring *wiring;
    const char *gpiochip; /* NULL for the header's */
    enum knob knob;
    const struct switch_state *before; /* see decoder_start() */
};

/* Says what would keep switches_open() from working, and touches no line. Both give EX_TEMPFAIL for
 * a line that another lcd is listening to. */
int switches_check(const struct switches_request *request, struct error *error);
int switches_open(struct key_source **opened, const struct switches_request *request,
                  struct error *error);
