#include "commands/setup/keys.h"

#include "cli/ask.h"
#include "commands/setup/pins.h"
#include "wire/keys/monitor.h"
#include "wire/keys/switches.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

struct lesson {
    struct interview *interview;
    struct wiring wiring;
    atomic_int counts[KEY_COUNT]; /* of presses, since they were last asked for */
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
    fputs("Each switch goes between a GPIO pin and ground. Say none for one that you lack,\n"
          "and put a ! before the pin of one that closes to 3.3 V, as touch modules do.\n",
          stderr);
    if (ask_knob_lines(lesson, error))
        return error->status;
    for (int i = 0; i < COUNT(buttons); i++)
        if (ask_switch(lesson->interview, &lesson->wiring, buttons[i].key, buttons[i].question,
                       error))
            return error->status;
    return 0;
}

static void receive(void *context, const struct key_report *report)
{
    struct lesson *lesson = context;
    for (size_t i = 0; i < report->count; i++)
        atomic_fetch_add(&lesson->counts[report->presses[i].key], 1);
}

static void count_presses(struct lesson *lesson, int counts[KEY_COUNT])
{
    for (int key = 0; key < KEY_COUNT; key++)
        counts[key] = atomic_exchange(&lesson->counts[key], 0);
}

/* Gives the presses that came while the user did what was asked. */
static int watch_user(struct lesson *lesson, const char *request, int counts[KEY_COUNT],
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

/* Five clicks make 5, 10 or 20 quarters of a cycle, which a click too many cannot confuse. */
static const char *kind_of_knob(int quarters)
{
    enum { MOST_OF_QUARTER_KNOB = 7, MOST_OF_HALF_KNOB = 14 };
    if (quarters <= MOST_OF_QUARTER_KNOB)
        return "quarter";
    return quarters <= MOST_OF_HALF_KNOB ? "half" : "full";
}

static int learn_knob(struct lesson *lesson, struct error *error)
{
    enum { FEWEST_QUARTERS = 4 };
    for (bool again = true; again;) {
        int counts[KEY_COUNT];
        if (watch_user(lesson, "Turn the knob clockwise by five clicks", counts, error))
            return error->status;
        const int quarters = counts[KEY_RIGHT] - counts[KEY_LEFT];
        if (abs(quarters) >= FEWEST_QUARTERS) {
            if (quarters < 0)
                swap_contacts(&lesson->wiring);
            interview_answer(lesson->interview, SETTING_KNOB, kind_of_knob(abs(quarters)));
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
        .knob = KNOB_QUARTER,
    };
    struct error fault;
    struct key_source *source;
    struct monitor *monitor;
    const struct key_receiver receiver = {.receive = receive, .context = lesson};
    if (switches_open(&source, &request, &fault) ||
        monitor_start(&monitor, source, receiver, &fault)) {
        fprintf(stderr, "%s\nSo they are saved as you gave them, untried.\n", fault.text);
        return 0;
    }
    int status = lesson->wiring.switches & KNOB_SWITCHES ? learn_knob(lesson, error) : 0;
    for (int key = 0; key < KEY_COUNT && !status; key++)
        if (has_bit(lesson->wiring.switches, key))
            status = learn_button(lesson, key, error);
    monitor_stop(monitor);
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
