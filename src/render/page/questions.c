#include "render/page/questions.h"

#include "picture/shapes.h"
#include "render/page/big.h"

enum { USUAL_TYPE = 12, SMALL_TYPE = 8, LOW_ROOM = 40, MARGIN = 2, SCROLL_BAR = 3 };

static int type_for(struct size room, bool has_han)
{
    const int size = has_han || room.height >= LOW_ROOM ? USUAL_TYPE : SMALL_TYPE;
    return CLAMP(room.height, SMALLEST_FACE, size);
}

bool menu_type_may_be_small(struct size room)
{
    return type_for(room, false) < SMALLEST_HAN;
}

/* Rows are at most 13 dots high, so that moving the bar by one sends under 500 bytes. */
struct menu_layout menu_lay_out(struct size room, int count, bool has_title, bool has_han)
{
    struct menu_layout layout = {.size = type_for(room, has_han), .count = count};
    layout.list.size = room;
    if (has_title && room.height > 2 * layout.size) {
        layout.title = rect_make(0, 0, room.width, layout.size + 1);
        layout.list.at.y = MIN(layout.title.size.height + MARGIN, room.height - layout.size);
        layout.list.size.height -= layout.list.at.y;
    }
    layout.rows = MAX(layout.list.size.height / layout.size, 1);
    layout.pitch = MIN(layout.list.size.height / MIN(layout.rows, count), layout.size + 1);
    return layout;
}

void menu_draw_row(struct easel *easel, const struct menu_layout *layout, int row,
                   const struct text *text, bool is_chosen)
{
    const int beside = layout->count > layout->rows ? SCROLL_BAR + 1 : 0;
    const struct rect place = rect_make(0, layout->list.at.y + row * layout->pitch,
                                        layout->list.size.width - beside, layout->pitch);
    const struct text_style type = easel_type(easel, layout->size, VARIANT_PLAIN);
    const struct line line = {
        .text = text,
        .type = &type,
        .place = rect_inset(place, MARGIN + 1, 0),
        .inverted = is_chosen,
        .still = !is_chosen,
    };
    if (is_chosen)
        canvas_fill(&easel->ink, place);
    easel_line(easel, &line);
}

void menu_draw_scroll_bar(struct easel *easel, const struct menu_layout *layout, int first)
{
    enum { LEAST_THUMB = 4 };
    if (layout->count <= layout->rows)
        return;
    const struct rect list = layout->list;
    const int left = rect_right(list) - SCROLL_BAR;
    const int length = MAX(list.size.height * layout->rows / layout->count, LEAST_THUMB);
    const int top = (list.size.height - length) * first / (layout->count - layout->rows);
    for (int y = list.at.y; y < rect_bottom(list); y += 2)
        canvas_set(&easel->ink, left + 1, y);
    canvas_fill(&easel->ink, rect_make(left, list.at.y + top, SCROLL_BAR, length));
}

static void draw_button(struct easel *easel, const struct text *text, int size, struct rect place,
                        bool is_chosen)
{
    const struct text_style type = easel_type(easel, size, VARIANT_PLAIN);
    const struct line line = {
        .text = text,
        .type = &type,
        .place = rect_inset(place, 1, 1),
        .align = ALIGN_CENTER,
        .inverted = is_chosen,
        .still = true,
    };
    if (rect_is_empty(place))
        return;
    shape_rect(&easel->ink, place);
    easel_line(easel, &line);
}

void confirm_draw(struct easel *easel, struct text *question, const struct text answers[2],
                  int chosen)
{
    enum { WIDEST_BUTTON = 48, GAP = 4 };
    const struct size room = easel->ink.size;
    const bool has_han = text_has_wide(question);
    const int size = type_for(room, has_han);
    const int height = size + 2 * MARGIN;
    const int width = MIN(room.width / 2 - GAP, WIDEST_BUTTON);
    const int top = room.height - height - (room.height >= LOW_ROOM ? MARGIN : 0);
    const int lefts[] = {room.width / 2 - GAP / 2 - width, room.width / 2 + GAP / 2};
    for (int i = 0; i < COUNT(lefts); i++)
        draw_button(easel, &answers[i], size, rect_make(lefts[i], top, width, height), i == chosen);
    const struct box_layout layout = {
        .align = ALIGN_CENTER, .valign = VALIGN_MIDDLE, .wrap = WRAP_WORDS};
    const struct rect place = rect_make(0, 0, room.width, top - 1);
    const int most =
        CLAMP(place.size.height, SMALLEST_FACE, room.width < 96 ? USUAL_TYPE : LARGEST_TYPE);
    easel_paragraph(easel, question, most, has_han ? SMALLEST_HAN : SMALL_TYPE, place, &layout);
}

void dial_draw(struct easel *easel, const struct dial *dial)
{
    const struct size room = easel->ink.size;
    const int size = type_for(room, text_has_wide(dial->label));
    const bool is_low = room.height < LOW_ROOM;
    const int gap = is_low ? 1 : 2 * MARGIN;
    const struct rect title = rect_make(0, 0, room.width, size + 1);
    const int bar_height = is_low ? 5 : 9;
    const struct rect bar = rect_make(0, room.height - bar_height, room.width, bar_height);
    const int top = rect_bottom(title) + gap;
    easel_title(easel, dial->label, size, rect_intersect(title, canvas_rect(&easel->ink)),
                ALIGN_CENTER);
    big_draw(easel, dial->number, dial->widest, rect_make(0, top, room.width, bar.at.y - gap - top),
             ALIGN_CENTER);
    if (bar.at.y >= top)
        shape_bar(&easel->ink, bar, dial->percent);
}
