#include "commands/setup/pins.h"

#include "cli/ask.h"
#include "wire/header.h"
#include "wire/hookup.h"

#include <stdio.h>

/* What is asked for: a pin, or else a switch. */
struct subject {
    const char *name;
    int pin;
    int which;
    struct wiring earlier; /* has only what was answered before it */
};

int find_gpiochip(struct interview *interview, struct error *error)
{
    const struct panel_settings *panel = &interview->before->panel;
    if (panel_is_virtual(panel))
        return 0;
    const int status = discover_gpiochip(panel->gpiochip, &interview->found, error);
    /* SPI with CS tied high needs none. */
    return panel->wiring.bus == BUS_SPI ? 0 : status;
}

static int line_of(const struct wiring *wiring, const struct subject *subject)
{
    if (subject->pin != NOT_WIRED)
        return wiring->lines[subject->pin];
    return has_bit(wiring->switches, subject->which) ? wiring->switch_lines[subject->which]
                                                     : NOT_WIRED;
}

static int check_on_chip(const struct interview *interview, int line, const char *name, bool is_new,
                         struct error *error)
{
    const struct found_gpiochip *found = &interview->found;
    const bool on_header = !found->gpiochip || is_header_label(found->facts.label);
    if (on_header && is_new && line >= HEADER_LINES)
        return FAIL(error, EX_USAGE, "the header has GPIO 0 to %d; its pin 37 is written pin37",
                    HEADER_LINES - 1);
    if (!found->gpiochip)
        return 0;
    if (gpiochip_check_range(found, line, name, error))
        return error->status;
    /* Another lcd holds a line only for a while. */
    const int status = gpiochip_check_free(found, line, name, error);
    return status == EX_TEMPFAIL ? 0 : status;
}

static int take_answer(const struct interview *interview, struct wiring *wiring,
                       const struct subject *subject, const char *answer, struct error *error)
{
    struct buffer item = {0};
    buffer_print(&item, "%s=%s", subject->name, answer);
    struct wiring trial = *wiring;
    const int status = wiring_parse(&trial, item.data, false, error);
    buffer_free(&item);
    if (status)
        return status;
    const int line = line_of(&trial, subject);
    if (line != NOT_WIRED) {
        const char *user = wiring_user_of(&subject->earlier, line);
        if (user)
            return FAIL(error, EX_USAGE, "GPIO %d is used already, for %s", line, user);
        if (check_on_chip(interview, line, subject->name, line != line_of(wiring, subject), error))
            return error->status;
    }
    *wiring = trial;
    return 0;
}

static int ask_until_good(const struct interview *interview, struct wiring *wiring,
                          const struct subject *subject, const char *question, const char *usual,
                          struct error *error)
{
    struct buffer answer = {0};
    int status = ask_line(question, usual, &answer, error);
    struct error fault;
    while (!status && take_answer(interview, wiring, subject, answer.data, &fault)) {
        fprintf(stderr, "    %s\n", fault.text);
        status = ask_line(question, usual, &answer, error);
    }
    buffer_free(&answer);
    return status;
}

/* The wiring without the switches, and without that pin and those that are asked for after it. */
static struct wiring wiring_before(struct wiring wiring, enum pin pin)
{
    wiring.switches = 0;
    bool is_reached = false;
    for (int place = 0; place < PIN_COUNT; place++) {
        if (pin_in_order(place) == pin)
            is_reached = true;
        if (is_reached)
            wiring.lines[pin_in_order(place)] = NOT_WIRED;
    }
    return wiring;
}

int ask_pin(const struct interview *interview, struct wiring *wiring, enum pin pin,
            struct error *error)
{
    const struct subject subject = {
        .name = pin_name(wiring->bus, pin),
        .pin = pin,
        .earlier = wiring_before(*wiring, pin),
    };
    struct buffer question = {0};
    buffer_add_text(&question, "  The module's ");
    hookup_name_pin(pin, &question);
    buffer_print(&question, " (%s)?", subject.name);
    struct buffer usual = {0};
    wiring_print_line(wiring, pin, &usual);
    const int status =
        ask_until_good(interview, wiring, &subject, question.data, usual.data, error);
    buffer_free(&question);
    buffer_free(&usual);
    return status;
}

int ask_switch(const struct interview *interview, struct wiring *wiring, int which,
               const char *question, struct error *error)
{
    const struct subject subject = {
        .name = switch_name(which), .pin = NOT_WIRED, .which = which, .earlier = *wiring};
    struct buffer usual = {0};
    const int line = line_of(&interview->settings.panel.wiring, &subject);
    if (line == NOT_WIRED)
        buffer_add_text(&usual, "none");
    else
        wiring_print_switch(&interview->settings.panel.wiring, which, &usual);
    const int status = ask_until_good(interview, wiring, &subject, question, usual.data, error);
    buffer_free(&usual);
    return status;
}
