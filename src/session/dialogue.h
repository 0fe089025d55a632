/* What pages and questions share: a picture whose long texts run, while keys are awaited. */
#pragma once

#include "render/page/view.h"
#include "session/keys/listener.h"
#include "session/loop.h"

/* These are the exit statuses of a question. */
enum answer { ANSWER_GIVEN = 0, ANSWER_NO = 1, ANSWER_TIMED_OUT = 124 };

/* The start of a command's own struct. */
struct dialogue {
    struct task task;

    /* The command sets these. Only the first two are needed. */
    enum role role;
    void (*press)(struct dialogue *dialogue, struct press press);
    int (*draw)(struct dialogue *dialogue,
                struct error *error); /* at first, and when it is stale */
    int (*finish)(struct dialogue *dialogue, struct error *error); /* queues the last edits */
    void (*expire)(struct dialogue *dialogue); /* in place of ending when its time is up */
    int64_t timeout;                           /* since the last key; negative for none */
    int64_t guard;    /* a question ignores all keys until it has been in sight for so long */
    int64_t pause_at; /* its time is also up then, whatever the keys; or NEVER */
    struct resumption resumed;
    int64_t
        last_key_at; /* if that was in an earlier call; else 0, and then it is kept up to date */
    bool takes_repeats;
    bool takes_letters;
    bool is_stale;

    struct rect box;
    struct view view;
    struct canvas picture; /* as it was last shown */
    struct listener listener;
    enum answer answer;
    int64_t started_at;
    int64_t deadline;
    int64_t shown_at; /* when the running texts started; 0 until they have been shown */
    uint32_t steps;   /* that they have taken since */
};

/* With an empty box nothing is drawn. */
void dialogue_init(struct dialogue *dialogue, struct session *session, struct rect box);
void dialogue_free(struct dialogue *dialogue);

/* Queues the view's picture, and listens to no key. */
int dialogue_show_once(struct dialogue *dialogue, struct error *error);

/* Returns once there is an answer, or the time is up. */
int dialogue_run(struct dialogue *dialogue, struct error *error);
void dialogue_end(struct dialogue *dialogue, enum answer answer);

/* Turns the answer into the command's status, which has no message. */
int dialogue_status(const struct dialogue *dialogue, struct error *error);
