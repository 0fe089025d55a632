#include "base/signals.h"

#include "base/util.h"

void stop_signals(sigset_t *set)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    sigemptyset(set);
    for (int i = 0; i < COUNT(signals); i++) {
        struct sigaction action;
        const bool ignored =
            sigaction(signals[i], NULL, &action) != 0 || action.sa_handler == SIG_IGN;
        if (!ignored && !sigismember(&blocked, signals[i]))
            sigaddset(set, signals[i]);
    }
}
