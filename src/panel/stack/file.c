#include "panel/stack/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* The bytes that are locked. In a virtual panel's file, byte 0 is the gate of panel/state/lock.c.
 */
enum { VISIT_BYTE = 1, FIRST_WAITER_BYTE = 2 };

void stack_file_init(struct stack_file *file, int fd, off_t offset, const char *path)
{
    *file = (struct stack_file){
        .fd = fd,
        .offset = offset,
        .path = path,
        .presence = -1,
        .mutex = PTHREAD_MUTEX_INITIALIZER,
    };
}

void stack_file_free(struct stack_file *file)
{
    free(file->stack);
    free(file->found);
    file->stack = NULL;
    file->found = NULL;
}

static bool set_lock(int fd, short type, off_t byte)
{
    return fcntl(fd, F_OFD_SETLK, &(struct flock){.l_type = type, .l_start = byte, .l_len = 1}) ==
           0;
}

static bool are_any_there(const struct stack_file *file, int first_slot, int count)
{
    struct flock lock = {
        .l_type = F_WRLCK, .l_start = FIRST_WAITER_BYTE + first_slot, .l_len = count};
    return fcntl(file->fd, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

bool stack_file_has_waiters(const struct stack_file *file)
{
    return file->has_joined || are_any_there(file, 0, MAX_WAITERS);
}

/* A visit lasts microseconds. A process that was frozen within one must not hold up all others for
 * good, so after some seconds we go ahead without the lock. */
static void lock_out_others(const struct stack_file *file)
{
    enum { QUICK_TRIES = 20, TRIES = 3000 };
    for (int i = 0; i < TRIES && !set_lock(file->fd, F_WRLCK, VISIT_BYTE) && errno == EAGAIN; i++) {
        const struct timespec pause =
            clock_timespec(i < QUICK_TRIES ? 50 * MICROSECOND : MILLISECOND);
        nanosleep(&pause, NULL);
    }
}

static void remove_the_dead(struct stack_file *file)
{
    struct stack *stack = file->stack;
    for (int i = stack->count - 1; i >= 0; i--) {
        const int slot = stack->waiters[i].slot;
        const bool is_own = file->has_joined && slot == file->own.slot;
        if (!is_own && !are_any_there(file, slot, 1))
            stack_remove(stack, slot);
    }
}

struct stack *stack_visit(struct stack_file *file)
{
    pthread_mutex_lock(&file->mutex);
    if (!file->stack) {
        file->stack = must_allocate(sizeof *file->stack);
        file->found = must_allocate(sizeof *file->found);
    }
    lock_out_others(file);
    file->record = (struct record){
        .fd = file->fd,
        .offset = file->offset,
        .pages = STACK_PAGES,
        .version = STACK_VERSION,
        .describe = stack_describe,
    };
    const enum record_health health = record_read(&file->record, file->stack);
    if (health != RECORD_WHOLE && health != RECORD_SALVAGED)
        memset(file->stack, 0, sizeof *file->stack);
    memcpy(file->found, file->stack, sizeof *file->stack);
    remove_the_dead(file);
    if (file->has_joined && !stack_own(file)) /* the record was lost */
        stack_add(file->stack, &file->own);
    return file->stack;
}

/* Padding can only make two that are the same seem to differ, which costs a needless write. */
static bool is_same(const void *stack, const void *other)
{
    return memcmp(stack, other, sizeof(struct stack)) == 0;
}

static int open_again(const struct stack_file *file)
{
    return file->path ? open(file->path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK) : -1;
}

static void announce(const struct stack_file *file)
{
    const int fd = open_again(file);
    if (fd >= 0)
        close(fd);
}

void stack_end_visit(struct stack_file *file)
{
    if (stack_own(file))
        file->own = *stack_own(file);
    const bool is_changed = !is_same(file->stack, file->found);
    const bool is_stored = is_changed && record_write(&file->record, file->stack);
    set_lock(file->fd, F_UNLCK, VISIT_BYTE);
    pthread_mutex_unlock(&file->mutex);
    if (is_stored)
        announce(file);
}

struct waiter *stack_own(const struct stack_file *file)
{
    return file->has_joined ? stack_find(file->stack, file->own.slot) : NULL;
}

static off_t picture_offset(const struct stack_file *file, int slot)
{
    return file->offset + (off_t)RECORD_SIZE(STACK_PAGES) + (off_t)slot * STACK_PICTURE_SIZE;
}

static bool write_picture(const struct stack_file *file, int slot, const struct canvas *picture)
{
    uint8_t bytes[STACK_PICTURE_SIZE];
    struct canvas copy = *picture;
    codec_words(&(struct codec){.at = bytes, .end = bytes + sizeof bytes}, copy.words,
                CANVAS_WORDS);
    return pwrite(file->fd, bytes, sizeof bytes, picture_offset(file, slot)) == sizeof bytes;
}

/* Joining has taken the space, so this write does not fail for want of it. */
void stack_store_picture(const struct stack_file *file, int slot, const struct canvas *picture)
{
    write_picture(file, slot, picture);
}

void stack_load_picture(const struct stack_file *file, const struct waiter *question,
                        struct canvas *picture)
{
    uint8_t bytes[STACK_PICTURE_SIZE];
    canvas_init(picture, question->place.size);
    struct codec codec = {.at = bytes, .end = bytes + sizeof bytes, .reading = true};
    if (pread(file->fd, bytes, sizeof bytes, picture_offset(file, question->slot)) == sizeof bytes)
        codec_words(&codec, picture->words, CANVAS_WORDS);
}

static bool take_slot(struct stack_file *file, struct waiter *waiter)
{
    waiter->slot = 0;
    while (waiter->slot < MAX_WAITERS && are_any_there(file, waiter->slot, 1))
        waiter->slot++;
    if (waiter->slot == MAX_WAITERS)
        return false;
    if (waiter->role == ROLE_QUESTION && !write_picture(file, waiter->slot, &(struct canvas){0}))
        return false;
    if (!file->record.serial && !record_write(&file->record, file->stack))
        return false;
    file->presence = open_again(file);
    return !file->path || set_lock(file->presence, F_RDLCK, FIRST_WAITER_BYTE + waiter->slot);
}

static void free_slot(struct stack_file *file)
{
    if (file->presence >= 0)
        close(file->presence);
    file->presence = -1;
    file->has_joined = false;
}

bool stack_join(struct stack_file *file, struct waiter waiter)
{
    struct stack *stack = file->stack;
    if (!take_slot(file, &waiter)) {
        free_slot(file);
        return false;
    }
    const int64_t newest = stack->count ? stack->waiters[stack->count - 1].since : 0;
    if (!waiter.since)
        waiter.since = MAX(clock_now(), newest + 1);
    stack_add(stack, &waiter);
    file->own = waiter;
    file->has_joined = true;
    return true;
}

void stack_leave(struct stack_file *file)
{
    stack_remove(file->stack, file->own.slot);
    free_slot(file);
}
