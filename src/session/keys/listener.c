#include "session/keys/listener.h"

#include "session/keys/keyboard.h"
#include "wire/keys/device.h"

#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <unistd.h>

/* The kernel tells of a dying process's file just before it frees that one's lock. So after any
 * news, the stack is looked at twice more. */
#define SECOND_LOOK (30 * MILLISECOND)
#define THIRD_LOOK (500 * MILLISECOND)

/* Nothing tells a running job that the shell has put it in the foreground, or that another lcd has
 * given the terminal back. */
#define FOREGROUND_PERIOD (100 * MILLISECOND)
#define HANDOVER_PERIOD (10 * MILLISECOND)

enum { LINES_AT_ONCE = 1024 };

/* A FIFO may hold lines that are for another command, so only new ones wake us. A plain file cannot
 * be watched, and need not be: all of it is there at the first look. */
static void watch(const struct listener *listener, int fd)
{
    epoll_ctl(listener->ready, EPOLL_CTL_ADD, fd,
              &(struct epoll_event){.events = EPOLLIN | EPOLLET});
}

static bool takes_keys(const struct listener *listener)
{
    return listener->role >= ROLE_PAGE;
}

static int join(struct listener *listener, struct resumption resumed, struct error *error)
{
    struct waiter waiter = {
        .role = (int)listener->role, .since = resumed.since, .seen_at = resumed.seen_at};
    if (listener->role != ROLE_NONE)
        readers_name_sources(listener->session->settings, &waiter);
    if (takes_keys(listener)) {
        waiter.fifo = listener->file.fifo;
        waiter.has_file = listener->file.path != NULL;
        waiter.terminal = keyboard_identity();
    }
    listener->own = waiter;
    if (membership_join(&listener->membership, listener->session, waiter, error))
        return error->status;
    return listener_look(listener, error);
}

int listener_open(struct listener *listener, struct session *session, enum role role,
                  struct resumption resumed, struct error *error)
{
    *listener = (struct listener){
        .session = session,
        .role = role,
        .ready = epoll_create1(EPOLL_CLOEXEC),
        .readers = {.session = session,
                    .file = &listener->membership.file,
                    .wake = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)},
    };
    if (listener->ready < 0 || listener->readers.wake < 0)
        return error_from_errno(error, EX_OSERR, "waiting for keys");
    watch(listener, listener->readers.wake);
    const char *path = session->settings->keys;
    const bool has_file = role != ROLE_NONE && path && !device_is_meant(path);
    if (has_file && key_file_open(&listener->file, path, error))
        return error->status;
    if (has_file && takes_keys(listener))
        watch(listener, listener->file.fd);
    listener->has_terminal = takes_keys(listener) && keyboard_open(listener->ready);
    return join(listener, resumed, error);
}

static void give_up_focus(struct listener *listener)
{
    struct stack_file *file = &listener->membership.file;
    if (!file->has_joined)
        return;
    stack_visit(file);
    stack_own(file)->role = ROLE_NONE;
    stack_end_visit(file);
}

/* Closing the bell takes the kernel some milliseconds, for which the pins should not go unread. */
void listener_close(struct listener *listener)
{
    if (!listener->session)
        return;
    keyboard_close();
    if (takes_keys(listener))
        give_up_focus(listener);
    bell_close(&listener->session->panel.bell);
    readers_stop(&listener->readers);
    membership_leave(&listener->membership, listener->session);
    key_file_close(&listener->file);
    if (listener->readers.wake >= 0)
        close(listener->readers.wake);
    if (listener->ready >= 0)
        close(listener->ready);
    listener->session = NULL;
}

int listener_step_aside(struct listener *listener, struct error *error)
{
    keyboard_hold(false);
    readers_stop(&listener->readers);
    membership_leave(&listener->membership, listener->session);
    return listener->role == ROLE_QUESTION ? session_keep_up(listener->session, error) : 0;
}

int listener_come_back(struct listener *listener, struct error *error)
{
    return join(listener, (struct resumption){0}, error);
}

static bool can_get_keys(const struct stack *stack, const struct waiter *own)
{
    for (int i = 0; i < stack->count; i++) {
        const struct waiter *waiter = &stack->waiters[i];
        if (waiter->shared[SOURCE_PINS].source || waiter->shared[SOURCE_DEVICE].source ||
            waiter->fifo)
            return true;
    }
    return own->has_file || own->terminal;
}

static void note_stack(struct listener *listener, const struct stack *stack)
{
    const struct waiter *own = stack_own(&listener->membership.file);
    listener->own = *own;
    listener->is_covered = stack_covers(stack, own);
    listener->has_source = can_get_keys(stack, own);
}

static int64_t find_busy_since(const struct stack *stack)
{
    int64_t since = 0;
    for (int i = 0; i < stack->count; i++)
        for (int source = 0; source < SHARED_SOURCES; source++)
            since = MAX(since, stack->waiters[i].shared[source].busy_since);
    return since;
}

static void look_again_by(struct listener *listener, int64_t time)
{
    if (time > clock_now())
        listener->due = MIN(listener->due, time);
}

static void attend_terminal(struct listener *listener, bool has_focus)
{
    const bool is_in_foreground = listener->own.terminal != 0;
    if (is_in_foreground)
        listener->had_terminal = true;
    const bool is_held = keyboard_hold(has_focus);
    if (!is_held)
        listener->typed_since = 0;
    if (has_focus && !is_held)
        look_again_by(listener, clock_now() + HANDOVER_PERIOD);
    /* A page that was started in the background is mostly meant to stay there. */
    if (!is_in_foreground && (listener->had_terminal || listener->role != ROLE_PAGE))
        look_again_by(listener, clock_now() + FOREGROUND_PERIOD);
}

static void forget_wakes(const struct listener *listener)
{
    struct epoll_event events[4];
    eventfd_t count;
    epoll_wait(listener->ready, events, COUNT(events), 0);
    eventfd_read(listener->readers.wake, &count);
}

int listener_look(struct listener *listener, struct error *error)
{
    struct stack_file *file = &listener->membership.file;
    struct session *session = listener->session;
    forget_wakes(listener);
    listener->due = NEVER;
    listener->lines_left = LINES_AT_ONCE;
    if (readers_attend(&listener->readers, &listener->own, &listener->due, error))
        return error->status;

    const struct stack *stack = stack_visit(file);
    struct waiter *own = stack_own(file);
    own->terminal = listener->has_terminal ? keyboard_identity() : 0;
    note_stack(listener, stack);
    listener->busy_since = find_busy_since(stack);
    const bool has_terminal_focus =
        own->terminal && stack_focus_of_terminal(stack, own->terminal) == own;
    const bool has_company = stack->count > 1;
    /* A question that has yet to show will repaint anyway. */
    const bool is_about_to_draw = own->role == ROLE_QUESTION && !waiter_is_drawn(own);
    const bool needs_repaint = stack->painted != stack_look(stack) && !is_about_to_draw;
    stack_end_visit(file);

    if (listener->has_terminal)
        attend_terminal(listener, has_terminal_focus);
    if (has_company) {
        look_again_by(listener, session->panel.bell.stack_news_at + SECOND_LOOK);
        look_again_by(listener, session->panel.bell.stack_news_at + THIRD_LOOK);
    }
    return needs_repaint && session->panel_is_open ? session_keep_up(session, error) : 0;
}

/* A FIFO's line is for the focus. If that names no file of its own, it gets ours through the stack,
 * one line at a time. */
static enum key_line take_line(struct listener *listener, struct stack *stack, struct press *press)
{
    const struct waiter *own = stack_own(&listener->membership.file);
    if (own->fifo && stack_focus_of_fifo(stack, own->fifo) != own)
        return LINE_NONE;
    const bool passes_on = own->fifo && !stack_focus(stack)->has_file;
    if (passes_on && stack->key_count)
        return LINE_NONE;
    *press = (struct press){.is_scripted = true};
    const enum key_line line = key_file_take(&listener->file, &press->key);
    if (line == LINE_KEY && passes_on) {
        stack_post(stack, *press, clock_now());
        return LINE_NONE;
    }
    if (line == LINE_KEY && stack_find_role(stack, ROLE_RUN))
        stack_note_activity(stack, clock_now());
    return line;
}

/* A terminal does not say when a key was typed. All that we know is when it last had none. */
static bool take_typed(struct listener *listener, struct press *press)
{
    struct stack_file *file = &listener->membership.file;
    const int64_t now = clock_now();
    const bool is_fresh = listener->typed_since && listener->typed_since >= listener->own.seen_at;
    while (keyboard_take(press)) {
        press->down_at = is_fresh ? now : 0;
        const bool only_lights = stack_note_activity(stack_visit(file), now);
        stack_end_visit(file);
        if (!only_lights)
            return true;
    }
    listener->typed_since = now;
    return false;
}

bool listener_take(struct listener *listener, struct press *press)
{
    struct stack_file *file = &listener->membership.file;
    if (!takes_keys(listener))
        return false;
    if (listener->has_terminal && take_typed(listener, press))
        return true;
    for (; listener->lines_left; listener->lines_left--) {
        struct stack *stack = stack_visit(file);
        note_stack(listener, stack);
        const bool is_queued = stack_take(stack, stack_own(file), clock_now(), press);
        const enum key_line line = is_queued ? LINE_KEY : take_line(listener, stack, press);
        stack_end_visit(file);
        if (line == LINE_NONE)
            return false;
        if (line == LINE_KEY) {
            listener->lines_left--;
            return true;
        }
        if (line == LINE_WRONG)
            session_warn(listener->session, WARNING_KEY,
                         "%s: '%s' is no key; those are up, down, left, right, ok and back",
                         listener->file.path, listener->file.line);
    }
    listener->due = 0;
    return false;
}
