/* What the commands that write rows of text share. */
#pragma once

#include "session/strings.h"

extern const struct option_spec align_option, no_wrap_option, wrap_option;

/* Leaves a value alone if no option names it. */
int rows_read_options(const struct call *call, enum align *align, enum wrap *wrap,
                      struct error *error);

/* Text on its way to the panel's cells. */
struct draft {
    struct layout layout;
    struct position at;
    struct page page;
    bool cut;
};

/* Sets the layout from the options above. */
int rows_begin(const struct call *call, struct draft *draft, struct error *error);

/* Adds `count` arguments, or standard input, and moves on to the next row. */
int rows_add(struct session *session, const struct call *call, char *const *args, int count,
             struct draft *draft, struct error *error);

/* Queues the draft, and speaks of what was cut or had no glyph. */
int rows_show(struct session *session, const struct call *call, const struct draft *draft,
              struct error *error);
