#include "commands/setup/bus.h"

#include "cli/ask.h"

#include <stdio.h>

/* Takes the answer, or says what is wrong with it. */
static bool try_line(struct wiring *wiring, enum pin pin, const char *answer)
{
    struct buffer item = {0};
    buffer_print(&item, "%s=%s", pin_name(wiring->bus, pin), answer);
    struct error fault;
    const int status = wiring_parse(wiring, item.data, false, &fault);
    buffer_free(&item);
    if (status)
        fprintf(stderr, "%s\n", fault.text);
    return !status;
}

static int ask_pin(struct wiring *wiring, enum pin pin, struct error *error)
{
    struct buffer usual = {0};
    wiring_print_line(wiring, pin, &usual);
    struct buffer question = {0};
    buffer_print(&question, "  %s?", pin_name(wiring->bus, pin));
    struct buffer answer = {0};
    int status;
    do
        status = ask_line(question.data, usual.data, &answer, error);
    while (!status && !try_line(wiring, pin, answer.data));
    buffer_free(&usual);
    buffer_free(&question);
    buffer_free(&answer);
    return status;
}

static int ask_wiring(struct interview *interview, struct wiring *wiring, struct error *error)
{
    const char *const *buses = setting_options[SETTING_BUS].choices;
    int bus;
    if (ask_choice("Which bus is the panel on?", buses, buses[wiring->bus], &bus, error))
        return error->status;
    if (bus != (int)wiring->bus) {
        if (wiring->read_back)
            interview_answer(interview, SETTING_READ_BACK, "off");
        *wiring = (struct wiring){.bus = bus, .spi = wiring->spi};
        wiring_use_defaults(wiring);
    }
    fputs("Where does each pin go? Give a line number, a header pin such as pin15, or none.\n",
          stderr);
    for (int place = 0; place < PIN_COUNT; place++) {
        const enum pin pin = pin_in_order(place);
        if (bus_has_pin(bus, pin) && ask_pin(wiring, pin, error))
            return error->status;
    }
    interview_answer(interview, SETTING_BUS, buses[bus]);
    interview_answer(interview, SETTING_PINS, "");
    wiring_print(wiring, ALL_PINS, &interview->answers[SETTING_PINS]);
    wiring_print_switches(wiring, &interview->answers[SETTING_PINS]);
    return 0;
}

/* Gives advice until the card shows, or the wiring is to be asked for again. */
static int try_card(struct interview *interview, bool *works, struct error *error)
{
    enum { CLEAN, GARBLED, NOTHING };
    enum { RETRY, WIRING };
    int next = RETRY;
    while (next == RETRY) {
        if (interview_show(interview, &(struct pattern){.commands = "testcard"}, error))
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
        if (confirmed && try_card(interview, &works, error))
            return error->status;
    }
    return 0;
}
