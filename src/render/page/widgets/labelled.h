/* What value, bar and graph share: a label at the left, and an amount in bold at the right. Where
 * the two do not fit side by side, the amount has a line of its own. */
#pragma once

#include "render/page/widget.h"

struct widths labelled_widths(const struct widget *widget, const struct page_style *style);
struct heights labelled_heights(const struct widget *widget, const struct page_style *style,
                                int width);
bool labelled_draw(const struct widget *widget, const struct page_style *style, struct rect place);

/* For those that have a track, which is a bar or a plot. That stands between the two if there is
 * room, and else below them, at that height. */
struct widths tracked_widths(const struct widget *widget, const struct page_style *style);
struct heights tracked_heights(const struct widget *widget, const struct page_style *style,
                               int width, int track_height);
bool tracked_is_in_line(const struct widget *widget, const struct page_style *style, int width);

/* These draw the label and the amount, and give the place that is left for the track. */
bool tracked_draw_ends(const struct widget *widget, const struct page_style *style,
                       struct rect *track);
bool tracked_draw_head(const struct widget *widget, const struct page_style *style,
                       int track_height, struct rect *track);

struct passage label_of(const struct widget *widget, const struct page_style *style);
struct passage amount_of(const struct widget *widget, const struct page_style *style);
