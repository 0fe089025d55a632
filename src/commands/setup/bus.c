#include "commands/setup/bus.h"

#include "cli/ask.h"
#include "commands/setup/pins.h"

#include <stdio.h>

static void change_bus(struct interview *interview, struct wiring *wiring, enum bus_kind bus)
{
    if (wiring->read_back)
        interview_answer(interview, SETTING_READ_BACK, "off");
    const unsigned switches = wiring->switches;
    wiring->bus = bus;
    wiring->read_back = false;
    wiring->backlight_inverted = false;
    wiring_use_defaults(wiring);
    wiring->switches = switches;
}

static int ask_wiring(struct interview *interview, struct wiring *wiring, struct error *error)
{
    const char *const *buses = setting_options[SETTING_BUS].choices;
    fputs(
        "With three signal wires the bus is serial; or spi, if two go to header pins 19 and 23.\n",
        stderr);
    int bus;
    if (ask_choice("Which bus is the panel on?", buses, buses[wiring->bus], &bus, error))
        return error->status;
    if (bus != (int)wiring->bus)
        change_bus(interview, wiring, bus);
    fputs("Where does each pin go? Give a GPIO number such as 22, or a header pin such as pin15.\n"
          "Say none if it goes to the supply or to ground. Enter takes the answer in brackets.\n",
          stderr);
    for (int place = 0; place < PIN_COUNT; place++) {
        const enum pin pin = pin_in_order(place);
        if (bus_has_pin(bus, pin) && ask_pin(interview, wiring, pin, error))
            return error->status;
    }
    interview_answer(interview, SETTING_BUS, buses[bus]);
    struct error clash;
    if (wiring_check(wiring, &clash)) {
        fprintf(stderr, "The knob and buttons must be set up again: %s.\n", clash.text);
        wiring->switches = 0;
    }
    interview_answer_pins(interview, wiring);
    return 0;
}

/* Gives advice until the card shows, or the wiring is to be asked for again. */
static int try_card(struct interview *interview, bool *works, struct error *error)
{
    enum { CLEAN, GARBLED, NOTHING };
    enum { RETRY, WIRING };
    int next = RETRY;
    while (next == RETRY) {
        if (interview_run(interview, "testcard", error))
            return error->status;
        int sight;
        if (ask_choice("Labels, stripes and a border should show. What do you see?",
                       WORDS("clean", "garbled", "nothing"), NULL, &sight, error))
            return error->status;
        *works = sight == CLEAN;
        if (*works)
            break;
        if (sight == GARBLED && interview->settings.panel.profile != TIMING_SLOW) {
            fputs("Trying slower timing.\n", stderr);
            interview_answer(interview, SETTING_TIMING, "slow");
            continue;
        }
        if (sight == NOTHING)
            fputs("Turn the contrast trimmer through its whole range; check PSB, and the supply.\n",
                  stderr);
        else
            fputs("Shorten the wires, and let nothing else use them. A 5 V module may need a level "
                  "shifter.\n",
                  stderr);
        if (ask_choice("What next?", WORDS("retry", "wiring"), "retry", &next, error))
            return error->status;
    }
    return 0;
}

int find_wiring(struct interview *interview, struct error *error)
{
    struct wiring wiring = interview->before->panel.wiring;
    bool works = false;
    while (!works) {
        if (ask_wiring(interview, &wiring, error))
            return error->status;
        struct error fault;
        if (interview_load(interview, &fault)) {
            fprintf(stderr, "%s\n", fault.text);
            continue;
        }
        bool confirmed;
        if (interview_confirm(&interview->settings.panel, &confirmed, error))
            return error->status;
        if (!confirmed)
            fputs("Then lcd does not drive them. Answer again as the panel is wired, or leave with "
                  "Ctrl-C, which saves nothing.\n",
                  stderr);
        else if (try_card(interview, &works, error))
            return error->status;
    }
    return 0;
}
