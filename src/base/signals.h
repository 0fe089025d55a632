/* The signals by which a user stops a command. */
#pragma once

#include <signal.h>
#include <stdbool.h>

/* Gives those that would end the process now: none that is ignored, as under nohup, or blocked. */
void stop_signals(sigset_t *set);

bool signal_is_ignored(int signal);
