#include "render/notice.h"

#include "picture/shapes.h"

#include <math.h>

enum { MARGIN = 3, ICON_GAP = 3, BAR_HEIGHT = 7, BAR_WIDTH = 80 };

static int bar_room(const struct notice *notice)
{
    return isnan(notice->percent) ? 0 : BAR_HEIGHT + 1;
}

static int icon_size(const struct notice *notice, struct size panel)
{
    enum { LARGE = 24 };
    if (!notice->icon.font)
        return 0;
    const int room = panel.height - 2 * MARGIN - bar_room(notice);
    return room >= 2 * LARGE && panel.width >= 4 * LARGE ? LARGE : ICON_USUAL_SIZE;
}

/* The icon stands to the left of the text, with a gap on either side. */
static int icon_room(const struct notice *notice, struct size panel)
{
    return notice->icon.font ? icon_size(notice, panel) + 2 * ICON_GAP : 0;
}

struct size notice_text_room(const struct notice *notice, struct size panel)
{
    return (struct size){panel.width - 2 * MARGIN - icon_room(notice, panel),
                         panel.height - 2 * MARGIN - bar_room(notice)};
}

/* A character that the notice half covers must go whole. So it covers whole ones, where it can. */
static struct size frame_size(struct size content, struct size panel)
{
    enum { STEP = 2 * WORD_DOTS };
    const int width = divide_up(content.width + 2 * MARGIN, STEP) * STEP;
    const int height = MAX(content.height + 2 * MARGIN, STEP);
    return (struct size){MIN(width, panel.width), MIN(height, panel.height)};
}

bool notice_draw(const struct notice *notice, const struct text_style *style, struct size panel,
                 struct overlay *overlay)
{
    struct canvas words;
    canvas_init(&words, notice_text_room(notice, panel));
    const struct box_layout layout = {.align = ALIGN_CENTER, .wrap = WRAP_WORDS};
    const struct box_result set = set_box(style, notice->text, &layout, &words);
    const int text_height = MIN(set.size.height, words.size.height);
    const int icon = icon_size(notice, panel);
    const struct size upper = {icon_room(notice, panel) + set.size.width, MAX(icon, text_height)};

    struct size content = upper;
    if (bar_room(notice)) {
        content.width = MAX(content.width, BAR_WIDTH);
        content.height += upper.height ? BAR_HEIGHT + 1 : BAR_HEIGHT;
    }
    const struct size size = frame_size(content, panel);
    const int top = (size.height - content.height) / 2;
    struct canvas *dots = &overlay->dots;
    overlay->at = (struct point){(panel.width - size.width) / 2, (panel.height - size.height) / 2};
    canvas_init(dots, size);
    shape_rect(dots, canvas_rect(dots));

    /* The text is in the middle of its canvas, which may be wider than the frame. */
    const int words_left = (size.width + icon_room(notice, panel) - words.size.width) / 2;
    canvas_paste(dots, (struct point){words_left, top + (upper.height - text_height) / 2}, &words);
    if (icon) {
        const struct point at = {(size.width - upper.width) / 2 + ICON_GAP,
                                 top + (upper.height - icon) / 2};
        icon_draw(&notice->icon, at, icon, dots);
    }
    if (bar_room(notice))
        shape_bar(dots,
                  rect_make(2 * MARGIN, top + content.height - BAR_HEIGHT, size.width - 4 * MARGIN,
                            BAR_HEIGHT),
                  notice->percent);
    return !set.cut;
}
