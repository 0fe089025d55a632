/* What pages and questions draw on: a canvas, and the texts that run through it because they are
 * too long for their place. */
#pragma once

#include "base/clock.h"
#include "render/text/sizing.h"

#define RUNNER_STEP (50 * MILLISECOND)

struct runner {
    struct run run;
    struct text_style type;
    struct rect place;
    bool inverted;
    bool leftward;  /* it is read from the right, and so moves to the right */
    uint32_t key;   /* a hash of its text */
    uint32_t steps; /* that it had taken before */
};

struct easel {
    struct text_style base; /* has the fonts and the user's glyphs, and no size yet */
    struct canvas ink;
    bool may_run; /* if not, long text ends in an ellipsis */
    struct buffer runners;
};

/* One line of text. It is centred in the height of its place. */
struct line {
    const struct text *text;
    const struct text_style *type;
    struct rect place;
    enum align align;
    bool inverted; /* its place is filled already */
    bool still;    /* it never runs */
};

struct text_style easel_type(const struct easel *easel, int size, enum face_variant variant);

/* The sizes that have a face of their own, from the largest down. After the least comes 0. */
enum { LARGEST_TYPE = 16 };
int smaller_type(int size);

int text_width(const struct text_style *type, const struct text *text);
int digit_width(const struct text_style *type);
uint32_t text_hash(const struct text *text);

void easel_line(struct easel *easel, const struct line *line);

/* A heading: an inverted band. */
void easel_title(struct easel *easel, const struct text *text, int size, struct rect place,
                 enum align align);

/* Wraps the text while there is room, in the largest type from `most` to `least` that holds it. */
void easel_paragraph(struct easel *easel, struct text *text, int most, int least, struct rect place,
                     const struct box_layout *layout);

/* The picture, once the runners have taken so many more steps. */
void easel_compose(const struct easel *easel, uint32_t steps, struct canvas *picture);

/* Makes it blank, for another picture or for none. */
void easel_clear(struct easel *easel);
