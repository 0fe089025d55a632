#include "base/signals.h"

#include "base/util.h"

bool signal_is_ignored(int signal)
{
    struct sigaction action;
    return sigaction(signal, NULL, &action) != 0 || action.sa_handler == SIG_IGN;
}

void stop_signals(sigset_t *set)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    sigemptyset(set);
    for (int i = 0; i < COUNT(signals); i++)
        if (!signal_is_ignored(signals[i]) && !sigismember(&blocked, signals[i]))
            sigaddset(set, signals[i]);
}
