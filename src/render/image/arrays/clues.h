/* What the code around an array says of its size and order: calls, defines and comments. */
#pragma once

#include "picture/canvas.h"
#include "render/image/arrays/array.h"

struct clues {
    struct buffer constants;
    struct buffer calls;
    struct buffer mentions;
    bool draws_xbm; /* some call does */
};

void clues_gather(struct clues *clues, const struct source *source);
void clues_free(struct clues *clues);

enum clue_kind { CLUE_CALL, CLUE_DEFINE, CLUE_COMMENT };

/* Is offered each size that is said of an array, the likeliest first, until it takes one. The
 * height is 0 where only a width is said. */
typedef bool size_taker(void *context, struct size size, enum clue_kind kind);
bool clues_offer_sizes(const struct clues *clues, const struct array *array, size_taker *take,
                       void *context);
/* `defined` is whether defines gave its size. */
enum order clues_order(const struct clues *clues, const struct array *array, bool defined);
