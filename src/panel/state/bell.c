#include "panel/state/bell.h"

#include "base/clock.h"

#include <sys/inotify.h>
#include <unistd.h>

void bell_listen(struct bell *bell, const char *path, unsigned news)
{
    if ((bell->wanted & news) == news)
        return;
    if (!bell->wanted)
        bell->fd = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
    bell->wanted |= news;
    const uint32_t claims = bell->wanted & NEWS_CLAIM ? IN_ATTRIB : 0;
    const uint32_t stack = bell->wanted & NEWS_STACK ? IN_CLOSE_NOWRITE : 0;
    if (bell->fd >= 0 && inotify_add_watch(bell->fd, path, claims | stack) < 0) {
        close(bell->fd);
        bell->fd = -1;
    }
}

int bell_fd(const struct bell *bell)
{
    return bell->wanted ? bell->fd : -1;
}

bool bell_is_deaf(const struct bell *bell)
{
    return bell->wanted && bell->fd < 0;
}

void bell_close(struct bell *bell)
{
    if (bell_fd(bell) >= 0)
        close(bell->fd);
    *bell = (struct bell){0};
}

unsigned bell_hear(struct bell *bell)
{
    unsigned news = bell_is_deaf(bell) ? bell->wanted : 0;
    struct inotify_event event; /* a file's events have no names after them */
    while (bell_fd(bell) >= 0 && read(bell->fd, &event, sizeof event) > 0) {
        if (event.mask & (IN_ATTRIB | IN_Q_OVERFLOW))
            news |= NEWS_CLAIM;
        if (event.mask & (IN_CLOSE_NOWRITE | IN_Q_OVERFLOW))
            news |= NEWS_STACK;
    }
    if (news & NEWS_STACK)
        bell->stack_news_at = clock_now();
    return news;
}
