/* What a page is asked to show. */
#pragma once

#include "render/icon.h"
#include "render/image/image.h"
#include "render/qr.h"
#include "render/text/breaks.h"

enum item_kind {
    ITEM_TITLE,
    ITEM_TEXT,
    ITEM_BIG,
    ITEM_VALUE,
    ITEM_BAR,
    ITEM_GRAPH,
    ITEM_ICON,
    ITEM_IMAGE,
    ITEM_QR,
    ITEM_KINDS,
};

enum { MAX_ITEMS = 64 };

struct page_item {
    enum item_kind kind;
    bool beside;       /* the item before it */
    const char *word;  /* its first argument, to name it by */
    const char *value; /* its last */

    /* Each kind has some of these. */
    struct text label;
    struct text text;
    bool is_number;       /* the text is one */
    int columns;          /* that a bar's amount needs when the bar is full */
    double percent;       /* of a bar */
    struct buffer points; /* of a graph, as doubles */
    bool is_percentage;   /* so is its unit */
    struct icon icon;
    struct image image;
    struct qr qr;

    /* The layout gives this. It is empty for an item that has no room. */
    struct rect place;
};

struct item_list {
    struct page_item *items;
    int count;
    int size; /* of the type, if the user has chosen one; else 0 */
    enum align align;
    bool negative; /* the glass */
};

static inline bool item_is_picture(const struct page_item *item)
{
    return item->kind == ITEM_ICON || item->kind == ITEM_IMAGE || item->kind == ITEM_QR;
}

static inline int item_count_of(const struct item_list *list, enum item_kind kind)
{
    int count = 0;
    for (int i = 0; i < list->count; i++)
        if (list->items[i].kind == kind)
            count++;
    return count;
}

static inline bool item_has_label(const struct page_item *item)
{
    return item->kind == ITEM_VALUE || item->kind == ITEM_BAR || item->kind == ITEM_GRAPH;
}
