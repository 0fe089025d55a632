#include "render/page/layout.h"

enum { NARROW_PAGE = 96, LEAST_ICON = 12, LEAST_BAR = 20, LEAST_PLOT = 8, LONGEST_LABEL = 10 };

/* Items that stand side by side. */
struct item_row {
    struct page_item *items;
    int count;
    int height;
    int appetite; /* its share of the room that is left over */
};

struct layout_work {
    const struct easel *easel;
    struct size room;
    struct page_style style;
    struct item_row rows[MAX_ITEMS];
    int count;
    int gap; /* between rows */
};

static void find_rows(struct layout_work *work, const struct item_list *list)
{
    for (int i = 0; i < list->count; i++) {
        if (!i || !list->items[i].beside) {
            work->rows[work->count].items = &list->items[i];
            work->count++;
        }
        work->rows[work->count - 1].count++;
    }
}

static bool row_has(const struct item_row *row, enum item_kind kind)
{
    for (int i = 0; i < row->count; i++)
        if (row->items[i].kind == kind)
            return true;
    return false;
}

/* Pictures and large figures take the room that is left. If there is none of those, text does. */
static bool set_appetites(struct layout_work *work)
{
    bool has_picture = false;
    for (int i = 0; i < work->count; i++) {
        struct item_row *row = &work->rows[i];
        const bool is_lone_icon = row->count == 1 && row_has(row, ITEM_ICON);
        if (row_has(row, ITEM_GRAPH))
            row->appetite = 1;
        if (row_has(row, ITEM_BIG) || row_has(row, ITEM_IMAGE) || row_has(row, ITEM_QR) ||
            is_lone_icon)
            row->appetite = 2;
        if (row->appetite)
            has_picture = true;
    }
    for (int i = 0; i < work->count && !has_picture; i++)
        if (work->rows[i].count == 1 && row_has(&work->rows[i], ITEM_TEXT))
            work->rows[i].appetite = 1;
    return has_picture;
}

static int least_height(const struct page_item *item, struct page_style style)
{
    const int line = style.size;
    switch (item->kind) {
    case ITEM_TITLE:
        return line < SMALLEST_HAN ? line + 1 : line; /* small faces have no margin of their own */
    case ITEM_VALUE:
    case ITEM_BAR:
        return style.stacked ? 2 * line : line;
    case ITEM_GRAPH:
        return style.stacked ? line + 1 + LEAST_PLOT : line;
    case ITEM_ICON:
        return line < LEAST_PLOT ? line : MAX(line, LEAST_ICON);
    case ITEM_BIG:
    case ITEM_IMAGE:
        return MAX(line + line / 2, 2 * line - 6);
    case ITEM_QR:
        return item->qr.side + 2;
    default:
        return line;
    }
}

/* What a usual value would need. */
static int usual_width(const struct page_item *item, const struct text_style *type, bool stacked)
{
    enum { WORD = 8, NUMBER = 6, AMOUNT = 5 };
    const int digit = digit_width(type);
    const int label = MIN(text_width(type, &item->label), LONGEST_LABEL * digit);
    if (item_is_picture(item))
        return MAX(type->size, LEAST_ICON);
    if (item->kind == ITEM_BIG)
        return LEAST_BAR;
    if (!item_has_label(item))
        return WORD * digit;
    if (item->kind == ITEM_BAR)
        return label + AMOUNT * digit + (stacked ? 0 : LEAST_BAR + ITEM_GAP);
    if (item->kind == ITEM_VALUE && stacked)
        return MAX(label, WORD * digit);
    return label + ITEM_GAP + NUMBER * digit;
}

static int total_height(const struct layout_work *work)
{
    int total = work->gap * (work->count - 1);
    for (int i = 0; i < work->count; i++)
        total += work->rows[i].height;
    return total;
}

/* Gives the rows their least heights in that style, and says whether all fit. */
static bool try_style(struct layout_work *work, struct page_style style)
{
    const struct text_style type = easel_type(work->easel, style.size, VARIANT_PLAIN);
    bool fits = true;
    work->style = style;
    for (int i = 0; i < work->count; i++) {
        struct item_row *row = &work->rows[i];
        int width = ITEM_GAP * (row->count - 1);
        row->height = 0;
        for (int j = 0; j < row->count; j++) {
            width += usual_width(&row->items[j], &type, style.stacked);
            row->height = MAX(row->height, least_height(&row->items[j], style));
        }
        if (width > work->room.width)
            fits = false;
    }
    return fits && total_height(work) <= work->room.height;
}

static bool has_han(const struct item_list *list)
{
    for (int i = 0; i < list->count; i++) {
        const struct page_item *item = &list->items[i];
        if (text_has_wide(&item->label) || (item->kind != ITEM_BIG && text_has_wide(&item->text)))
            return true;
    }
    return false;
}

/* Words alone may be large. Figures need width, and pictures height. */
static int largest_size(const struct item_list *list, bool has_picture)
{
    enum { AMONG_GRAPHS = 9 };
    int largest = has_picture ? SMALLEST_HAN : LARGEST_TYPE;
    if (item_count_of(list, ITEM_GRAPH) > 1 && !has_han(list))
        largest = AMONG_GRAPHS;
    for (int i = 0; i < list->count; i++) {
        const struct page_item *item = &list->items[i];
        if (item->kind == ITEM_BAR || item->beside)
            largest = MIN(largest, SMALLEST_HAN);
        if (item->kind == ITEM_VALUE)
            largest = MIN(largest, smaller_type(LARGEST_TYPE));
    }
    return largest;
}

static void choose_style(struct layout_work *work, int most, int least)
{
    enum { LEAST_STACKED = 8 };
    const bool is_narrow = work->room.width < NARROW_PAGE;
    for (int size = most; is_narrow && size >= MAX(least, LEAST_STACKED); size = smaller_type(size))
        if (try_style(work, (struct page_style){.size = size, .stacked = true}))
            return;
    for (int size = most; size >= least; size = smaller_type(size))
        if (try_style(work, (struct page_style){.size = size}))
            return;
    /* Even the least is too wide or too high. Stacking at least keeps labels whole. */
    try_style(work, (struct page_style){.size = least, .stacked = is_narrow});
    if (total_height(work) > work->room.height)
        try_style(work, (struct page_style){.size = least});
}

/* The least face has a blank row of its own, so as a last resort rows stand without a gap. */
static void leave_out_rows(struct layout_work *work)
{
    if (total_height(work) > work->room.height && work->style.size == SMALLEST_FACE)
        work->gap = 0;
    while (work->count > 1 && total_height(work) > work->room.height)
        work->count--;
    work->rows[0].height = MIN(work->rows[0].height, work->room.height);
}

/* What is left goes to the margins of titles, then to the gaps, and then to those that want it. */
static void share_spare_room(struct layout_work *work)
{
    int spare = work->room.height - total_height(work);
    int appetites = 0;
    for (int i = 0; i < work->count; i++)
        appetites += work->rows[i].appetite;
    for (int i = 0; i < work->count; i++) {
        struct item_row *row = &work->rows[i];
        const int margin = MIN(work->style.size + 2 - row->height, spare);
        if (row_has(row, ITEM_TITLE) && margin > 0) {
            row->height += margin;
            spare -= margin;
        }
    }
    const int gaps = MAX(work->count - 1, 1);
    const int wider =
        appetites ? MIN(spare / gaps / 3, 1) : MIN(spare / gaps, work->style.size / 2);
    work->gap += wider;
    spare = work->room.height - total_height(work);
    for (int i = 0; i < work->count && appetites; i++) {
        const int share = spare * work->rows[i].appetite / appetites;
        work->rows[i].height += share;
        spare -= share;
        appetites -= work->rows[i].appetite;
    }
}

/* A picture beside something is as wide as it needs, but leaves the others their part. */
static int picture_width(const struct page_item *item, struct rect row, int count)
{
    const int most = row.size.width / count;
    if (item->kind == ITEM_QR)
        return qr_side_within(&item->qr, MIN(row.size.height, most));
    if (item->kind == ITEM_ICON)
        return MIN(row.size.height, 2 * most / 3);
    const struct size image = image_size(&item->image);
    const int scaled = MAX(image.width * row.size.height / image.height, 1);
    return MIN(MIN(scaled, image.width), most);
}

/* Two texts hold on to the two ends of their room, so the boundary between them can follow their
 * lengths and move neither. */
static void meet_halfway(const struct layout_work *work, struct page_item *left,
                         struct page_item *right)
{
    const struct text_style type = easel_type(work->easel, work->style.size, VARIANT_PLAIN);
    const int left_spare = left->place.size.width - text_width(&type, &left->text);
    const int right_spare = right->place.size.width - text_width(&type, &right->text);
    int shift = 0;
    if (left_spare < 0 && right_spare > 0)
        shift = MIN(-left_spare, right_spare);
    else if (right_spare < 0 && left_spare > 0)
        shift = -MIN(-right_spare, left_spare);
    left->place.size.width += shift;
    right->place.at.x += shift;
    right->place.size.width -= shift;
}

static void place_row(const struct layout_work *work, const struct item_row *row, struct rect place)
{
    int spare = place.size.width - ITEM_GAP * (row->count - 1);
    int sharers = 0;
    for (int i = 0; i < row->count; i++) {
        struct page_item *item = &row->items[i];
        if (item_is_picture(item) && row->count > 1) {
            item->place.size.width = picture_width(item, place, row->count);
            spare -= item->place.size.width;
        } else {
            sharers++;
        }
    }
    const bool ends_in_two_texts = sharers == 2 && row->items[row->count - 1].kind == ITEM_TEXT &&
                                   row->items[row->count - 2].kind == ITEM_TEXT;
    int x = sharers ? 0 : spare / 2;
    for (int i = 0; i < row->count; i++) {
        struct page_item *item = &row->items[i];
        int width = item->place.size.width;
        if (sharers && (!item_is_picture(item) || row->count == 1)) {
            width = MAX(spare / sharers, 0);
            spare -= width;
            sharers--;
        }
        item->place = rect_intersect(place, rect_make(x, place.at.y, width, place.size.height));
        x += width + ITEM_GAP;
    }
    if (ends_in_two_texts)
        meet_halfway(work, &row->items[row->count - 2], &row->items[row->count - 1]);
}

struct page_style layout_page(struct item_list *list, const struct easel *easel)
{
    struct layout_work work = {.easel = easel, .room = easel->ink.size, .gap = 1};
    find_rows(&work, list);
    const bool has_picture = set_appetites(&work);
    if (list->size)
        choose_style(&work, list->size, list->size);
    else
        choose_style(&work, largest_size(list, has_picture),
                     has_han(list) ? SMALLEST_HAN : SMALLEST_FACE);
    if (work.style.size > work.room.height)
        try_style(&work, (struct page_style){.size = MAX(work.room.height, SMALLEST_FACE)});
    leave_out_rows(&work);
    share_spare_room(&work);
    int y = 0;
    for (int i = 0; i < work.count; i++) {
        place_row(&work, &work.rows[i], rect_make(0, y, work.room.width, work.rows[i].height));
        y += work.rows[i].height + work.gap;
    }
    return work.style;
}
