#include "panel/stack/stack.h"

static void describe_mask(struct codec *codec, unsigned *mask)
{
    int value = (int)*mask;
    codec_short(codec, &value);
    *mask = (unsigned)value;
}

static void describe_waiter(struct codec *codec, struct waiter *waiter)
{
    codec_below(codec, &waiter->slot, MAX_WAITERS);
    codec_time(codec, &waiter->since);
    codec_below(codec, &waiter->role, ROLE_COUNT);
    for (int i = 0; i < SHARED_SOURCES; i++) {
        codec_u32(codec, &waiter->shared[i].source);
        codec_flag(codec, &waiter->shared[i].is_reader);
        codec_time(codec, &waiter->shared[i].busy_since);
    }
    codec_u32(codec, &waiter->fifo);
    codec_u32(codec, &waiter->terminal);
    codec_flag(codec, &waiter->has_file);
    struct size *size = &waiter->place.size;
    codec_short(codec, &waiter->place.at.x);
    codec_short(codec, &waiter->place.at.y);
    codec_short(codec, &size->width);
    codec_short(codec, &size->height);
    codec_require(codec, divide_up(size->width, WORD_DOTS) * size->height <= CANVAS_WORDS);
    codec_flag(codec, &waiter->is_overdrawn);
    codec_time(codec, &waiter->seen_at);
    codec_time(codec, &waiter->lifted_over);
}

static void describe_key(struct codec *codec, struct queued_key *queued)
{
    struct press *press = &queued->press;
    int key = (int)press->key;
    codec_below(codec, &key, KEY_COUNT);
    press->key = key;
    codec_time(codec, &press->down_at);
    codec_below(codec, &press->pace, MAX_PACE + 1);
    codec_flag(codec, &press->is_repeat);
    describe_mask(codec, &press->missing);
    codec_flag(codec, &press->is_scripted);
    codec_time(codec, &queued->posted_at);
    codec_below(codec, &queued->addressee, NOBODY + 1);
}

static void describe_switches(struct codec *codec, struct switch_state *switches)
{
    describe_mask(codec, &switches->closed);
    describe_mask(codec, &switches->spent);
    codec_below(codec, &switches->rest, KNOB_CYCLE);
    int from_least = CLAMP(switches->quarters, -KNOB_CYCLE, KNOB_CYCLE) + KNOB_CYCLE;
    codec_below(codec, &from_least, 2 * KNOB_CYCLE + 1);
    switches->quarters = from_least - KNOB_CYCLE;
    codec_time(codec, &switches->busy_since);
}

void stack_describe(struct codec *codec, void *object)
{
    struct stack *stack = object;
    codec_below(codec, &stack->count, MAX_WAITERS + 1);
    for (int i = 0; i < stack->count && !codec->invalid; i++)
        describe_waiter(codec, &stack->waiters[i]);
    codec_time(codec, &stack->painted);
    codec_u32(codec, &stack->pins);
    describe_switches(codec, &stack->switches);
    codec_time(codec, &stack->unread_since);
    codec_time(codec, &stack->active_at);
    codec_flag(codec, &stack->is_dark);
    codec_short(codec, &stack->key_count);
    codec_require(codec, stack->key_count <= MAX_QUEUED_KEYS);
    for (int i = 0; i < stack->key_count && !codec->invalid; i++)
        describe_key(codec, &stack->keys[i]);
}

void stack_add(struct stack *stack, const struct waiter *waiter)
{
    if (stack->count == MAX_WAITERS)
        return;
    int place = stack->count;
    for (; place > 0 && stack->waiters[place - 1].since > waiter->since; place--)
        stack->waiters[place] = stack->waiters[place - 1];
    stack->waiters[place] = *waiter;
    stack->count++;
}

struct waiter *stack_find(struct stack *stack, int slot)
{
    for (int i = 0; i < stack->count; i++)
        if (stack->waiters[i].slot == slot)
            return &stack->waiters[i];
    return NULL;
}

const struct waiter *stack_find_role(const struct stack *stack, enum role role)
{
    for (int i = 0; i < stack->count; i++)
        if (stack->waiters[i].role == (int)role)
            return &stack->waiters[i];
    return NULL;
}

void stack_remove(struct stack *stack, int slot)
{
    struct waiter *waiter = stack_find(stack, slot);
    if (!waiter)
        return;
    if (waiter->role == ROLE_RUN)
        stack->is_dark = false; /* nobody would light it for the next key */
    stack->count--;
    memmove(waiter, waiter + 1, (size_t)(stack->waiters + stack->count - waiter) * sizeof *waiter);
    for (int i = 0; i < stack->key_count; i++)
        if (stack->keys[i].addressee == slot)
            stack->keys[i].addressee = NOBODY;
}

/* A source of 0 stands for any. */
static const struct waiter *focus_among(const struct stack *stack, uint32_t fifo, uint32_t terminal)
{
    const struct waiter *focus = NULL;
    for (int i = 0; i < stack->count; i++) {
        const struct waiter *waiter = &stack->waiters[i];
        if ((fifo && waiter->fifo != fifo) || (terminal && waiter->terminal != terminal))
            continue;
        if (waiter->role >= (focus ? focus->role : ROLE_PAGE))
            focus = waiter;
    }
    return focus;
}

const struct waiter *stack_focus(const struct stack *stack)
{
    return focus_among(stack, 0, 0);
}

const struct waiter *stack_focus_of_fifo(const struct stack *stack, uint32_t fifo)
{
    return focus_among(stack, fifo, 0);
}

const struct waiter *stack_focus_of_terminal(const struct stack *stack, uint32_t terminal)
{
    return focus_among(stack, 0, terminal);
}

bool stack_covers(const struct stack *stack, const struct waiter *question)
{
    for (const struct waiter *newer = question + 1; newer < stack->waiters + stack->count; newer++)
        if (waiter_is_drawn(newer) && rects_overlap(newer->place, question->place))
            return true;
    return false;
}

int64_t stack_look(const struct stack *stack)
{
    int64_t look = 0;
    for (int i = 0; i < stack->count; i++)
        if (waiter_is_drawn(&stack->waiters[i]))
            look ^= stack->waiters[i].since;
    return look;
}

bool stack_note_activity(struct stack *stack, int64_t now)
{
    const bool was_dark = stack->is_dark;
    stack->active_at = now;
    stack->is_dark = false;
    return was_dark;
}

static void drop_key(struct stack *stack, int index)
{
    stack->key_count--;
    memmove(&stack->keys[index], &stack->keys[index + 1],
            (size_t)(stack->key_count - index) * sizeof *stack->keys);
}

/* A virtual panel may have been stored under another boot's clock, whose times lie ahead. */
static void drop_stale_keys(struct stack *stack, int64_t now)
{
    for (int i = stack->key_count - 1; i >= 0; i--) {
        const struct queued_key *queued = &stack->keys[i];
        const bool is_old = now < queued->posted_at || now > queued->posted_at + KEY_LIFE;
        if (queued->addressee == NOBODY && (is_old || queued->press.is_repeat))
            drop_key(stack, i);
    }
}

void stack_post(struct stack *stack, struct press press, int64_t now)
{
    const bool was_dark = stack_note_activity(stack, now);
    const struct waiter *focus = stack_focus(stack);
    drop_stale_keys(stack, now);
    const bool only_lights = was_dark && !press.is_scripted;
    if (only_lights || stack->key_count == MAX_QUEUED_KEYS)
        return;
    stack->keys[stack->key_count] = (struct queued_key){
        .press = press, .posted_at = now, .addressee = focus ? focus->slot : NOBODY};
    stack->key_count++;
}

/* One that has been answered, and is about to go, leaves its keys to the next. */
static bool is_for(struct stack *stack, const struct queued_key *queued,
                   const struct waiter *waiter)
{
    const struct waiter *addressee = stack_find(stack, queued->addressee);
    if (addressee && addressee->role >= ROLE_PAGE)
        return addressee == waiter;
    return stack_focus(stack) == waiter;
}

bool stack_take(struct stack *stack, const struct waiter *waiter, int64_t now, struct press *press)
{
    drop_stale_keys(stack, now);
    for (int i = 0; i < stack->key_count; i++) {
        if (is_for(stack, &stack->keys[i], waiter)) {
            *press = stack->keys[i].press;
            drop_key(stack, i);
            return true;
        }
    }
    return false;
}
