/* The structure of a page: a stack of rows, some of which hold columns that are stacks again. */
#pragma once

#include "render/page/widget.h"

enum node_type { NODE_WIDGET, NODE_ROW, NODE_STACK };

/* What a node's width may grow to, in the order that spare width is spent. */
enum width_level { LEVEL_LEAST, LEVEL_FIRM, LEVEL_PICTURES, LEVEL_WHOLE, WIDTH_LEVELS };

struct node {
    enum node_type type;
    struct widget *widget;
    struct node *first; /* of its children */
    struct node *next;
    int count;

    /* These follow from the widgets in it. */
    bool is_picture;  /* all of them are */
    bool is_attached; /* it is a picture beside something else, and takes only the width it needs */
    bool spans;
    bool is_ruled;
    bool is_centred;

    /* The layout gives these. */
    int widths[WIDTH_LEVELS];
    int widest; /* that it is made, when all have what they need */
    struct heights heights;
    struct rect place;
};

struct tree {
    struct node nodes[4 * MAX_WIDGETS + 1]; /* the page's stack is the first */
    int count;
};

/* Of the widgets that are not left out. Unfolded, what was given side by side is one below another.
 * It also tells each widget how it stands to the others, and aligns it. */
void tree_build(struct tree *tree, struct widget *widgets, int count, bool is_unfolded,
                enum align align);

/* Whether two rows of one stack belong to one table, and so line up. */
bool rows_are_alike(const struct node *row, const struct node *other);

/* Whether a gutter parts this child of a row from the next, and not just a gap. */
bool node_ends_group(const struct node *cell);
