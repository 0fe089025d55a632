/* Asks where one pin or switch is connected, and checks the answer as it is given. */
#pragma once

#include "commands/setup/interview.h"

/* Finds the GPIO chip, so that its lack is known before any question is asked. */
int find_gpiochip(struct interview *interview, struct error *error);

/* The wiring gets the answer. It must not be the line of a pin or switch that is asked for earlier.
 */
int ask_pin(const struct interview *interview, struct wiring *wiring, enum pin pin,
            struct error *error);
int ask_switch(const struct interview *interview, struct wiring *wiring, int which,
               const char *question, struct error *error);
