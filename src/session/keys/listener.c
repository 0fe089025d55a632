#include "session/keys/listener.h"

#include "session/keys/keyboard.h"

#include <sys/epoll.h>
#include <unistd.h>

#define HANDOVER (2 * SECOND)
#define RETRY (20 * MILLISECOND)

/* A plain file cannot be watched, and need not be: all of it is there at the first look. */
static void watch(const struct listener *listener, int fd)
{
    epoll_ctl(listener->ready, EPOLL_CTL_ADD, fd, &(struct epoll_event){.events = EPOLLIN});
}

/* A waiting page may have the lines. Our claim ends it, and it then lets them go. */
static int open_switches(struct listener *listener, struct error *error)
{
    struct session *session = listener->session;
    const struct switches_request request = {
        .wiring = &session->settings->panel.wiring,
        .gpiochip = session->settings->panel.gpiochip,
        .knob = session->settings->knob,
    };
    int status = switches_open(&listener->switches, &request, error);
    struct error ignored;
    if (status == EX_TEMPFAIL)
        session_keep_up(session, &ignored);
    const int64_t deadline = clock_now() + HANDOVER;
    while (status == EX_TEMPFAIL && clock_now() < deadline) {
        clock_wait_until(clock_now() + RETRY);
        status = switches_open(&listener->switches, &request, error);
    }
    if (status == EX_TEMPFAIL)
        error->status = EX_UNAVAILABLE;
    if (status)
        return error->status;
    watch(listener, switches_fd(listener->switches));
    return 0;
}

int listener_open(struct listener *listener, struct session *session, struct error *error)
{
    const struct settings *settings = session->settings;
    *listener = (struct listener){.session = session, .ready = epoll_create1(EPOLL_CLOEXEC)};
    if (listener->ready < 0)
        return error_from_errno(error, EX_OSERR, "epoll");
    if (settings->keys) {
        if (key_file_open(&listener->file, settings->keys, error))
            return error->status;
        watch(listener, listener->file.fd);
    }
    /* Neither a virtual panel nor a dry run may touch a real line. */
    const bool has_lines = !panel_is_virtual(&settings->panel) && !settings->panel.dry_run;
    if (has_lines && settings->panel.wiring.switches && open_switches(listener, error))
        return error->status;
    listener->has_keyboard = keyboard_open(listener->ready);
    return 0;
}

void listener_close(struct listener *listener)
{
    keyboard_close();
    if (listener->switches)
        switches_close(listener->switches);
    key_file_close(&listener->file);
    if (listener->ready >= 0)
        close(listener->ready);
}

bool listener_has_source(const struct listener *listener)
{
    return listener->switches || listener->file.path || listener->has_keyboard;
}

bool listener_has_ended(const struct listener *listener)
{
    return listener->file.has_ended;
}

bool listener_take(struct listener *listener, struct press *press)
{
    if (listener->switches && read(switches_fd(listener->switches), press, sizeof *press) > 0)
        return true;
    press->is_fast = false;
    return keyboard_take(&press->key) ||
           key_file_take(&listener->file, listener->session, &press->key);
}
