#include "panel/stack/questions.h"

#include <stdlib.h>

static void load_layer(const struct stack_file *file, const struct waiter *question,
                       struct layer *layer)
{
    layer->at = question->place.at;
    layer->lifted_over = question->lifted_over;
    stack_load_picture(file, question, &layer->dots);
}

static bool meets_another(const struct stack *stack, const struct waiter *question)
{
    for (int i = 0; i < stack->count; i++) {
        const struct waiter *other = &stack->waiters[i];
        if (other != question && waiter_is_drawn(other) &&
            rects_overlap(other->place, question->place))
            return true;
    }
    return false;
}

/* Its last picture stays, unless that would hide what others drew. Where it meets another question,
 * the one that ends last decides. */
static void end_question(struct questions *questions, struct waiter *own)
{
    if (waiter_is_drawn(own) && !own->is_overdrawn && !meets_another(questions->file->stack, own)) {
        questions->last = must_allocate(sizeof *questions->last);
        load_layer(questions->file, own, questions->last);
    }
    own->role = ROLE_NONE;
}

static void change_own(struct questions *questions, const struct question_change *change,
                       const struct scene *scene)
{
    struct waiter *own = stack_own(questions->file);
    if (!own || own->role != ROLE_QUESTION)
        return;
    if (change->picture) {
        stack_store_picture(questions->file, own->slot, change->picture);
        own->place = (struct rect){.at = change->at, .size = change->picture->size};
    }
    if (change->lifts)
        own->lifted_over = scene->notice.made;
    if (change->ends)
        end_question(questions, own);
    questions->has_changed = change->picture || change->lifts || change->ends;
}

void questions_begin(struct questions *questions, struct stack_file *file,
                     const struct question_change *change, const struct scene *scene)
{
    *questions = (struct questions){0};
    if (!stack_file_has_waiters(file))
        return;
    questions->file = file;
    const struct stack *stack = stack_visit(file);
    change_own(questions, change, scene);
    questions->look = stack_look(stack);
    if (questions->look != stack->painted)
        questions->has_changed = true;
    for (int i = 0; i < stack->count; i++)
        if (waiter_is_drawn(&stack->waiters[i]))
            load_layer(file, &stack->waiters[i],
                       (struct layer *)buffer_extend(&questions->layers, sizeof(struct layer)));
}

/* Comparing the scene before and after would miss a page that is drawn again as it was. So the test
 * is whether the edits would spoil the question, if that were part of the scene. */
void questions_note_drawing(const struct questions *questions, const struct scene *scene,
                            void (*edit)(const void *context, struct scene *scene),
                            const void *context)
{
    struct stack *stack = questions->file ? questions->file->stack : NULL;
    const struct layer *layer = questions->layers.data;
    for (int i = 0; stack && i < stack->count; i++) {
        struct waiter *question = &stack->waiters[i];
        if (!waiter_is_drawn(question))
            continue;
        if (!question->is_overdrawn) {
            struct scene trial = *scene;
            scene_lay(&trial, layer);
            edit(context, &trial);
            question->is_overdrawn = !scene_has_layer(&trial, layer);
        }
        layer++;
    }
}

static bool is_under_notice(const struct stack *stack, const struct waiter *question,
                            const struct scene *scene)
{
    if (!rects_overlap(scene_covered(scene), question->place))
        return false;
    /* It cannot rise above the notice while a newer question is beneath that. */
    for (const struct waiter *at = question; at < stack->waiters + stack->count; at++)
        if (waiter_is_drawn(at) && at->lifted_over != scene->notice.made)
            return true;
    return false;
}

static bool is_in_sight(const struct stack *stack, const struct waiter *question,
                        const struct state *state)
{
    return state_is_lit(state) && waiter_is_drawn(question) && !stack_covers(stack, question) &&
           !is_under_notice(stack, question, &state->scene);
}

void questions_plan(const struct questions *questions, const struct state *before,
                    const struct state *after)
{
    if (!questions->file)
        return;
    struct stack *stack = questions->file->stack;
    for (int i = 0; i < stack->count; i++)
        if (!is_in_sight(stack, &stack->waiters[i], after))
            stack->waiters[i].seen_at = 0;
    const struct overlay *notice = &after->scene.notice;
    if (notice->dots.size.width && notice->made != before->scene.notice.made)
        stack_note_activity(stack, clock_now());
    stack_end_visit(questions->file);
}

static void note_sight(const struct questions *questions, const struct state *shown)
{
    struct stack *stack = stack_visit(questions->file);
    stack->painted = questions->look;
    /* If one has died meanwhile, its picture is still on the glass. */
    for (int i = 0; i < stack->count && stack_look(stack) == questions->look; i++) {
        struct waiter *waiter = &stack->waiters[i];
        if (!waiter->seen_at && is_in_sight(stack, waiter, shown))
            waiter->seen_at = clock_now();
    }
    stack_end_visit(questions->file);
}

void questions_end(struct questions *questions, const struct state *shown)
{
    if (questions->file && shown && (questions->layers.size || questions->has_changed))
        note_sight(questions, shown);
    buffer_free(&questions->layers);
    free(questions->last);
}
