#include "render/page/widget.h"

int widget_read_line(const struct widget_inputs *inputs, const char *bytes, struct text *text,
                     struct error *error)
{
    if (inputs->decode(inputs->context, bytes, text, error))
        return error->status;
    text_join_lines(text);
    return 0;
}

/* The least face is only for a page that has it throughout. */
struct passage widget_passage(const struct text *text, const struct page_style *style,
                              enum weight weight)
{
    const bool keeps_size = style->has_set_size && !text_is_figures(text);
    return (struct passage){
        .text = text,
        .size = style->measures.size,
        .weight = weight,
        .least = keeps_size ? 0 : SMALLEST_FACE + 1,
    };
}

struct widths widget_text_widths(struct passage passage, const struct page_style *style)
{
    enum { LEAST_DIGITS_FOR_WORDS = 5, FIRM_WORDS_WIDTH = 4 * SMALLEST_HAN };
    const struct typeface *typeface = &style->view->typeface;
    const int room = style->view->ink.size.width - 2 * style->measures.margin;
    const int actual = passage_width(typeface, passage);
    if (!text_is_figures(passage.text)) {
        /* Words can shrink and wrap, but those of a script that cannot shrink need more. */
        const bool can_shrink =
            passage_line((struct passage){.text = passage.text}) == SMALLEST_FACE;
        const int usual = LEAST_DIGITS_FOR_WORDS * style->measures.digit;
        const int least = MIN(can_shrink ? usual : MIN(actual, FIRM_WORDS_WIDTH), room);
        return (struct widths){.least = least, .firm = least, .whole = MAX(actual, least)};
    }
    const int kept = passage_kept_width(typeface, passage);
    struct widths widths = {.least = kept, .firm = kept, .whole = kept};
    /* An address that no line could hold is split, if it has punctuation to split it at. */
    const int part = 2 * room / 3;
    if (actual > room && !passage_break(typeface, passage, part, MAX_LINES).splits_word)
        widths.least = part;
    else if (actual <= room)
        widths.least = MIN(kept, room);
    return widths;
}

int widget_text_height(struct passage passage, const struct page_style *style, int width)
{
    const int lines = passage_break(&style->view->typeface, passage, width, MAX_LINES).count;
    return MAX(lines, 1) * passage_line(passage);
}

struct rect widget_square(struct rect place, int side)
{
    side = MIN(side, MIN(place.size.width, place.size.height));
    return rect_make(place.at.x + (place.size.width - side) / 2,
                     place.at.y + (place.size.height - side) / 2, side, side);
}

void widget_free(struct widget *widget)
{
    text_free(&widget->label);
    text_free(&widget->text);
    text_free(&widget->widest);
    buffer_free(&widget->points);
    image_free(&widget->image);
    qr_free(&widget->qr);
}
