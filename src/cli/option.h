/* How an option or an argument is declared. Parsing, help and completion all read these tables.
 *
 * An entry names a field of the command's own struct, and the type of value that goes there.
 * cli/types.h has the macros that do so. A table ends with an entry that is all zeros. */
#pragma once

#include "base/error.h"
#include "base/word_list.h"

struct session;

struct option_spec {
    /* An option's is typed after "--". An argument's only stands in messages, and may be NULL. */
    const char *name;
    char letter; /* of the short form, if there is one */

    /* What it holds, and where that goes. */
    const struct value_type *type;
    size_t field;
    double least;
    double most;
    const char *const *choices; /* the field gets the index */
    const char *usual;          /* the default, as it would be typed */
    int unsaid;                 /* what a choice or an integer is, when there is no default */

    /* Or it is a group: another table, whose struct lies at `field`. */
    const struct option_spec *members;

    /* Rules for options. */
    int since;            /* 2 if it came with release 0.2, and so on; 0 if it was always there */
    const char *excludes; /* an option that cannot be given with it */
    bool waits;           /* it keeps the command running, and so has no place in a batch */
    bool escapes;         /* it makes backslashes in the arguments special */

    /* Rules for arguments. */
    bool optional;
    bool ends_options;  /* all that follows it is text, even if it looks like an option */
    const char *unless; /* an option that takes its place */
    const struct option_spec *const *forms; /* for each choice, the arguments that follow it */

    /* Every value that is given is read into the field, and not only the last. */
    bool many;

    /* For people only. */
    const char *shown; /* what stands for the value, if not the type's own word */
    const char *doc;
    bool is_rare;             /* a setting that help lists last */
    const char *const *hints; /* values to complete, where others are allowed too */
    void (*list_hints)(void (*offer)(void *context, const char *word),
                       void *context); /* or these */
    /* For a list of words: what to complete after one of them instead, or NULL. */
    const struct option_spec *(*hints_after)(const char *word);
};

/* A value as it was typed. */
struct given_value {
    const struct option_spec *spec;
    const char *what; /* names it in a message */
    const char *text;
    struct session *session; /* for the panel's size, and to warn; NULL for a setting */
};

struct value_type {
    int (*read)(const struct given_value *value, void *field, struct error *error);

    /* The rest is optional. */
    void (*unset)(const struct given_value *value, void *field); /* else the field stays zero */
    void (*release)(void *field);
    bool (*resembles)(const char *text); /* if not, the word does not end the options */
    void (*list)(void (*offer)(void *context, const char *word), void *context); /* to complete */
    const char *shown;
    bool is_switch; /* no value follows the option */
    bool is_file;
    /* Numbers and signs, which may be typed full-width. `read` gets a copy that does not last. */
    bool is_figures;
};

static inline bool option_is_end(const struct option_spec *spec)
{
    return !spec || (!spec->type && !spec->members);
}

/* Appends what stands for the value in help: "N", or "left|right". */
void option_print_value(const struct option_spec *spec, struct buffer *out);

/* Fills the field from `value->text`; or if that is NULL, with its default. */
int option_read(const struct given_value *value, void *field, struct error *error);

struct option_entry {
    const struct option_spec *spec;
    size_t field; /* within the outermost struct */
    int since;
};

/* The options that are allowed in one place, with no groups left. A zeroed one is empty. */
struct option_set {
    struct buffer buffer;
    const struct option_entry *entries;
    int count;
};

void option_set_add(struct option_set *set, const struct option_spec *table);
void option_set_free(struct option_set *set);

/* The index of the option with that name, or -1. */
int option_find(const struct option_set *set, const char *name);

/* The same for an abbreviation. Of several that fit, it means the one that was released first, so
 * that a new option breaks no script. */
int option_expand(const struct option_set *set, const char *name);

/* The nearest name in the set, or NULL. */
const char *option_suggest(const struct option_set *set, const char *name);

/* Copies the name out of "--name" or "--name=value". */
enum { OPTION_NAME_SIZE = 32 };
void option_name_in(const char *word, char name[OPTION_NAME_SIZE]);
