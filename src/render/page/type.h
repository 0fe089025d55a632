/* The type of pages and questions: which face a text gets, how much room it needs, and the one
 * fitter that finds its size and its lines. Nothing here draws, or changes a text. */
#pragma once

#include "render/page/measures.h"
#include "render/text/set_box.h"

/* Display type is an outline face, for sizes above LARGEST_SIZE. */
enum weight { WEIGHT_PLAIN, WEIGHT_BOLD, WEIGHT_DISPLAY };

struct typeface {
    struct text_style base; /* has the fonts and the user's glyphs, and no size yet */
    bool avoids_latin_only; /* so that plain Latin text matches the Greek or Cyrillic beside it */
};

/* A text, and how it is to be set. */
struct passage {
    const struct text *text;
    int size;
    enum weight weight;
    int least;        /* the size that it may shrink to; 0 if it keeps its own */
    bool keeps_words; /* it is cut rather than split within one */
    bool is_cramped;  /* even a script that cannot be read at that size takes it, with a warning */
};

/* Whether it has letters that the proportional faces lack. */
bool text_is_beyond_latin(const struct text *text);
/* Such as 12.5 MB/s, a time or an address: at least a third of it is digits, and it is not endless.
 */
bool text_is_figures(const struct text *text);
uint32_t text_hash(const struct text *text);

/* The widest that a number's ordinary changes make it: "9.9" may become "10.0", and "9%" "100%".
 * All its digits are zeros. The caller frees it. */
struct text text_widest_like(const struct text *number);

/* The height of its lines, which is above its size if its script cannot be read at that. */
int passage_line(struct passage passage);
struct text_style passage_style(const struct typeface *typeface, struct passage passage);

/* Of its longest line. */
int passage_width(const struct typeface *typeface, struct passage passage);
/* The same for a number, with room kept for its ordinary changes. */
int passage_kept_width(const struct typeface *typeface, struct passage passage);

enum { MAX_LINES = 24 };

struct line_fit {
    int size;
    int count;
    struct row lines[MAX_LINES];
    bool is_whole; /* if not, more text follows the last line */
    bool splits_word;
};

/* Breaks it into at most that many lines, at its own size. */
struct line_fit passage_break(const struct typeface *typeface, struct passage passage, int width,
                              int most_lines);

/* The largest size at which it is whole in the room, if possible with no word split. Failing that,
 * as much as fits at a small one. */
struct line_fit passage_fit(const struct typeface *typeface, struct passage passage,
                            struct size room);
