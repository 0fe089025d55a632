/* A Linux input device as a source of keys: a remote control, a keypad, or a knob or button that
 * one of the kernel's overlays reads. */
#pragma once

#include "wire/keys/source.h"

/* Whether the path is that of an input device, or will be once it is plugged in. */
bool device_is_meant(const char *path);

/* One that is not there, or goes away, is waited for. */
int device_open(struct key_source **opened, const char *path, struct error *error);
