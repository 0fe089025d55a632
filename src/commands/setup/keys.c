#include "commands/setup/keys.h"

#include "cli/ask.h"
#include "commands/setup/pins.h"
#include "wire/keys/switches.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { KNOB_SWITCHES = 1U << SWITCH_KNOB_A | 1U << SWITCH_KNOB_B };

struct lesson {
    struct interview *interview;
    struct wiring wiring;
    struct switches *switches;
};

static int ask_knob_lines(struct lesson *lesson, struct error *error)
{
    struct wiring *wiring = &lesson->wiring;
    if (ask_switch(lesson->interview, wiring, SWITCH_KNOB_A, "  One contact of the knob?", error))
        return error->status;
    if (!wiring->switches)
        return 0;
    if (ask_switch(lesson->interview, wiring, SWITCH_KNOB_B, "  Its other contact?", error))
        return error->status;
    if (wiring->switches != KNOB_SWITCHES) {
        fputs("    A knob needs both, so it is left out.\n", stderr);
        wiring->switches = 0;
    }
    return 0;
}

static int ask_lines(struct lesson *lesson, struct error *error)
{
    static const struct {
        enum key key;
        const char *question;
    } buttons[] = {
        {.key = KEY_OK, .question = "  The knob's push, or a button for ok?"},
        {.key = KEY_BACK, .question = "  A button for back?"},
        {.key = KEY_UP, .question = "  For up?"},
        {.key = KEY_DOWN, .question = "  For down?"},
        {.key = KEY_LEFT, .question = "  For left?"},
        {.key = KEY_RIGHT, .question = "  For right?"},
    };
    fputs("Each switch goes between a GPIO pin and ground. Say none for one that you lack.\n",
          stderr);
    if (ask_knob_lines(lesson, error))
        return error->status;
    for (int i = 0; i < COUNT(buttons); i++)
        if (ask_switch(lesson->interview, &lesson->wiring, buttons[i].key, buttons[i].question,
                       error))
            return error->status;
    return 0;
}

static void count_presses(const struct lesson *lesson, int counts[KEY_COUNT])
{
    memset(counts, 0, KEY_COUNT * sizeof *counts);
    struct press press;
    while (read(switches_fd(lesson->switches), &press, sizeof press) > 0)
        counts[press.key]++;
}

/* Gives the presses that came while the user did what was asked. */
static int watch_user(const struct lesson *lesson, const char *request, int counts[KEY_COUNT],
                      struct error *error)
{
    count_presses(lesson, counts); /* and so forgets those from before */
    if (ask_to(request, error))
        return error->status;
    count_presses(lesson, counts);
    return 0;
}

/* After a failure, the switches are tried again or left out. */
static int ask_again(struct lesson *lesson, unsigned switches, bool *again, struct error *error)
{
    if (ask_yes("That did not arrive. Check its wires. Try again?", "yes", again, error))
        return error->status;
    if (!*again)
        lesson->wiring.switches &= ~switches;
    return 0;
}

static void swap_contacts(struct wiring *wiring)
{
    const int first = wiring->switch_lines[SWITCH_KNOB_A];
    wiring->switch_lines[SWITCH_KNOB_A] = wiring->switch_lines[SWITCH_KNOB_B];
    wiring->switch_lines[SWITCH_KNOB_B] = first;
}

/* Half cycles are counted. Five clicks make 5 or 10, which a click too many cannot confuse. */
static int learn_knob(struct lesson *lesson, struct error *error)
{
    enum { FEWEST_HALVES = 4, MOST_OF_HALF_KNOB = 7 };
    for (bool again = true; again;) {
        int counts[KEY_COUNT];
        if (watch_user(lesson, "Turn the knob clockwise by five clicks", counts, error))
            return error->status;
        const int halves = counts[KEY_RIGHT] - counts[KEY_LEFT];
        if (abs(halves) >= FEWEST_HALVES) {
            if (halves < 0)
                swap_contacts(&lesson->wiring);
            const bool is_half = abs(halves) <= MOST_OF_HALF_KNOB;
            interview_answer(lesson->interview, SETTING_KNOB, is_half ? "half" : "full");
            return 0;
        }
        if (ask_again(lesson, KNOB_SWITCHES, &again, error))
            return error->status;
    }
    return 0;
}

static int learn_button(struct lesson *lesson, enum key key, struct error *error)
{
    char request[64];
    snprintf(request, sizeof request, "Press %s briefly", key_names[key]);
    for (bool again = true; again;) {
        int counts[KEY_COUNT];
        if (watch_user(lesson, request, counts, error))
            return error->status;
        if (counts[key])
            return 0;
        if (ask_again(lesson, 1U << key, &again, error))
            return error->status;
    }
    return 0;
}

static int learn_all(struct lesson *lesson, struct error *error)
{
    const struct switches_request request = {
        .wiring = &lesson->wiring,
        .gpiochip = lesson->interview->settings.panel.gpiochip,
        .knob = KNOB_HALF,
    };
    struct error fault;
    if (switches_open(&lesson->switches, &request, &fault)) {
        fprintf(stderr, "%s\nSo they are saved as you gave them, untried.\n", fault.text);
        return 0;
    }
    int status = lesson->wiring.switches & KNOB_SWITCHES ? learn_knob(lesson, error) : 0;
    for (int key = 0; key < KEY_COUNT && !status; key++)
        if (has_bit(lesson->wiring.switches, key))
            status = learn_button(lesson, key, error);
    switches_close(lesson->switches);
    return status;
}

int find_keys(struct interview *interview, struct error *error)
{
    if (interview_load(interview, error))
        return error->status;
    if (!interview->found.gpiochip)
        return 0;
    struct lesson lesson = {.interview = interview, .wiring = interview->settings.panel.wiring};
    bool is_wanted;
    if (ask_yes("Set up a knob or buttons?", "no", &is_wanted, error))
        return error->status;
    if (!is_wanted)
        return 0;
    bool is_safe;
    if (ask_yes("5 V would destroy a GPIO pin. Have you measured that no switch carries it?", "no",
                &is_safe, error))
        return error->status;
    if (!is_safe) {
        fputs("Then measure before you connect them, and run 'lcd setup' again.\n", stderr);
        return 0;
    }
    lesson.wiring.switches = 0;
    if (ask_lines(&lesson, error))
        return error->status;
    if (lesson.wiring.switches && learn_all(&lesson, error))
        return error->status;
    interview_answer_pins(interview, &lesson.wiring);
    return 0;
}
