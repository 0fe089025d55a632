#include "session/keys/motion.h"

enum { DETENTS_TO_CROSS = 60, LONGEST_PLAIN_LIST = 100 };

static unsigned forward_keys(enum axis axis)
{
    return 1U << KEY_RIGHT | 1U << (axis == AXIS_LIST ? KEY_DOWN : KEY_UP);
}

static unsigned backward_keys(enum axis axis)
{
    return 1U << KEY_LEFT | 1U << (axis == AXIS_LIST ? KEY_UP : KEY_DOWN);
}

/* The next of 1, 2, 3, 5, 10, 20, 30, 50 and so on. */
static int64_t next_round_number(int64_t number)
{
    int64_t decade = 1;
    while (10 * decade <= number)
        decade *= 10;
    if (number == 3 * decade)
        return 5 * decade;
    return number == 5 * decade ? 10 * decade : number + decade;
}

/* It grows with each fast detent, so that a quick nudge does not fly off. */
static int64_t steps_at_once(struct press press, enum axis axis, struct span span)
{
    const int64_t steps = (span.most - span.least) / span.step;
    if (axis == AXIS_LIST && steps < LONGEST_PLAIN_LIST)
        return 1;
    int64_t stride = 1;
    for (int i = 0; i < 2 * press.pace && stride * DETENTS_TO_CROSS < steps; i++)
        stride = next_round_number(stride);
    return stride;
}

int64_t motion_apply(struct press press, enum axis axis, struct span span, int64_t position)
{
    const bool is_forward = has_bit(forward_keys(axis), (int)press.key);
    const unsigned opposite = is_forward ? backward_keys(axis) : forward_keys(axis);
    const bool is_one_way = (press.missing & opposite) == opposite;
    /* A held button stops at the end, or a stuck one would go round for ever. */
    if (is_one_way && !press.is_repeat && position == (is_forward ? span.most : span.least))
        return is_forward ? span.least : span.most;
    const int64_t distance = steps_at_once(press, axis, span) * span.step;
    const int64_t wanted = is_forward ? position + distance : position - distance;
    return CLAMP(wanted, span.least, span.most);
}
