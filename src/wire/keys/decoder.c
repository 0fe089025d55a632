#include "wire/keys/decoder.h"

#define LONG_PRESS (800 * MILLISECOND)
#define FAST_TURN (40 * MILLISECOND)
/* A line whose pull-up has just been turned on may take so long to charge its capacitor. */
#define SLOWEST_RISE (50 * MILLISECOND)
/* While a button is down its level is read this often, in case its release is lost. */
#define LEVEL_PERIOD (50 * MILLISECOND)
#define LONGEST_HOLD (60 * SECOND)

#define FIRST_REPEAT (500 * MILLISECOND)
#define SLOW_REPEAT (125 * MILLISECOND)
#define QUICK_REPEAT (40 * MILLISECOND)

enum { SLOW_REPEATS = 8, REPEATS_BEFORE_LARGER_STEPS = 32 };

static void add_press(struct decoder *decoder, struct press press)
{
    press.missing = decoder->missing;
    buffer_add(&decoder->presses, &press, sizeof press);
}

/* Clockwise from open: A closes, B closes, A opens, B opens. */
static int phase_of(unsigned closed)
{
    if (has_bit(closed, SWITCH_KNOB_A))
        return has_bit(closed, SWITCH_KNOB_B) ? 2 : 1;
    return has_bit(closed, SWITCH_KNOB_B) ? 3 : 0;
}

static int quarters_a_detent(const struct decoder *decoder)
{
    static const int quarters[] = {[KNOB_FULL] = 4, [KNOB_HALF] = 2, [KNOB_QUARTER] = 1};
    return quarters[decoder->knob];
}

static bool knob_is_at_detent(const struct decoder *decoder)
{
    return (phase_of(decoder->state.closed) - decoder->state.rest) % quarters_a_detent(decoder) ==
           0;
}

/* Most knobs rest with both contacts open or both closed. Any other is caught in mid-turn. */
static void assume_knob_rests(struct decoder *decoder)
{
    const int phase = phase_of(decoder->state.closed);
    decoder->state.rest = phase % 2 ? 0 : phase;
    decoder->state.quarters = 0;
}

/* A knob slips easily as it is pressed. But a stuck button must not disable it. */
static bool is_being_pressed(const struct decoder *decoder, int64_t time)
{
    const struct button *ok = &decoder->buttons[KEY_OK];
    if (ok->is_down)
        return time < ok->held_since + STUCK_AFTER;
    return has_bit(decoder->state.closed, KEY_OK);
}

void decoder_detent(struct decoder *decoder, enum key key, int64_t time)
{
    if (is_being_pressed(decoder, time))
        return;
    const struct press last = decoder->last_detent;
    const bool is_fast = key == last.key && time - last.down_at < FAST_TURN;
    decoder->last_detent = (struct press){
        .key = key, .down_at = time, .pace = is_fast ? MIN(last.pace + 1, MAX_PACE) : 0};
    add_press(decoder, decoder->last_detent);
}

/* If both contacts have changed, the knob has most likely gone on the way that it was going. */
static int quarters_between(const struct decoder *decoder, int from, int to)
{
    const int forward = wrap(to - from, KNOB_CYCLE);
    if (forward != 2)
        return forward == 3 ? -1 : forward;
    return 2 * CLAMP(decoder->state.quarters, -1, 1);
}

/* A bounce is a quarter forward and a quarter back, so it adds up to nothing. */
static void turn(struct decoder *decoder, unsigned contacts, int64_t time)
{
    struct switch_state *state = &decoder->state;
    state->quarters += quarters_between(decoder, phase_of(state->closed), phase_of(contacts));
    state->closed = (state->closed & ~KNOB_SWITCHES) | contacts;
    decoder->last_quarter = time;
    if (is_being_pressed(decoder, time))
        state->quarters = 0;
    if (!knob_is_at_detent(decoder))
        return;
    const int quarters = state->quarters;
    state->quarters = 0;
    if (2 * MAX(quarters, -quarters) > quarters_a_detent(decoder))
        decoder_detent(decoder, quarters > 0 ? KEY_RIGHT : KEY_LEFT, time);
}

/* With a detent at each edge, a bounce would be a step. So such a contact counts as it changes, and
 * is then not listened to until it has had time to settle. */
static bool is_bounce_of_quarter_knob(const struct decoder *decoder, int which, int64_t time)
{
    const bool is_same_contact = which == decoder->last_contact;
    return decoder->knob == KNOB_QUARTER && is_same_contact &&
           time - decoder->last_quarter < decoder->bounce;
}

static void take_knob_edge(struct decoder *decoder, int which, int64_t time)
{
    struct switch_state *state = &decoder->state;
    const unsigned contact = 1U << which;
    if (decoder->rising & contact && time < decoder->started_at + SLOWEST_RISE) {
        decoder->rising &= ~contact;
        state->closed &= ~contact;
        assume_knob_rests(decoder);
        return;
    }
    decoder->rising = 0;
    if (is_bounce_of_quarter_knob(decoder, which, time))
        return;
    decoder->last_contact = which;
    turn(decoder, (state->closed ^ contact) & KNOB_SWITCHES, time);
}

/* A knob that stays between detents has its detents there. */
static int64_t pass_time_for_knob(struct decoder *decoder, int64_t time)
{
    const int64_t quiet_at = decoder->last_quarter + decoder->bounce;
    if (time < quiet_at)
        return quiet_at;
    if (knob_is_at_detent(decoder))
        return NEVER;
    if (time < decoder->last_quarter + STUCK_AFTER)
        return decoder->last_quarter + STUCK_AFTER;
    decoder->state.rest = phase_of(decoder->state.closed);
    decoder->state.quarters = 0;
    return NEVER;
}

static void count_press(struct decoder *decoder, enum key button, enum key meaning)
{
    if (!has_bit(decoder->state.spent, button))
        add_press(decoder,
                  (struct press){.key = meaning, .down_at = decoder->buttons[button].down_at});
    decoder->state.spent |= 1U << button;
}

/* Other buttons count as they go down. `ok` counts as it comes up, since a long one is `back`. */
static void settle(struct decoder *decoder, enum key key)
{
    struct button *button = &decoder->buttons[key];
    button->is_down = !button->is_down;
    if (!button->is_down) {
        count_press(decoder, key, key);
        decoder->state.spent &= ~(1U << key);
        return;
    }
    button->down_at = button->first_edge;
    button->held_since = button->last_edge;
    button->repeats = 0;
    const bool is_arrow = key != KEY_OK && key != KEY_BACK;
    button->next_repeat = is_arrow ? button->held_since + FIRST_REPEAT : NEVER;
    if (key != KEY_OK)
        count_press(decoder, key, key);
}

static void repeat(struct decoder *decoder, enum key key, int64_t time)
{
    struct button *button = &decoder->buttons[key];
    button->repeats++;
    button->next_repeat = time + (button->repeats < SLOW_REPEATS ? SLOW_REPEAT : QUICK_REPEAT);
    const struct press press = {
        .key = key,
        .down_at = button->down_at,
        .pace = CLAMP(button->repeats - REPEATS_BEFORE_LARGER_STEPS, 0, MAX_PACE),
        .is_repeat = true,
    };
    add_press(decoder, press);
}

static int64_t pass_time_for_button(struct decoder *decoder, enum key key, int64_t time)
{
    struct button *button = &decoder->buttons[key];
    if (button->last_edge && time < button->last_edge + decoder->bounce)
        return button->last_edge + decoder->bounce;
    if (button->is_down != has_bit(decoder->state.closed, key))
        settle(decoder, key);
    if (!button->is_down)
        return NEVER;
    if (key == KEY_OK && time >= button->held_since + LONG_PRESS)
        count_press(decoder, KEY_OK, KEY_BACK);
    if (time >= button->held_since + LONGEST_HOLD)
        return NEVER;
    if (time >= button->next_repeat)
        repeat(decoder, key, time);
    return MIN(button->next_repeat, time + LEVEL_PERIOD);
}

static int64_t find_busy_since(const struct decoder *decoder, int64_t time)
{
    int64_t since = knob_is_at_detent(decoder) ? 0 : decoder->last_quarter;
    for (int key = 0; key < KEY_COUNT; key++) {
        const struct button *button = &decoder->buttons[key];
        if (button->is_down)
            since = MAX(since, button->held_since);
        else if (time < button->last_edge + decoder->bounce)
            since = MAX(since, button->first_edge ? button->first_edge : decoder->started_at);
    }
    return since;
}

int64_t decoder_pass_time(struct decoder *decoder, int64_t time)
{
    decoder->time = MAX(decoder->time, time);
    int64_t next = pass_time_for_knob(decoder, decoder->time);
    for (int key = 0; key < KEY_COUNT; key++) {
        const int64_t due = pass_time_for_button(decoder, key, decoder->time);
        next = MIN(next, due);
    }
    decoder->state.busy_since = find_busy_since(decoder, decoder->time);
    return next;
}

void decoder_edge(struct decoder *decoder, int which, bool closed, int64_t time)
{
    decoder_pass_time(decoder, time);
    if (closed == has_bit(decoder->state.closed, which))
        return;
    if (which >= KEY_COUNT) {
        take_knob_edge(decoder, which, time);
        return;
    }
    struct button *button = &decoder->buttons[which];
    decoder->state.closed ^= 1U << which;
    if (time >= button->last_edge + decoder->bounce)
        button->first_edge = time;
    button->last_edge = time;
}

void decoder_levels(struct decoder *decoder, unsigned closed, int64_t time)
{
    /* Nobody knows when a lost edge came, so it must not make a press a long one. */
    const int64_t soon_after = MIN(time, decoder->time + LEVEL_PERIOD);
    for (int key = 0; key < KEY_COUNT; key++) {
        const bool is_closed = has_bit(closed, key);
        if (is_closed != has_bit(decoder->state.closed, key))
            decoder_edge(decoder, key, is_closed, is_closed ? time : soon_after);
    }
    /* While the knob turns, its levels may be ahead of its edges. */
    const bool is_quiet = time >= decoder->last_quarter + decoder->bounce;
    if (is_quiet && (closed ^ decoder->state.closed) & KNOB_SWITCHES)
        turn(decoder, closed & KNOB_SWITCHES, time);
}

/* Carries on with a turn that the last reader saw the start of. */
static void start_knob(struct decoder *decoder, const struct switch_state *before, int64_t time)
{
    struct switch_state *state = &decoder->state;
    const unsigned contacts = state->closed & KNOB_SWITCHES;
    decoder->last_quarter = time;
    if (!before) {
        decoder->rising = contacts;
        assume_knob_rests(decoder);
        return;
    }
    state->rest = before->rest;
    state->quarters = before->quarters;
    if (before->quarters) {
        state->closed = (state->closed & ~KNOB_SWITCHES) | (before->closed & KNOB_SWITCHES);
        turn(decoder, contacts, time);
    } else {
        decoder->rising = contacts & ~before->closed;
        state->quarters = quarters_between(decoder, state->rest, phase_of(contacts));
    }
    if (knob_is_at_detent(decoder))
        state->quarters = 0;
}

void decoder_start(struct decoder *decoder, unsigned closed, const struct switch_state *before,
                   int64_t time)
{
    const unsigned buttons = closed & ~KNOB_SWITCHES;
    decoder->state = (struct switch_state){.closed = closed};
    decoder->state.spent = before ? buttons & before->spent : buttons;
    decoder->started_at = time;
    decoder->time = time;
    for (int key = 0; key < KEY_COUNT; key++) {
        struct button *button = &decoder->buttons[key];
        *button =
            (struct button){.is_down = has_bit(decoder->state.spent, key), .next_repeat = NEVER};
        if (button->is_down)
            button->held_since = before && before->busy_since ? before->busy_since : time;
        else if (has_bit(closed, key))
            button->last_edge = time;
    }
    start_knob(decoder, before, time);
    decoder_pass_time(decoder, time);
}
