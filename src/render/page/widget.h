/* A widget is one item of a page. Its kind says how it is read, what room it needs, and how it is
 * drawn; the layout knows no kind by name. */
#pragma once

#include "render/icon.h"
#include "render/image/image.h"
#include "render/page/view.h"
#include "render/qr.h"

enum { MAX_WIDGETS = 64, UNLIMITED = 1 << 16 };

/* Where a widget stands, from the one before it. */
enum joint { JOINT_BELOW, JOINT_BESIDE, JOINT_NEW_COLUMN, JOINT_NEW_ROW };

struct widths {
    int least; /* on as many lines as it takes; with less, a label or a number is cut */
    int firm;  /* its label and its number on one line, with room for ordinary changes */
    int whole; /* all of it on one line, however wordy */
    /* What stands before and after a bar or a plot. Those in one column get the same. */
    int lead;
    int trail;
};

/* Of two that can grow, only the more eager does. */
enum stretch { STRETCH_NONE, STRETCH_FOR_WORDS, STRETCH_FOR_PICTURES };

struct heights {
    int least;
    int padded; /* as it looks best */
    int whole;  /* with all its words wrapped */
    enum stretch stretch;
    int most; /* if it stretches */
};

struct widget {
    const struct widget_kind *kind;
    enum joint joint;
    const char *name; /* its first argument */

    /* Each kind has some of these. */
    struct text label;
    struct text text;
    struct text widest;   /* that the text ordinarily becomes, if it is a number */
    double percent;       /* NAN if the amount is no share of anything */
    struct buffer points; /* doubles, the oldest first */
    double least_span;    /* of those; or 0 if they are percentages */
    struct icon icon;
    struct image image;
    struct qr qr;
    bool is_blank; /* its picture could not be had */

    /* The layout gives these. */
    bool is_left_out;
    bool is_beside_words; /* it is a picture in a row with something else */
    bool is_alone;        /* the page has nothing else but titles and pictures */
    bool is_stacked;      /* its label has a line of its own, even if it needs none */
    int row;              /* as it was given, from 0 */
    enum align align;
    struct widths widths;
    struct rect place;
    int shared_size; /* see `largest_size` */
};

/* What a widget needs from outside to read its arguments. */
struct widget_inputs {
    void *context;
    struct faces *faces;
    int (*decode)(void *context, const char *bytes, struct text *text, struct error *error);
    int (*load_image)(void *context, const char *path, struct image *image, struct error *error);
    /* Adds a value to the history of the widget's label, and fills its points and their span. */
    int (*remember)(void *context, struct widget *widget, const char *value, struct error *error);
};

/* What holds for all widgets of a page. */
struct page_style {
    struct view *view;
    struct measures measures;
    bool has_set_size; /* by the user, so words do not shrink */
    bool is_squeezed;  /* there is no room for extra lines, and things are cut instead */
    bool is_negative;  /* the glass */
};

struct widget_kind {
    const char *name;
    const char *arguments; /* as help shows them, such as "LABEL TEXT" */
    int argument_count;
    enum { TAKES_TEXT, TAKES_ICON, TAKES_FILE } takes; /* for completion */

    bool spans;      /* the page, from edge to edge */
    bool is_centred; /* and so is a caption above or below it */
    bool is_ruled;   /* off from its neighbours, by a dotted line */

    int (*read)(struct widget *widget, const char *const *arguments,
                const struct widget_inputs *inputs, struct error *error);
    struct widths (*widths)(const struct widget *widget, const struct page_style *style);
    struct heights (*heights)(const struct widget *widget, const struct page_style *style,
                              int width);
    /* Returns false if its place is too small to show it. */
    bool (*draw)(const struct widget *widget, const struct page_style *style);

    /* Only a picture has these: the width that it can use at a height, and the most that it gets
     * beside other things, as a part of the page's width. */
    int (*width_at)(const struct widget *widget, int height);
    int width_divisor;

    /* If set, it takes no more width than that beside a picture, and the two are centred. */
    int (*useful_width)(const struct widget *widget, const struct page_style *style, int height);

    /* If set, all of this kind in one row get the least of what it gives, as `shared_size`. */
    int (*largest_size)(const struct widget *widget, const struct page_style *style);
};

static inline bool widget_is_picture(const struct widget *widget)
{
    return widget->kind->width_at != NULL;
}

/* Decodes a text, and makes one line of it. */
int widget_read_line(const struct widget_inputs *inputs, const char *bytes, struct text *text,
                     struct error *error);

/* Words at the page's size, which may shrink if they must. */
struct passage widget_passage(const struct text *text, const struct page_style *style,
                              enum weight weight);

/* The room that a text needs, be it a number or words. */
struct widths widget_text_widths(struct passage passage, const struct page_style *style);
int widget_text_height(struct passage passage, const struct page_style *style, int width);

/* The largest square in the middle of a place, of at most that side. */
struct rect widget_square(struct rect place, int side);

void widget_free(struct widget *widget);
