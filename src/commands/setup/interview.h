/* What both kinds of `setup` do: show a pattern on the panel, and ask what is seen. */
#pragma once

#include "cli/globals.h"
#include "session/session.h"
#include "wire/gpio/discover.h"

struct interview {
    const struct settings *before;        /* those that the command was started with */
    struct buffer answers[SETTING_COUNT]; /* empty until a setting has one */
    const char *trial[SETTING_COUNT];     /* if not NULL, used in place of the answer for now */
    struct settings settings;             /* the result of all that, after interview_load() */
    struct found_gpiochip found;          /* its chip is NULL if there is none to check pins on */
};

struct pattern {
    const char *commands; /* one a line */

    /* What no command sends. It gets the codes, and follows in the same update. */
    void (*then)(struct plan *plan, const void *codes);
    uint8_t codes[3];
};

void interview_answer(struct interview *interview, enum setting id, const char *value);
void interview_answer_pins(struct interview *interview, const struct wiring *wiring);
void interview_free(struct interview *interview);

/* The answers count as flags, and so are checked like any others. */
int interview_load(struct interview *interview, struct error *error);

int interview_show(struct interview *interview, const struct pattern *pattern, struct error *error);
/* The same, for commands alone. */
int interview_run(struct interview *interview, const char *lines, struct error *error);

/* Prints the wiring, and asks whether it is right. No pin is driven before this has had a yes. */
int interview_confirm(const struct panel_settings *panel, bool *confirmed, struct error *error);
