/* The stack as it is stored, and a process's place in it.
 *
 * A waiter holds a lock on a byte of the file, which the kernel frees however the process ends. So
 * whoever opens the stack can see who is gone, and takes them out. Each change is announced by
 * closing the file, which the end of a process does too: see panel/state/bell.h. */
#pragma once

#include "base/record.h"
#include "panel/stack/stack.h"

#include <pthread.h>

struct stack_file {
    int fd;
    off_t offset;
    const char *path; /* NULL if the file is this process's alone */

    /* While the process is a waiter. */
    bool has_joined;
    int presence;      /* the file again, with the waiter's lock; or -1 */
    struct waiter own; /* as of the last visit */

    /* During a visit. */
    pthread_mutex_t mutex; /* the threads that read keys come too */
    struct record record;
    struct stack *stack;
    struct stack *found; /* as it was before */
};

/* The file and the path stay the caller's. */
void stack_file_init(struct stack_file *file, int fd, off_t offset, const char *path);
void stack_file_free(struct stack_file *file);

/* Whether anybody waits. It costs one system call. */
bool stack_file_has_waiters(const struct stack_file *file);

/* A visit, during which nobody else has the stack. Ending it stores and announces any change. */
struct stack *stack_visit(struct stack_file *file);
void stack_end_visit(struct stack_file *file);

/* These three are for during a visit. Joining gives the waiter its slot, and fails if there is none
 * or the file cannot be written. Its `since` may be 0, for now. */
bool stack_join(struct stack_file *file, struct waiter waiter);
void stack_leave(struct stack_file *file);
struct waiter *stack_own(const struct stack_file *file);

/* The picture of a question. The caller holds the panel's lock. */
void stack_store_picture(const struct stack_file *file, int slot, const struct canvas *picture);
void stack_load_picture(const struct stack_file *file, const struct waiter *question,
                        struct canvas *picture);

enum { STACK_PICTURE_SIZE = CANVAS_WORDS * 2 };
