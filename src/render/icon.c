#include "render/icon.h"

#include "base/suggest.h"
#include "render/icon_names.h"

#include <stdio.h>

enum { NEAREST = 5 };

void icon_list(struct faces *faces, void (*take)(void *context, const char *name), void *context)
{
    struct font *font = faces_open(faces, FILE_ICONS);
    for (int glyph = 1; font && glyph <= font_glyph_count(font); glyph++) {
        char name[GLYPH_NAME_SIZE];
        font_glyph_name(font, glyph, name);
        take(context, name);
    }
    for (int i = 0; font && icon_new_name(i); i++)
        take(context, icon_new_name(i));
}

/* The names that are nearest to a wrong one, the nearest first. */
struct ranking {
    const char *typed;
    int count;
    struct ranked {
        int distance;
        char name[GLYPH_NAME_SIZE];
    } names[NEAREST + 1];
};

/* A name that holds what was typed is near too, and the shorter the nearer: "rain" is within
 * "weather-rainy". */
static int distance_to(const char *typed, const char *name)
{
    enum { EDIT = 20 };
    const int by_edits = EDIT * suggest_distance(typed, name);
    const char *within = strlen(typed) >= 3 ? strcasestr(name, typed) : NULL;
    if (!within)
        return by_edits;
    const bool starts_word = within == name || within[-1] == '-';
    return MIN(by_edits, (int)(strlen(name) - strlen(typed)) + (starts_word ? 0 : 2 * EDIT));
}

static void rank(void *context, const char *name)
{
    struct ranking *ranking = context;
    struct ranked candidate = {.distance = distance_to(ranking->typed, name)};
    snprintf(candidate.name, sizeof candidate.name, "%s", name);
    int place = ranking->count;
    for (; place > 0 && ranking->names[place - 1].distance > candidate.distance; place--)
        ranking->names[place] = ranking->names[place - 1];
    ranking->names[place] = candidate;
    ranking->count = MIN(ranking->count + 1, NEAREST);
}

static int refuse_name(struct faces *faces, const char *name, struct error *error)
{
    struct ranking ranking = {.typed = name};
    icon_list(faces, rank, &ranking);
    struct buffer nearest = {0};
    for (int i = 0; i < ranking.count; i++)
        buffer_print(&nearest, "%s%s", i ? ", " : "", ranking.names[i].name);
    error_set(error, EX_USAGE, "'%.60s' is no icon; the nearest are %s", name,
              buffer_text(&nearest));
    buffer_free(&nearest);
    return EX_USAGE;
}

int icon_find(struct faces *faces, const char *name, struct icon *icon, struct error *error)
{
    icon->font = faces_open(faces, FILE_ICONS);
    if (!icon->font)
        return FAIL(error, EX_UNAVAILABLE, "icons come from the package %s; install it",
                    font_sources[FILE_ICONS].package);
    /* Home Assistant and style sheets write the names so. */
    if (starts_with(name, "mdi:") || starts_with(name, "mdi-"))
        name += strlen("mdi:");
    icon->glyph = font_glyph_named(icon->font, name);
    if (!icon->glyph && icon_old_name(name))
        icon->glyph = font_glyph_named(icon->font, icon_old_name(name));
    return icon->glyph ? 0 : refuse_name(faces, name, error);
}

void icon_draw(const struct icon *icon, struct point at, int size, struct canvas *ink)
{
    const struct glyph *glyph = font_find_glyph(icon->font, size, icon->glyph);
    if (!glyph)
        return;
    /* The baseline is an eighth of the way up the square. Rounding must not push dots out of it. */
    const int baseline = (7 * size + 4) / 8;
    const int left = CLAMP(glyph->offset.x, 0, MAX(size - glyph->size.width, 0));
    const int top = CLAMP(baseline + glyph->offset.y, 0, MAX(size - glyph->size.height, 0));
    for (int x = 0; x < glyph->size.width; x += WORD_DOTS) {
        const uint16_t *column = glyph->words + x / WORD_DOTS * glyph->size.height;
        canvas_put_column(ink, (struct point){at.x + left + x, at.y + top}, column,
                          glyph->size.height);
    }
}
