#include "panel/state/places.h"

enum { FORMAT_VERSION = 1, MAX_PLACES = 8 };

/* The one that was stored last comes first. */
struct places {
    int count;
    struct place places[MAX_PLACES];
};

static void describe_place(struct codec *codec, struct place *place)
{
    codec_u32(codec, &place->menu);
    codec_time(codec, &place->left_at);
    codec_below(codec, &place->depth, MAX_MENU_DEPTH + 1);
    for (int i = 0; i < place->depth; i++) {
        codec_u32(codec, &place->levels[i].row);
        codec_u32(codec, &place->levels[i].index);
        codec_u32(codec, &place->levels[i].below_first);
    }
    codec_time(codec, &place->since);
    codec_time(codec, &place->seen_at);
    codec_time(codec, &place->last_key_at);
    codec_u32(codec, &place->picture);
}

static void describe(struct codec *codec, void *object)
{
    struct places *places = object;
    codec_below(codec, &places->count, MAX_PLACES + 1);
    for (int i = 0; i < places->count && !codec->invalid; i++)
        describe_place(codec, &places->places[i]);
}

static struct record load(int fd, off_t offset, struct places *places)
{
    struct record record = {
        .fd = fd,
        .offset = offset,
        .pages = PLACE_PAGES,
        .version = FORMAT_VERSION,
        .describe = describe,
    };
    *places = (struct places){0};
    const enum record_health health = fd < 0 ? RECORD_ABSENT : record_read(&record, places);
    if (health != RECORD_WHOLE && health != RECORD_SALVAGED)
        places->count = 0;
    return record;
}

struct place place_load(int fd, off_t offset, uint32_t menu)
{
    struct places places;
    load(fd, offset, &places);
    for (int i = 0; i < places.count; i++)
        if (places.places[i].menu == menu)
            return places.places[i];
    return (struct place){.menu = menu};
}

void place_store(int fd, off_t offset, const struct place *place)
{
    struct places before;
    struct record record = load(fd, offset, &before);
    struct places after = {.count = 1, .places = {*place}};
    for (int i = 0; i < before.count && after.count < MAX_PLACES; i++) {
        if (before.places[i].menu == place->menu)
            continue;
        after.places[after.count] = before.places[i];
        after.count++;
    }
    if (fd >= 0)
        record_write(&record, &after); /* if that fails, so does the state, with a warning */
}
