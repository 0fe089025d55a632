/* Keeps what lcd remembers of a panel. The caller holds the lock. */
#pragma once

#include "base/record.h"
#include "st7920/plan.h"

enum { SETUP_SIZE = 160 };

struct store {
    struct record record;
    char setup[SETUP_SIZE]; /* the wiring and panel options that the memory is good for */
};

/* The memory lies in `fd`, which may be -1, from `offset` on. */
void store_init(struct store *store, int fd, off_t offset, const char *setup);

/* Always gives a usable memory: a fresh one if none was stored for this setup. */
enum record_health store_load(struct store *store, struct memory *memory);

/* Sets errno when it fails. */
bool store_save(struct store *store, const struct memory *memory);

/* Opens the file of the panel that is clocked by `clock` and selected by the line `select`, or
 * always if that is -1. Returns -1 and sets errno on failure. */
int store_open_file(int folder, const char *clock, int select, bool create);
