#include "session/questions/list.h"

#include "render/page/signs.h"
#include "session/keys/motion.h"

#include <utf8proc.h>

enum { LOW_ROOM = 40, INDENT = 7, SCROLL_BAR = 3, AIRIEST = 3 };

int question_size(struct size room)
{
    const int size = room.height >= LOW_ROOM ? USUAL_SIZE : LEAST_PLEASANT_SIZE;
    return CLAMP(room.height, SMALLEST_FACE, size);
}

/* Raises the size to what the script needs, without the cost of decoding all that a list holds.
 * Returns whether it is Greek or Cyrillic. */
static bool note_script(struct list *list, struct slice text)
{
    bool is_beyond_latin = false;
    size_t at = 0;
    while (at < text.size) {
        utf8proc_int32_t character = (unsigned char)text.bytes[at];
        utf8proc_ssize_t size = 1;
        if (character >= 0x80)
            size = utf8proc_iterate((const utf8proc_uint8_t *)text.bytes + at,
                                    (utf8proc_ssize_t)(text.size - at), &character);
        if (character > 0xFF)
            list->size = MAX(list->size, letter_least_height((uint32_t)character));
        if (character >= u'Α' && character <= u'ӿ')
            is_beyond_latin = true;
        at += (size_t)MAX(size, 1);
    }
    return is_beyond_latin;
}

static void keep_mark_in_sight(struct list *list)
{
    list->marked = CLAMP(list->marked, 0, list->count - 1);
    list->first = CLAMP(list->first, list->marked - list->shown + 1, list->marked);
    list->first = CLAMP(list->first, 0, MAX(list->count - list->shown, 0));
}

/* Values change from one call to the next, and so only their script has a say in the layout. */
void list_lay_out(struct list *list, struct size room)
{
    list->size = question_size(room);
    list->is_beyond_latin = false;
    list->has_two_lines = false;
    note_script(list, list->title);
    for (int i = 0; i < list->count; i++) {
        const struct list_row row = list->row_at(list->owner, i);
        if (note_script(list, row.label))
            list->is_beyond_latin = true;
        note_script(list, row.value);
        if (row.value.bytes)
            list->has_two_lines = room_is_portrait(room);
    }
    list->band = (struct rect){0};
    if (list->title.bytes && room.height > 2 * list->size)
        list->band = rect_make(0, 0, room.width, list->size + 1);
    const int top = list->band.size.height;
    list->rows = rect_make(0, top, room.width, room.height - top);
    const int lines = list->has_two_lines ? 2 * list->size : list->size;
    list->shown = MAX(list->rows.size.height / lines, 1);
    const int pitch = (list->rows.size.height - 1) / MIN(list->shown, list->count);
    list->pitch = CLAMP(pitch, lines, lines + AIRIEST);
    if (top && list->pitch * MIN(list->shown, list->count) + 2 < list->rows.size.height) {
        list->rows.at.y += 2; /* so that the first rule stands clear of the band */
        list->rows.size.height -= 2;
    }
    keep_mark_in_sight(list);
}

bool list_press(struct list *list, struct press press)
{
    const int before = list->marked;
    const struct span rows = {.most = list->count - 1, .step = 1};
    list->marked = (int)motion_apply(press, AXIS_LIST, rows, before);
    keep_mark_in_sight(list);
    return list->marked != before;
}

static bool scrolls(const struct list *list)
{
    return list->count > list->shown;
}

static struct rect place_of(const struct list *list, int index)
{
    const int width = list->rows.size.width - (scrolls(list) ? SCROLL_BAR + 1 : 0);
    const int top = list->rows.at.y + (index - list->first) * list->pitch;
    return rect_make(0, top, width, MIN(list->pitch, rect_bottom(list->rows) - top));
}

/* Draws a sign at the right end of a place, and takes its room from that. */
static void draw_sign(struct canvas *ink, enum row_sign sign, int size, struct rect *place)
{
    int width = 0;
    if (sign == SIGN_ON || sign == SIGN_OFF)
        width = sign_switch(ink, *place, size, sign == SIGN_ON);
    else if (sign == SIGN_OPENS)
        width = sign_chevron(ink, *place, size);
    else if (sign == SIGN_BACK)
        width = sign_return(ink, *place, size);
    else if (sign == SIGN_CURRENT)
        width = sign_tick(ink, *place, size);
    place->size.width -= width ? width + 2 : 0;
}

struct row_texts {
    struct passage label;
    struct passage value;
    enum row_sign sign;
    bool is_marked; /* only then do long texts run */
};

static void draw_on_two_lines(struct view *view, const struct row_texts *row, struct rect place)
{
    const int half = place.size.height / 2;
    const struct rect upper = rect_make(place.at.x, place.at.y, place.size.width, half);
    struct rect lower = rect_make(place.at.x, place.at.y + half, place.size.width, half);
    draw_sign(&view->ink, row->sign, row->label.size, &lower);
    view_write(view, row->label, (struct placement){.place = upper, .is_still = !row->is_marked});
    view_write(
        view, row->value,
        (struct placement){.place = lower, .align = ALIGN_RIGHT, .is_still = !row->is_marked});
}

/* A long label gives way to its value by up to half the row. */
static void draw_on_one_line(struct view *view, const struct row_texts *row, struct rect place)
{
    draw_sign(&view->ink, row->sign, row->label.size, &place);
    const int gap = measures_for(row->label.size).gap;
    const int label = passage_width(&view->typeface, row->label);
    const int whole_value = passage_width(&view->typeface, row->value);
    const int value = MIN(whole_value, place.size.width - MIN(label + gap, place.size.width / 2));
    const struct rect right =
        rect_make(rect_right(place) - value, place.at.y, value, place.size.height);
    place.size.width -= value ? value + gap : 0;
    view_write(view, row->label, (struct placement){.place = place, .is_still = !row->is_marked});
    view_write(
        view, row->value,
        (struct placement){.place = right, .align = ALIGN_RIGHT, .is_still = !row->is_marked});
}

static int draw_row(const struct list *list, int index, struct session *session, struct view *view,
                    struct error *error)
{
    const struct list_row row = list->row_at(list->owner, index);
    struct text label = {0};
    struct text value = {0};
    int status = value_decode_line(session, view, row.label, &label, error);
    if (!status && row.value.size)
        status = value_decode_line(session, view, row.value, &value, error);
    const struct row_texts texts = {
        .label = {.text = &label,
                  .size = list->size,
                  .least = list->has_two_lines ? LEAST_PLEASANT_SIZE : 0,
                  .keeps_words = true},
        .value = {.text = &value,
                  .size = list->size,
                  .weight = WEIGHT_BOLD,
                  .least = text_is_figures(&value) ? LEAST_PLEASANT_SIZE : 0},
        .sign = row.sign,
        .is_marked = index == list->marked,
    };
    struct rect place = place_of(list, index);
    if (list->pitch > list->size) { /* its first row of dots is the rule's */
        place.at.y++;
        place.size.height--;
    }
    place.at.x += INDENT;
    place.size.width -= INDENT + 1;
    if (!status && list->has_two_lines && row.value.bytes)
        draw_on_two_lines(view, &texts, place);
    else if (!status)
        draw_on_one_line(view, &texts, place);
    text_free(&label);
    text_free(&value);
    return status;
}

/* A pointer and two rules, which cost a fifth of the bytes that an inverted row would. */
static void draw_mark(const struct list *list, struct view *view)
{
    const struct rect place = place_of(list, list->marked);
    const int bottom = MIN(rect_bottom(place), view->ink.size.height - 1);
    /* The rules keep clear of running text too. */
    struct canvas text;
    view_compose(view, 0, &text);
    canvas_erase(&text, list->band);
    const struct running_text *running = view->running.data;
    for (size_t i = 0;
         i < BUFFER_COUNT(&view->running, struct running_text) && list->pitch < USUAL_SIZE; i++)
        if (rects_overlap(running[i].scroller.place, place))
            canvas_fill(&text, rect_inset(running[i].scroller.place, 0, 1));
    sign_rule(&view->ink, &text, place.at.y, place.size.width);
    sign_rule(&view->ink, &text, bottom, place.size.width);
    sign_pointer(&view->ink, place, list->size);
}

static void draw_scroll_bar(const struct list *list, struct canvas *ink)
{
    enum { LEAST_THUMB = 4 };
    const struct rect track = rect_inset(list->rows, 0, 1);
    const int left = rect_right(track) - SCROLL_BAR;
    const int length = MAX(track.size.height * list->shown / list->count, LEAST_THUMB);
    const int top = (track.size.height - length) * list->first / (list->count - list->shown);
    for (int y = track.at.y; y < rect_bottom(track); y += 2)
        canvas_set(ink, left + 1, y);
    canvas_fill(ink, rect_make(left, track.at.y + top, SCROLL_BAR, length));
}

int list_draw(const struct list *list, struct session *session, struct view *view,
              struct error *error)
{
    view->typeface.avoids_latin_only = list->is_beyond_latin;
    if (!rect_is_empty(list->band)) {
        struct text title;
        if (value_decode_line(session, view, list->title, &title, error))
            return error->status;
        const struct passage passage = {.text = &title, .size = list->size, .weight = WEIGHT_BOLD};
        view_write_band(view, passage, list->band, ALIGN_CENTER);
        text_free(&title);
    }
    for (int index = list->first; index < MIN(list->first + list->shown, list->count); index++)
        if (draw_row(list, index, session, view, error))
            return error->status;
    draw_mark(list, view);
    if (scrolls(list))
        draw_scroll_bar(list, &view->ink);
    return 0;
}
