#include "panel/state/history.h"

enum { FORMAT_VERSION = 2 };

/* A point is stored as the 32 bits of IEEE 754. */
static void describe_track(struct codec *codec, struct track *track)
{
    codec_u32(codec, &track->key);
    codec_bytes(codec, track->unit, sizeof track->unit);
    codec_require(codec, track->unit[TRACK_UNIT_SIZE - 1] == '\0');
    codec_below(codec, &track->count, MAX_POINTS + 1);
    for (int i = 0; i < track->count && !codec->invalid; i++) {
        uint32_t bits;
        memcpy(&bits, &track->points[i], sizeof bits);
        codec_u32(codec, &bits);
        memcpy(&track->points[i], &bits, sizeof bits);
    }
    if (codec->version < 2) {
        track->may_have_lost_units = !*track->unit;
        return;
    }
    codec_flag(codec, &track->may_have_lost_units);
    for (int i = 0; i < track->count && !codec->invalid; i++) {
        int mark = track->marks[i];
        codec_below(codec, &mark, MARK_COUNT);
        track->marks[i] = (uint8_t)mark;
    }
}

static void describe(struct codec *codec, void *object)
{
    struct history *history = object;
    codec_below(codec, &history->track_count, MAX_TRACKS + 1);
    for (int i = 0; i < history->track_count && !codec->invalid; i++)
        describe_track(codec, &history->tracks[i]);
    for (int i = 0; i < MAX_BOOKMARKS; i++) {
        codec_u32(codec, &history->bookmarks[i].key);
        codec_u32(codec, &history->bookmarks[i].steps);
    }
}

void history_load(struct history *history, int fd, off_t offset)
{
    struct record record = {
        .fd = fd,
        .offset = offset,
        .pages = HISTORY_PAGES,
        .version = FORMAT_VERSION,
        .describe = describe,
    };
    memset(history, 0, sizeof *history);
    const enum record_health health = fd < 0 ? RECORD_ABSENT : record_read(&record, history);
    if (health != RECORD_WHOLE && health != RECORD_SALVAGED)
        memset(history, 0, sizeof *history);
    history->record = record;
}

void history_save(struct history *history)
{
    if (history->record.fd >= 0)
        record_write(&history->record, history);
}

/* It is written afresh, so that not even its spare copy holds the old points. */
void history_forget(int fd, off_t offset)
{
    struct history history;
    history_load(&history, fd, offset);
    if (!history.record.serial)
        return;
    history = (struct history){.record = history.record};
    history.record.serial = 0;
    history_save(&history);
}

struct track *history_track(struct history *history, uint32_t key)
{
    int place = 0;
    while (place < history->track_count && history->tracks[place].key != key)
        place++;
    struct track track = {.key = key};
    if (place < history->track_count)
        track = history->tracks[place];
    else if (place < MAX_TRACKS)
        history->track_count++;
    else
        place = MAX_TRACKS - 1;
    memmove(&history->tracks[1], &history->tracks[0], (size_t)place * sizeof track);
    history->tracks[0] = track;
    return &history->tracks[0];
}

void track_add(struct track *track, float point, enum point_mark mark)
{
    if (track->count == MAX_POINTS) {
        track->count--;
        memmove(&track->points[0], &track->points[1], (size_t)track->count * sizeof point);
        memmove(&track->marks[0], &track->marks[1], (size_t)track->count);
    }
    track->points[track->count] = point;
    track->marks[track->count] = (uint8_t)mark;
    track->count++;
}

uint32_t history_steps(const struct history *history, uint32_t key)
{
    for (int i = 0; i < MAX_BOOKMARKS; i++)
        if (history->bookmarks[i].key == key)
            return history->bookmarks[i].steps;
    return 0;
}

void history_mark(struct history *history, struct bookmark bookmark)
{
    struct bookmark *bookmarks = history->bookmarks;
    int place = 0;
    while (place < MAX_BOOKMARKS - 1 && bookmarks[place].key != bookmark.key)
        place++;
    memmove(&bookmarks[1], &bookmarks[0], (size_t)place * sizeof bookmark);
    bookmarks[0] = bookmark;
}
