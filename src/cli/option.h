/* How an option is declared. Parsing, help and completion all read these declarations. */
#pragma once

#include "base/buffer.h"

/* An option is known by the address of its spec. A spec with `members` is a group, and stands for
 * all of them. */
struct option_spec {
    const char *name;
    const char *value; /* NULL for a switch; choices as "one|two", in the order of their enum */
    const char *doc;
    char letter;
    bool escapes;      /* it makes backslashes in the arguments special */
    const char *hints; /* values to complete, where others are allowed too */
    int since;         /* 2 if it came with release 0.2; 0 if it has always been there */
    const struct option_spec *const *members;
};

#define OPTIONS(...) ((const struct option_spec *const[]){__VA_ARGS__, NULL})

/* Among a command's options, those that it has had only since a later release. */
#define SINCE(release, ...)                                                                        \
    (&(const struct option_spec){.since = (release), .members = OPTIONS(__VA_ARGS__)})

struct option_entry {
    const struct option_spec *spec;
    int since;
};

/* The options that are allowed in one place, with no groups left. A zeroed one is empty. */
struct option_set {
    struct buffer buffer;
    const struct option_entry *entries;
    int count;
};

void option_set_add(struct option_set *set, const struct option_spec *const *options);
void option_set_free(struct option_set *set);

/* The index of the option whose name is the first `size` bytes of `name`, or -1. */
int option_find(const struct option_set *set, const char *name, size_t size);

/* The same for an abbreviation. Of several that fit, it means the one that came first, so that a
 * new option breaks no script. */
int option_expand(const struct option_set *set, const char *name, size_t size);

/* The nearest name in the set, or NULL. */
const char *option_suggest(const struct option_set *set, const char *name);
