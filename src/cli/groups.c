#include "cli/groups.h"

#include "cli/values.h"

#include <strings.h>

static void unset_box(const struct given_value *value, void *field)
{
    struct box *box = field;
    box->rect = (struct rect){.size = value->session->geometry->size};
}

static int read_box(const struct given_value *value, void *field, struct error *error)
{
    const struct rect panel = {.size = value->session->geometry->size};
    struct rect wanted;
    if (parse_box(value->text, panel.size, &wanted, error))
        return error->status;
    struct box *box = field;
    box->given = true;
    box->rect = rect_intersect(wanted, panel);
    if (rect_is_empty(box->rect))
        session_warn(value->session, WARNING_OUTSIDE, "--box: %s is outside the panel of %dx%d",
                     value->text, panel.size.width, panel.size.height);
    return 0;
}

static const struct value_type box_type = {
    .read = read_box,
    .unset = unset_box,
    .shown = "X,Y,WxH",
    .is_figures = true,
};

const struct option_spec box_group[] = {
    {
        .name = "box",
        .type = &box_type,
        .since = 2,
        .doc = "Keep to this rectangle of dots, and replace all in it",
    },
    {0},
};

const struct option_spec timeout_group[] = {
    {
        .name = "timeout",
        .type = &duration_type,
        .doc = "Give up, with status 124, so long after the last key",
    },
    {0},
};

const struct option_spec decoding_group[] = {
    {
        .name = "escapes",
        .letter = 'e',
        AS_SWITCH(struct decoding_options, escapes),
        .escapes = true,
        .doc = "Read \\n, \\t, \\\\, \\xNN (a ROM byte) and \\g0 to \\g3",
    },
    {
        .name = "encoding",
        AS_TEXT(struct decoding_options, encoding),
        .shown = "NAME",
        .doc = "The text's encoding, if not UTF-8",
        .hints = WORDS("GBK", "GB18030", "BIG5", "CP1252", "UTF-16LE"),
    },
    {
        .name = "strict",
        AS_SWITCH(struct decoding_options, strict),
        .doc = "Refuse a character that has no glyph",
    },
    {0},
};

static const char *const align_names[] = {
    [ALIGN_LEFT] = "left", [ALIGN_CENTER] = "center", [ALIGN_RIGHT] = "right", NULL};

const struct option_spec align_group[] = {
    {
        .name = "align",
        .type = &choice_type,
        .choices = align_names,
        .unsaid = ALIGN_UNSAID,
        .doc = "Align in the field or box, or else up to the row's end",
    },
    {0},
};

static const char *const wrap_names[] = {[WRAP_CHARACTERS] = "chars", [WRAP_WORDS] = "words", NULL};

const struct option_spec row_group[] = {
    {ALIGN_GROUP(struct row_options, align)},
    {
        .name = "no-wrap",
        AS_SWITCH(struct row_options, no_wrap),
        .doc = "Cut at the row's end",
    },
    {
        .name = "wrap",
        AS_CHOICE(struct row_options, wrap, wrap_names),
        .unsaid = WRAP_UNSAID,
        .since = 2,
        .excludes = "no-wrap",
        .doc = "Where a row may end",
    },
    {0},
};

static const struct option_spec font_group[] = {
    {
        .name = "font",
        AS_FILE(struct type_options, font),
        .shown = "FILE|NAME",
        .doc = "A font's file, its name or its family",
        .hints = WORDS("4x6", "5x7", "5x8", "6x10", "6x13", "7x14", "9x15", "9x18B", "10x20",
                       "monospace", "sans", "serif"),
    },
    {0},
};

const struct option_spec type_group[] = {
    {.members = font_group},
    {
        .name = "size",
        AS_INTEGER(struct type_options, size, FONT_MIN_SIZE, FONT_MAX_SIZE),
        .doc = "The font's size in dots",
    },
    {0},
};

static int read_fitting_size(const struct given_value *value, void *field, struct error *error)
{
    int *size = field;
    if (strcasecmp(value->text, "fit") != 0)
        return parse_number(value->what, value->text, FONT_MIN_SIZE, FONT_MAX_SIZE, size, error);
    *size = SIZE_TO_FIT;
    return 0;
}

static const struct value_type fitting_size_type = {
    .read = read_fitting_size,
    .shown = "N|fit",
    .is_figures = true,
};

const struct option_spec fitting_type_group[] = {
    {.members = font_group},
    {
        .name = "size",
        AS(fitting_size_type, int, struct type_options, size),
        .doc = "The font's size in dots, or the largest that fits",
        .hints = WORDS("fit"),
    },
    {0},
};

static const char *const blend_names[] = {
    [BLEND_COPY] = "copy", [BLEND_OR] = "or", [BLEND_AND] = "and", [BLEND_XOR] = "xor", NULL};
static const char *const fit_names[] = {[FIT_NONE] = "none",
                                        [FIT_CONTAIN] = "contain",
                                        [FIT_COVER] = "cover",
                                        [FIT_STRETCH] = "stretch",
                                        NULL};
static const char *const dither_names[] = {
    [DITHER_NONE] = "none", [DITHER_ORDERED] = "ordered", [DITHER_FLOYD] = "floyd", NULL};

const struct option_spec picture_group[] = {
    {
        .name = "invert",
        AS_SWITCH(struct picture_options, invert),
        .doc = "Make light dots on, and dark ones off",
    },
    {
        .name = "op",
        AS_CHOICE(struct picture_options, blend, blend_names),
        .usual = "copy",
        .doc = "How to combine with what is there",
    },
    {
        .name = "clear",
        AS_SWITCH(struct picture_options, clear),
        .doc = "Do what 'clear' does first",
    },
    {
        .name = "fit",
        AS_CHOICE(struct picture_options, fit, fit_names),
        .unsaid = FIT_IF_LARGER,
        .doc = "How to scale",
    },
    {
        .name = "dither",
        AS_CHOICE(struct picture_options, dither, dither_names),
        .usual = "floyd",
        .doc = "How to show grey",
    },
    {
        .name = "size",
        AS_SIZE(struct picture_options, size),
        .doc = "The size of a byte array",
    },
    {
        .name = "order",
        AS_CHOICE(struct picture_options, order, order_names),
        .unsaid = ORDER_UNSAID,
        .since = 2,
        .doc = "A byte array's bits: top bit first, low bit first, or in columns",
    },
    {
        .name = "array",
        AS_TEXT(struct picture_options, array),
        .since = 2,
        .shown = "NAME",
        .doc = "Which of a file's arrays",
    },
    {0},
};

static int read_icon(const struct given_value *value, void *field, struct error *error)
{
    return icon_find(&value->session->fonts.faces, value->text, field, error);
}

static void list_icons(void (*offer)(void *context, const char *word), void *context)
{
    struct faces faces = {0};
    icon_list(&faces, offer, context);
    faces_close(&faces);
}

const struct value_type icon_type = {.read = read_icon, .list = list_icons, .shown = "NAME"};
