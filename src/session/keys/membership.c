#include "session/keys/membership.h"

#include <sys/mman.h>
#include <unistd.h>

/* `key` draws nothing, and so needs no panel. It makes a virtual one only to share something. */
static bool is_worth_opening(const struct session *session, const struct waiter *waiter)
{
    if (waiter->role != ROLE_KEY || waiter->fifo || waiter->shared[SOURCE_DEVICE].source)
        return true;
    struct panel panel;
    if (!panel_is_virtual(&session->settings->panel) ||
        panel_open(&panel, &session->settings->panel, false, &(struct error){0}))
        return true;
    const bool exists = panel.pins->fd >= 0;
    panel_close(&panel);
    return exists;
}

/* Takes over the file, also if it fails. */
static int enter(struct stack_file *file, struct waiter waiter, struct error *error)
{
    struct stack *stack = stack_visit(file);
    int status = 0;
    if (waiter.role == ROLE_RUN && stack_find_role(stack, ROLE_RUN))
        status = FAIL(error, EX_TEMPFAIL,
                      "run: another 'lcd run' has this panel; stop that one first, or start this "
                      "script without 'run'");
    else if (!stack_join(file, waiter))
        status = error_from_errno(error, EX_OSERR, "the list of waiting commands");
    else if (waiter.role == ROLE_RUN || (waiter.role == ROLE_QUESTION && !waiter.since))
        stack_note_activity(stack, clock_now());
    stack_end_visit(file);
    if (status) {
        close(file->fd);
        stack_file_free(file);
    }
    return status;
}

static int enter_shared(struct membership *membership, struct panel *panel, struct waiter waiter,
                        struct error *error)
{
    const int fd = panel_open_stack(panel);
    if (fd < 0)
        return error_exit_quietly(error, EX_OSERR);
    buffer_truncate(&membership->path, 0);
    buffer_add_text(&membership->path, storage_file_path(&panel->storage));
    stack_file_init(&membership->file, fd, storage_stack_offset(&panel->storage),
                    membership->path.data);
    return enter(&membership->file, waiter, error);
}

static int enter_own(struct membership *membership, struct waiter waiter, struct error *error)
{
    const int fd = memfd_create("lcd-stack", MFD_CLOEXEC);
    if (fd < 0)
        return error_from_errno(error, EX_OSERR, "memfd_create");
    stack_file_init(&membership->file, fd, 0, NULL);
    return enter(&membership->file, waiter, error);
}

int membership_join(struct membership *membership, struct session *session, struct waiter waiter,
                    struct error *error)
{
    if (is_worth_opening(session, &waiter) && session_open(session, error) &&
        waiter.role != ROLE_KEY)
        return error->status;
    int status = EX_OSERR;
    if (session->panel_is_open)
        status = enter_shared(membership, &session->panel, waiter, error);
    if (status && status != EX_TEMPFAIL)
        status = enter_own(membership, waiter, error);
    if (!status)
        session->panel.stack = &membership->file;
    return status;
}

void membership_leave(struct membership *membership, struct session *session)
{
    struct stack_file *file = &membership->file;
    if (file->has_joined) {
        stack_visit(file);
        stack_leave(file);
        stack_end_visit(file);
        close(file->fd);
        stack_file_free(file);
    }
    session->panel.stack = NULL;
    buffer_free(&membership->path);
}
