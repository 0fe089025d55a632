#include "wire/keys/decoder.h"

#include "base/clock.h"

#define BOUNCE (5 * MILLISECOND)
#define LONG_PRESS (800 * MILLISECOND)
#define FAST_TURN (40 * MILLISECOND)

enum { CYCLE = 4 };

void decoder_init(struct decoder *decoder, enum knob knob, unsigned closed)
{
    *decoder = (struct decoder){.knob = knob, .closed = closed};
    for (int key = 0; key < KEY_COUNT; key++) {
        decoder->buttons[key].is_down = has_bit(closed, key);
        decoder->buttons[key].is_spent = true;
    }
}

static void add_press(struct decoder *decoder, enum key key, bool is_fast)
{
    const struct press press = {.key = key, .is_fast = is_fast};
    buffer_add(&decoder->presses, &press, sizeof press);
}

/* Clockwise from rest: A closes, B closes, A opens, B opens. */
static int phase_of(unsigned closed)
{
    if (has_bit(closed, SWITCH_KNOB_A))
        return has_bit(closed, SWITCH_KNOB_B) ? 2 : 1;
    return has_bit(closed, SWITCH_KNOB_B) ? 3 : 0;
}

/* A bounce is a quarter forward and a quarter back, so it adds up to nothing. */
static void turn(struct decoder *decoder, int before, int64_t time)
{
    const int phase = phase_of(decoder->closed);
    const int detent = decoder->knob == KNOB_HALF ? CYCLE / 2 : CYCLE;
    decoder->quarters += wrap(phase - before, CYCLE) == 1 ? 1 : -1;
    if (phase % detent)
        return;
    const int quarters = decoder->quarters;
    decoder->quarters = 0;
    if (2 * MAX(quarters, -quarters) <= detent)
        return;
    const enum key key = quarters > 0 ? KEY_RIGHT : KEY_LEFT;
    add_press(decoder, key, key == decoder->last_turn && time - decoder->last_detent < FAST_TURN);
    decoder->last_turn = key;
    decoder->last_detent = time;
}

/* Other buttons count as they go down. `ok` counts as it comes up, since a long one is `back`. */
static void settle(struct decoder *decoder, enum key key)
{
    struct button *button = &decoder->buttons[key];
    button->is_down = !button->is_down;
    if (button->is_down) {
        button->is_spent = false;
        button->down_since = button->last_edge;
    }
    const bool counts_now = key == KEY_OK ? !button->is_down : button->is_down;
    if (counts_now && !button->is_spent) {
        button->is_spent = true;
        add_press(decoder, key, false);
    }
}

int64_t decoder_pass_time(struct decoder *decoder, int64_t time)
{
    int64_t next = NEVER;
    for (int key = 0; key < KEY_COUNT; key++) {
        const struct button *button = &decoder->buttons[key];
        if (button->is_down == has_bit(decoder->closed, key))
            continue;
        if (time >= button->last_edge + BOUNCE)
            settle(decoder, key);
        else
            next = MIN(next, button->last_edge + BOUNCE);
    }
    struct button *ok = &decoder->buttons[KEY_OK];
    if (!ok->is_down || ok->is_spent)
        return next;
    if (time < ok->down_since + LONG_PRESS)
        return MIN(next, ok->down_since + LONG_PRESS);
    ok->is_spent = true;
    add_press(decoder, KEY_BACK, false);
    return next;
}

void decoder_edge(struct decoder *decoder, int which, bool closed, int64_t time)
{
    decoder_pass_time(decoder, time);
    if (closed == has_bit(decoder->closed, which))
        return;
    const int before = phase_of(decoder->closed);
    decoder->closed ^= 1U << which;
    if (which < KEY_COUNT)
        decoder->buttons[which].last_edge = time;
    else
        turn(decoder, before, time);
}
