#include "render/page/page.h"

#include "render/image/fit.h"
#include "render/page/big.h"
#include "render/page/gauges.h"

enum { LEAST_PARAGRAPH = 8 };

static struct rect centred_square(struct rect place, int side)
{
    return rect_make(place.at.x + (place.size.width - side) / 2,
                     place.at.y + (place.size.height - side) / 2, side, side);
}

static void draw_icon(struct easel *easel, const struct page_item *item)
{
    const int side = MIN(item->place.size.width, item->place.size.height);
    struct canvas part;
    canvas_init(&part, (struct size){side, side});
    if (side >= FONT_MIN_SIZE)
        icon_draw(&item->icon, (struct point){0, 0}, side, &part);
    canvas_paste(&easel->ink, centred_square(item->place, side).at, &part);
}

static void draw_image(struct easel *easel, const struct page_item *item)
{
    struct enhancer enhancer = {0};
    const struct fitting fitting = {
        .frame = item->place.size,
        .fit = FIT_IF_LARGER,
        .dither = DITHER_FLOYD,
        .enhancer = &enhancer,
    };
    struct fitted fitted;
    image_fit(&item->image, &fitting, &fitted);
    const struct point at = {
        item->place.at.x + (item->place.size.width - fitted.ink.size.width) / 2,
        item->place.at.y + (item->place.size.height - fitted.ink.size.height) / 2};
    canvas_paste(&easel->ink, at, &fitted.ink);
}

static void draw_qr(struct easel *easel, struct page_item *item, bool negative)
{
    const int room = MIN(item->place.size.width, item->place.size.height);
    const int side = item->qr.side ? qr_side_within(&item->qr, room) : 0;
    const struct rect square = centred_square(item->place, side);
    struct error too_small;
    if (!side || qr_draw(&item->qr, &easel->ink, square, &too_small))
        item->place = (struct rect){0};
    else if (negative)
        canvas_invert(&easel->ink, square);
}

static bool stands_alone(const struct item_list *list, int index)
{
    return !list->items[index].beside &&
           (index + 1 == list->count || !list->items[index + 1].beside);
}

/* Text is then its caption, and is centred like it. */
static bool has_centrepiece(const struct item_list *list)
{
    for (int i = 0; i < list->count; i++)
        if (stands_alone(list, i) &&
            (list->items[i].kind == ITEM_BIG || item_is_picture(&list->items[i])))
            return true;
    return false;
}

/* Texts that stand side by side keep apart: at the left, in the middle and at the right. */
static enum align text_alignment(const struct item_list *list, int index)
{
    const struct page_item *item = &list->items[index];
    const bool follows_words = item->beside && !item_is_picture(item - 1);
    const bool precedes_words =
        index + 1 < list->count && item[1].beside && !item_is_picture(item + 1);
    if (follows_words)
        return precedes_words ? ALIGN_CENTER : ALIGN_RIGHT;
    if (!precedes_words && list->align != ALIGN_UNSAID)
        return list->align;
    return stands_alone(list, index) && has_centrepiece(list) ? ALIGN_CENTER : ALIGN_LEFT;
}

/* A page's only text may take smaller type to show whole, if it has the room of several lines. */
static void draw_text(struct easel *easel, const struct item_list *list, int index, int size)
{
    struct page_item *item = &list->items[index];
    const bool is_last = index + 1 == list->count && !item->beside;
    const bool is_only = item_count_of(list, ITEM_TEXT) == 1;
    const struct box_layout layout = {
        .align = text_alignment(list, index),
        .valign = is_last && is_only && list->align != ALIGN_CENTER ? VALIGN_TOP : VALIGN_MIDDLE,
        .wrap = WRAP_WORDS,
    };
    int least = size;
    if (item->place.size.height < 2 * size)
        text_join_lines(&item->text);
    else if (is_only && !list->size)
        least = text_has_wide(&item->text) ? SMALLEST_HAN : LEAST_PARAGRAPH;
    const struct text_style type = easel_type(easel, size, VARIANT_PLAIN);
    const struct line line = {
        .text = &item->text, .type = &type, .place = item->place, .align = layout.align};
    if (item->place.size.height < 2 * size)
        easel_line(easel, &line);
    else
        easel_paragraph(easel, &item->text, size, least, item->place, &layout);
}

void page_draw(struct easel *easel, struct item_list *list)
{
    const struct page_style style = layout_page(list, easel);
    const enum align centred = list->align == ALIGN_UNSAID ? ALIGN_CENTER : list->align;
    for (int i = 0; i < list->count; i++) {
        struct page_item *item = &list->items[i];
        if (rect_is_empty(item->place))
            continue;
        switch (item->kind) {
        case ITEM_TITLE:
            easel_title(easel, &item->text, style.size, item->place, list->align);
            break;
        case ITEM_TEXT:
            draw_text(easel, list, i, style.size);
            break;
        case ITEM_BIG:
            big_draw(easel, &item->text, &item->text, item->place, centred);
            break;
        case ITEM_ICON:
            draw_icon(easel, item);
            break;
        case ITEM_IMAGE:
            draw_image(easel, item);
            break;
        case ITEM_QR:
            draw_qr(easel, item, list->negative);
            break;
        default:
            gauge_draw(easel, list, item, style);
        }
    }
}
