/* Who waits at a panel, and the keys that are on their way to them.
 *
 * Each command that waits is in this list, which is stored with the panel. The picture is the scene
 * with the questions of the list on top, and the focus follows from the list alone. */
#pragma once

#include "base/codec.h"
#include "picture/canvas.h"
#include "wire/keys/decoder.h"

/* So long a key waits for a command to take it. */
#define KEY_LIFE (5 * SECOND)

enum { MAX_WAITERS = 64, MAX_QUEUED_KEYS = 320 };

/* From ROLE_PAGE on, each has a better right to the keys than those before it. They are stored. */
enum role { ROLE_NONE, ROLE_RUN, ROLE_PAGE, ROLE_KEY, ROLE_QUESTION, ROLE_COUNT };

/* The sources that one waiter reads for all. */
enum shared_source { SOURCE_PINS, SOURCE_DEVICE, SHARED_SOURCES };

struct waiter {
    int slot;      /* no two that live have the same */
    int64_t since; /* the greater is the newer */
    int role;      /* enum role */

    /* Its sources. Two waiters have the same one if they have the same number, and 0 is none. */
    struct shared_use {
        uint32_t source;
        bool is_reader;
        int64_t busy_since; /* as in struct switch_state */
    } shared[SHARED_SOURCES];
    uint32_t fifo;
    uint32_t terminal;
    bool has_file; /* of lines, be that a FIFO or not */

    /* For a question. */
    struct rect place;   /* empty until it has a picture */
    bool is_overdrawn;   /* others have drawn beneath it */
    int64_t seen_at;     /* since when it has been wholly in sight; 0 while it is not */
    int64_t lifted_over; /* the notice that a key has lifted it above, by the time that was made */
};

struct queued_key {
    struct press press;
    int64_t posted_at;
    int addressee; /* a slot, or NOBODY for whoever has the focus next */
};

enum { NOBODY = MAX_WAITERS };

struct stack {
    int count;
    struct waiter waiters[MAX_WAITERS]; /* the oldest first */
    int64_t painted;                    /* stack_look() as of the last update */

    /* What the last reader of the pins saw. */
    uint32_t pins;
    struct switch_state switches;
    int64_t unread_since; /* 0 if it never said that it stopped */

    /* For `run --idle`. */
    int64_t active_at; /* the last key, new question or new notice */
    bool is_dark;      /* the backlight is off for want of those */

    int key_count;
    struct queued_key keys[MAX_QUEUED_KEYS]; /* the oldest first */
};

/* Its stored form, for struct record. */
enum { STACK_VERSION = 1, STACK_PAGES = 2 };
void stack_describe(struct codec *codec, void *object);

/* Puts it where its `since` belongs. */
void stack_add(struct stack *stack, const struct waiter *waiter);
void stack_remove(struct stack *stack, int slot);
/* NULL if there is none. */
struct waiter *stack_find(struct stack *stack, int slot);
const struct waiter *stack_find_role(const struct stack *stack, enum role role);

/* The top question, or else the newest `key`, or else the newest waiting page; NULL if none waits.
 * The other two choose likewise among those that have that FIFO, or that terminal. */
const struct waiter *stack_focus(const struct stack *stack);
const struct waiter *stack_focus_of_fifo(const struct stack *stack, uint32_t fifo);
const struct waiter *stack_focus_of_terminal(const struct stack *stack, uint32_t terminal);

static inline bool waiter_is_drawn(const struct waiter *waiter)
{
    return waiter->role == ROLE_QUESTION && !rect_is_empty(waiter->place);
}

/* Whether a newer question lies over any of it. */
bool stack_covers(const struct stack *stack, const struct waiter *question);

/* A number that changes whenever a question's picture comes or goes. */
int64_t stack_look(const struct stack *stack);

/* Notes that someone is there. Returns whether the panel was dark until now. */
bool stack_note_activity(struct stack *stack, int64_t now);

/* Addresses a key to the focus. */
void stack_post(struct stack *stack, struct press press, int64_t now);
/* Takes the oldest key that is for that waiter. */
bool stack_take(struct stack *stack, const struct waiter *waiter, int64_t now, struct press *press);
