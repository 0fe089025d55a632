#include "render/text/letter.h"

#include <utf8proc.h>

/* A length of the glyph, in dots of the panel: the nearest whole number. */
static int scaled(const struct letter *letter, int length)
{
    if (letter->from == letter->to)
        return length;
    const int halves = 2 * length * letter->to + letter->from;
    return (halves - wrap(halves, 2 * letter->from)) / (2 * letter->from);
}

/* Gives a letter whose glyph is found its scale, and the line of that glyph. */
static void set_scale(struct letter *letter, int to, int from)
{
    letter->to = to;
    letter->from = from;
    letter->drop = 0;
    letter->height_needed = 0;
    letter->advance = scaled(letter, letter->glyph.advance);
    letter->ascent = -scaled(letter, -letter->glyph.ascent);
    letter->descent = scaled(letter, letter->glyph.descent);
}

/* Makes it a letter of the style's line. If what it takes above and below its own baseline
 * would reach out of that, it is moved in. */
static void set_in_line(const struct text_style *style, struct letter *letter, int above, int below)
{
    letter->ascent = style->ascent;
    letter->descent = style->height - style->ascent;
    if (above > letter->ascent)
        letter->drop = above - letter->ascent;
    else if (below > letter->descent)
        letter->drop = letter->descent - below;
}

struct rect letter_ink(const struct letter *letter)
{
    const struct rect ink = glyph_ink(&letter->glyph);
    if (rect_is_empty(ink))
        return ink;
    const int x = scaled(letter, ink.at.x);
    const int y = scaled(letter, ink.at.y);
    return rect_make(x, y + letter->drop, MAX(scaled(letter, rect_right(ink)) - x, 1),
                     MAX(scaled(letter, rect_bottom(ink)) - y, 1));
}

static bool has_dots(const struct glyph *glyph)
{
    const int count = divide_up(glyph->size.width, WORD_DOTS) * glyph->size.height;
    for (int i = 0; i < count; i++)
        if (glyph->words[i])
            return true;
    return false;
}

static bool may_be_blank(uint32_t character)
{
    enum { EMPTY_BRAILLE = 0x2800 };
    return character == ' ' || character == EMPTY_BRAILLE ||
           utf8proc_category((utf8proc_int32_t)character) == UTF8PROC_CATEGORY_ZS;
}

/* A font of fixed width gives a mark a cell of its own, to be laid over that of its letter. */
static void lay_over_last_letter(struct glyph *mark)
{
    mark->offset.x -= mark->advance;
    mark->advance = 0;
}

/* Some fonts have an empty glyph for each character that they lack. */
static bool find_in_font(const struct text_style *style, uint32_t character, struct letter *letter)
{
    const struct font_sizing *sizing = &style->sizing;
    const struct glyph *glyph = font_find(style->font, sizing->own, character);
    if (!glyph || (!has_dots(glyph) && !may_be_blank(character)))
        return false;
    letter->glyph = *glyph;
    if (character_is_mark(character))
        lay_over_last_letter(&letter->glyph);
    letter->glyph.descent -= sizing->trim / 2;
    letter->glyph.ascent -= sizing->trim - sizing->trim / 2;
    set_scale(letter, sizing->to, sizing->from);
    return true;
}

/* Unifont at any height, or one of the user's glyphs. */
static bool find_in_unifont(const struct text_style *style, uint32_t character, int height,
                            struct letter *letter)
{
    const bool is_users = character_is_user_glyph(character);
    if (!is_users && !unifont_find(&style->fonts->unifont, character, &letter->hex))
        return false;
    const int width = is_users || letter->hex.wide ? 2 * CELL_WIDTH : CELL_WIDTH;
    const bool is_mark = character_is_mark(character);
    letter->glyph = (struct glyph){
        .words = is_users ? style->glyphs[character - FIRST_USER_GLYPH] : letter->hex.rows,
        .size = {width, CELL_HEIGHT},
        .offset = {is_mark ? -width : 0, -UNIFONT_ASCENT},
        .advance = is_mark ? 0 : width,
        .ascent = UNIFONT_ASCENT,
        .descent = CELL_HEIGHT - UNIFONT_ASCENT,
    };
    set_scale(letter, height, CELL_HEIGHT);
    return true;
}

static void tighten(struct glyph *glyph, uint32_t character)
{
    enum { FIRST_SIGN = 0x2000 }; /* such as arrows and box drawings, which fill their cells */
    if ((character >= '0' && character <= '9') || character >= FIRST_SIGN)
        return;
    const struct rect ink = glyph_ink(glyph);
    glyph->offset.x -= ink.at.x;
    glyph->advance = rect_is_empty(ink) ? (glyph->advance + 1) / 2 : ink.size.width + 1;
}

static bool find_in_face(const struct text_style *style, struct face_choice choice,
                         uint32_t character, struct letter *letter)
{
    const struct face *face = choice.face;
    if (!face)
        return false;
    if (face->file == FILE_UNIFONT) {
        if (!find_in_unifont(style, character, choice.times * CELL_HEIGHT, letter))
            return false;
    } else {
        if (!faces_find(&style->fonts->faces, face, character, &letter->glyph))
            return false;
        if (character_is_mark(character))
            lay_over_last_letter(&letter->glyph);
        else if (style->is_tight && face->width)
            tighten(&letter->glyph, character);
        set_scale(letter, choice.times, 1);
    }
    set_in_line(style, letter, face->ascent * choice.times,
                (face->height - face->ascent) * choice.times);
    return true;
}

/* Under 16 dots, an outline is far better than Unifont shrunk. */
static bool find_in_outline(const struct text_style *style, uint32_t character,
                            struct letter *letter)
{
    struct font *font = faces_open(&style->fonts->faces, FILE_SANS);
    const struct glyph *glyph = font ? font_find(font, style->height, character) : NULL;
    if (!glyph)
        return false;
    letter->glyph = *glyph;
    set_scale(letter, 1, 1);
    const struct rect ink = letter_ink(letter);
    set_in_line(style, letter, -ink.at.y, rect_bottom(ink));
    if (character_is_vietnamese(character))
        letter->height_needed = SMALLEST_VIETNAMESE;
    return ink.size.height <= style->height;
}

/* The last resort: Unifont at a whole multiple if the line holds one, or else shrunk. */
static bool find_anywhere(const struct text_style *style, uint32_t character, struct letter *letter)
{
    const int line = style->height;
    if (line < CELL_HEIGHT && style->may_grow)
        return find_in_unifont(style, character, CELL_HEIGHT, letter);
    const int height = line < CELL_HEIGHT ? line : line / CELL_HEIGHT * CELL_HEIGHT;
    if (!find_in_unifont(style, character, height, letter))
        return false;
    set_in_line(style, letter, letter->ascent, letter->descent);
    if (line < letter_least_height(character))
        letter->height_needed = letter_least_height(character);
    return true;
}

int letter_least_height(uint32_t character)
{
    if (character_is_hangul(character))
        return SMALLEST_HANGUL;
    if (character_is_vietnamese(character))
        return SMALLEST_VIETNAMESE;
    return character_is_wide(character) ? SMALLEST_HAN : SMALLEST_FACE;
}

/* Shrunk, these read as other letters. So they make the line a little higher, where it may be. */
static bool find_unshrunk(const struct text_style *style, uint32_t character, int height,
                          struct letter *letter)
{
    enum { MOST_GROWTH = 4 };
    const int growth = letter_least_height(character) - height;
    const bool may_rise = !style->keeps_height && !style->in_cells && growth <= MOST_GROWTH;
    if (height >= CELL_HEIGHT || (growth > 0 && !may_rise))
        return false;
    if (character_is_hangul(character))
        return find_in_unifont(style, character, CELL_HEIGHT, letter);
    const struct face_choice choice = {.face = &vietnamese_face, .times = 1};
    if (!character_is_vietnamese(character) || !find_in_face(style, choice, character, letter))
        return false;
    if (growth > 0) {
        letter->drop = 0;
        letter->ascent = vietnamese_face.ascent;
        letter->descent = vietnamese_face.height - vietnamese_face.ascent;
    }
    return true;
}

/* Of the height of the line, which a named font's letters may exceed. */
static int fallback_height(const struct text_style *style)
{
    const int wanted = style->size ? style->size : CELL_HEIGHT;
    return MIN(style->height, wanted);
}

static bool find_by_height(const struct text_style *style, uint32_t character,
                           struct letter *letter)
{
    const int height = fallback_height(style);
    if (character_is_user_glyph(character))
        return find_anywhere(style, character, letter);
    if (character_is_wide(character)) {
        const struct face_choice han = faces_choose_han(&style->fonts->faces, height);
        if (find_in_face(style, han, character, letter))
            return true;
    } else if (find_in_face(style, style->face, character, letter)) {
        return true;
    }
    if (find_unshrunk(style, character, height, letter))
        return true;
    const bool is_proportional = style->face.face && !style->face.face->width;
    if (is_proportional && !character_is_wide(character) &&
        find_in_face(style, faces_choose(&style->fonts->faces, height, VARIANT_PLAIN), character,
                     letter))
        return true;
    const bool wants_outline = height < CELL_HEIGHT && height >= SMALLEST_FACE && !style->in_cells;
    if (wants_outline && !character_is_wide(character) && find_in_outline(style, character, letter))
        return true;
    return find_anywhere(style, character, letter);
}

/* A face's own is in its large file, and takes the room of two letters. */
static bool find_tight_ellipsis(const struct text_style *style, struct letter *letter)
{
    static const uint16_t three_dots = 0xA800;
    letter->glyph =
        (struct glyph){.words = &three_dots, .size = {5, 1}, .offset = {0, -1}, .advance = 6};
    set_scale(letter, divide_up(style->height, CELL_HEIGHT), 1);
    set_in_line(style, letter, 0, 0);
    return true;
}

bool letter_find(const struct text_style *style, uint32_t character, struct letter *letter)
{
    if (style->is_tight && !style->font && character == U'…')
        return find_tight_ellipsis(style, letter);
    if (style->font && find_in_font(style, character, letter))
        return true;
    const int height = fallback_height(style);
    if (style->variant == VARIANT_NARROW && height % CELL_HEIGHT == 0)
        return find_in_unifont(style, character, height, letter);
    return find_by_height(style, character, letter);
}

/* What every face has. */
static bool is_common(uint32_t character)
{
    return (character >= ' ' && character <= '~') || (character >= 0xA0 && character <= 0xFF) ||
           (character >= 0x3B1 && character <= 0x3C9) || (character >= 0x410 && character <= 0x44F);
}

bool letter_measure(const struct text_style *style, uint32_t character, struct letter *letter)
{
    const struct face *face = style->face.face;
    const bool is_fixed = !style->font && face && face->width && !style->is_tight;
    if (!is_fixed || face->file == FILE_UNIFONT || !is_common(character))
        return letter_find(style, character, letter);
    letter->advance = face->width * style->face.times;
    letter->ascent = style->ascent;
    letter->descent = style->height - style->ascent;
    return true;
}

/* A named font's line is that of its blank, or if it has none, of its other commonest character. */
static void take_line_of_font(struct text_style *style)
{
    static const uint32_t samples[] = {' ', '0', 0x4E00};
    struct letter letter;
    for (int i = 0; i < COUNT(samples); i++) {
        if (find_in_font(style, samples[i], &letter)) {
            style->ascent = letter.ascent;
            style->height = MAX(letter.ascent + letter.descent, 1);
            return;
        }
    }
}

void text_style_set_size(struct text_style *style, int size)
{
    style->size = size;
    style->height = size ? size : CELL_HEIGHT;
    style->ascent = (style->height * UNIFONT_ASCENT + CELL_HEIGHT / 2 - 1) / CELL_HEIGHT;
    style->face = (struct face_choice){0};
    if (style->font) {
        style->sizing = font_sizing(style->font, size);
        take_line_of_font(style);
    }
    const int height = fallback_height(style);
    if (style->variant == VARIANT_NARROW && height % CELL_HEIGHT == 0)
        return;
    /* What a named font does not lack needs no other face, and must not ask for its package. */
    struct faces *faces = &style->fonts->faces;
    const char *lacking = faces->lacking;
    style->face = faces_choose(faces, height, style->font ? VARIANT_PLAIN : style->variant);
    const struct face *face = style->face.face;
    if (style->font) {
        faces->lacking = lacking;
    } else if (face) {
        const int spare = height - face->height * style->face.times;
        style->ascent = face->ascent * style->face.times + (spare + 1) / 2;
    }
}

/* Draws one row of a column of the glyph, whose first dot is `from` the pen. */
static void print_scaled(const struct letter *letter, unsigned dots, struct point from,
                         struct point pen, struct canvas *ink)
{
    const int top = scaled(letter, from.y);
    const int bottom = scaled(letter, from.y + 1);
    for (; dots; dots = without_lowest_bit(dots)) {
        const int x = from.x + WORD_DOTS - 1 - lowest_bit(dots);
        const int left = scaled(letter, x);
        const int right = scaled(letter, x + 1);
        canvas_fill(
            ink, rect_make(pen.x + left, pen.y + top, MAX(1, right - left), MAX(1, bottom - top)));
    }
}

void letter_print(const struct letter *letter, struct point pen, struct canvas *ink)
{
    const struct glyph *glyph = &letter->glyph;
    pen.y += letter->drop;
    for (int x = 0; x < glyph->size.width; x += WORD_DOTS) {
        const uint16_t *column = glyph->words + x / WORD_DOTS * glyph->size.height;
        const struct point from = {glyph->offset.x + x, glyph->offset.y};
        if (letter->from == letter->to) {
            canvas_put_column(ink, (struct point){pen.x + from.x, pen.y + from.y}, column,
                              glyph->size.height);
            continue;
        }
        for (int y = 0; y < glyph->size.height; y++)
            print_scaled(letter, column[y], (struct point){from.x, from.y + y}, pen, ink);
    }
}
