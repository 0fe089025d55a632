#include "render/page/type.h"

static bool is_digit(uint32_t character)
{
    return character >= '0' && character <= '9';
}

bool text_is_beyond_latin(const struct text *text)
{
    enum { FIRST_BEYOND = 0x370, LAST_LETTER = 0x1FFF };
    for (size_t i = 0; i < text->count; i++) {
        const uint32_t character = text->chars[i].character;
        const bool is_unit = character == U'μ' || character == U'Ω';
        if (character >= FIRST_BEYOND && character <= LAST_LETTER && !is_unit)
            return true;
    }
    return false;
}

bool text_is_figures(const struct text *text)
{
    enum { LONGEST_ADDRESS = 45 };
    if (text->count > LONGEST_ADDRESS || text_line_end(text, 0) < text->count)
        return false;
    size_t digits = 0;
    for (size_t i = 0; i < text->count; i++)
        if (is_digit(text->chars[i].character))
            digits++;
    return digits && 3 * digits >= text->count;
}

uint32_t text_hash(const struct text *text)
{
    /* FNV-1a, a character at a time. Stored histories are known by it. */
    uint32_t hash = HASH_START;
    for (size_t i = 0; i < text->count; i++)
        hash = (hash ^ text->chars[i].character) * 16777619U;
    return hash;
}

static uint32_t character_at(const struct text *text, size_t at)
{
    return at < text->count ? text->chars[at].character : 0;
}

static bool is_among(uint32_t character, const char *signs)
{
    return character && character < 0x80 && strchr(signs, (int)character);
}

/* How many zeros go before the digit or the minus sign at that place. */
static int digits_lacking(const struct text *number, size_t at)
{
    const uint32_t before = at ? character_at(number, at - 1) : 0;
    const bool is_minus = at == 0 && character_at(number, at) == '-';
    size_t end = is_minus ? at + 1 : at;
    if (!is_digit(character_at(number, end)) || is_digit(before) || is_among(before, ".,:-"))
        return 0;
    while (is_digit(character_at(number, end)))
        end++;
    const int usual = character_at(number, end) == '%' ? 3 : 2;
    return usual - (int)(end - at);
}

struct text text_widest_like(const struct text *number)
{
    struct buffer chars = {0};
    for (size_t at = 0; at < number->count; at++) {
        struct text_char shown = number->chars[at];
        const bool is_minus =
            at == 0 && shown.character == '-' && is_digit(character_at(number, 1));
        if (is_digit(shown.character) || is_minus)
            shown.character = '0';
        for (int i = MAX(digits_lacking(number, at), 0); i >= 0; i--)
            buffer_add(&chars, &shown, sizeof shown);
    }
    return (struct text){.chars = chars.data,
                         .count = BUFFER_COUNT(&chars, struct text_char),
                         .mixed = number->mixed};
}

static int least_size_of(const struct text *text)
{
    int least = SMALLEST_FACE;
    for (size_t i = 0; i < text->count; i++)
        if (text->chars[i].character > 0xFF)
            least = MAX(least, letter_least_height(text->chars[i].character));
    return least;
}

int passage_line(struct passage passage)
{
    const int least = least_size_of(passage.text);
    return passage.is_cramped ? passage.size : MAX(passage.size, least);
}

static enum face_variant variant_for(const struct typeface *typeface, struct passage passage)
{
    for (size_t i = 0; i < passage.text->count; i++)
        if (character_is_vietnamese(passage.text->chars[i].character))
            return VARIANT_VIETNAMESE;
    const bool is_beyond_latin = text_is_beyond_latin(passage.text);
    if (passage.weight != WEIGHT_PLAIN)
        return is_beyond_latin ? VARIANT_BOLD : VARIANT_PROPORTIONAL_BOLD;
    return is_beyond_latin || typeface->avoids_latin_only ? VARIANT_PLAIN : VARIANT_PROPORTIONAL;
}

struct text_style passage_style(const struct typeface *typeface, struct passage passage)
{
    struct text_style style = typeface->base;
    style.variant = variant_for(typeface, passage);
    style.is_tight = true;
    style.may_grow = false;
    style.keeps_height = true;
    const bool is_large = passage.weight == WEIGHT_DISPLAY && passage.size > LARGEST_SIZE;
    if (is_large && !text_has_wide(passage.text))
        style.font = faces_open(&style.fonts->faces, FILE_SANS_BOLD);
    text_style_set_size(&style, passage_line(passage));
    return style;
}

int passage_width(const struct typeface *typeface, struct passage passage)
{
    const struct text *text = passage.text;
    if (!text->count)
        return 0;
    const struct text_style style = passage_style(typeface, passage);
    const struct ruler ruler = text_style_ruler(&style);
    int widest = 0;
    int x = 0;
    for (size_t at = 0; at < text->count; at = text_next(text, at)) {
        x = text->chars[at].character == '\n' ? 0 : ruler.advance(ruler.context, text, at, x);
        widest = MAX(widest, x);
    }
    return widest;
}

int passage_kept_width(const struct typeface *typeface, struct passage passage)
{
    const int actual = passage_width(typeface, passage);
    struct text widest = text_widest_like(passage.text);
    passage.text = &widest;
    const int kept = passage_width(typeface, passage);
    text_free(&widest);
    return MAX(actual, kept);
}

/* An address or a path may be split after its punctuation. A number with one mark may not. */
static bool may_split_after(const struct text *text, size_t at)
{
    static const char stops[] = ".:/-_";
    if (!is_among(character_at(text, at), stops))
        return false;
    int count = 0;
    for (size_t i = 0; i < text->count; i++)
        if (character_at(text, i) == character_at(text, at))
            count++;
    return count > 1 || !is_digit(character_at(text, at + 1));
}

static struct row take_line(const struct ruler *ruler, const struct text *text, size_t start,
                            int width)
{
    struct row line = row_take(ruler, text, start, 0, width, true);
    for (size_t end = line.end; line.split && end > start + 1; end--)
        if (may_split_after(text, end - 1))
            line = (struct row){.start = start, .end = end, .next = end, .wrapped = true};
    return line;
}

static struct line_fit break_lines(const struct text_style *style, const struct text *text,
                                   int width, int most_lines)
{
    const struct ruler ruler = text_style_ruler(style);
    struct line_fit fit = {.size = style->size};
    size_t at = 0;
    while (at < text->count && fit.count < MIN(most_lines, MAX_LINES)) {
        const struct row line = take_line(&ruler, text, at, width);
        fit.lines[fit.count] = line;
        fit.count++;
        if (line.split)
            fit.splits_word = true;
        at = line.next;
        /* A line takes one letter even if that is too wide. */
        const bool is_one_letter = line.end > line.start && text_next(text, line.start) == line.end;
        if (is_one_letter && ruler.advance(ruler.context, text, line.start, 0) > width)
            return fit;
    }
    fit.is_whole = !text_has_ink(text, MIN(at, text->count));
    return fit;
}

struct line_fit passage_break(const struct typeface *typeface, struct passage passage, int width,
                              int most_lines)
{
    const struct text_style style = passage_style(typeface, passage);
    return break_lines(&style, passage.text, width, most_lines);
}

static struct line_fit fit_at(const struct typeface *typeface, struct passage passage, int size,
                              struct size room)
{
    passage.size = size;
    const struct text_style style = passage_style(typeface, passage);
    const struct line_fit fit =
        break_lines(&style, passage.text, room.width, room.height / style.height);
    return fit.splits_word && passage.keeps_words ? break_lines(&style, passage.text, room.width, 1)
                                                  : fit;
}

/* No face is narrower than this. It spares opening fonts that cannot do. */
static bool could_be_whole(struct passage passage, int size, struct size room)
{
    const int64_t least_width = (int64_t)passage.text->count * size / 4;
    return least_width <= (int64_t)room.width * (room.height / size);
}

struct line_fit passage_fit(const struct typeface *typeface, struct passage passage,
                            struct size room)
{
    const int most = MIN(passage.size, MAX(room.height, SMALLEST_FACE));
    const int least = passage.least ? MIN(passage.least, most) : most;
    struct line_fit with_split = {0};
    for (int size = most; size >= least; size = smaller_size(size)) {
        if (size < most && !could_be_whole(passage, size, room))
            continue;
        const struct line_fit fit = fit_at(typeface, passage, size, room);
        if (fit.is_whole && !fit.splits_word)
            return fit;
        if (fit.is_whole && !with_split.is_whole && size <= USUAL_SIZE)
            with_split = fit;
    }
    if (with_split.is_whole)
        return with_split;
    return fit_at(typeface, passage, CLAMP(LEAST_PLEASANT_SIZE, least, most), room);
}
