/* All the sources of keys as one: switches, the terminal, and the file of --keys. */
#pragma once

#include "session/keys/key_file.h"
#include "wire/keys/switches.h"

struct listener {
    struct session *session;
    int ready; /* readable when a key may have come */
    struct switches *switches;
    struct key_file file;
    bool has_keyboard;
};

/* The caller closes it, also after a failure. */
int listener_open(struct listener *listener, struct session *session, struct error *error);
void listener_close(struct listener *listener);

bool listener_has_source(const struct listener *listener);
bool listener_has_ended(const struct listener *listener);

/* Never waits. */
bool listener_take(struct listener *listener, struct press *press);
