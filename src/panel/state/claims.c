#include "panel/state/claims.h"

#include "base/clock.h"
#include "base/record.h"

#include <sys/stat.h>

enum { FORMAT_VERSION = 1, MAX_CLAIMS = 32 };

/* The oldest is first. */
struct claims {
    int count;
    struct entry {
        struct rect place;
        int64_t serial;
    } entries[MAX_CLAIMS];
};

static void describe(struct codec *codec, void *object)
{
    struct claims *claims = object;
    codec_below(codec, &claims->count, MAX_CLAIMS + 1);
    for (int i = 0; i < claims->count && !codec->invalid; i++) {
        struct entry *entry = &claims->entries[i];
        codec_short(codec, &entry->place.at.x);
        codec_short(codec, &entry->place.at.y);
        codec_short(codec, &entry->place.size.width);
        codec_short(codec, &entry->place.size.height);
        codec_time(codec, &entry->serial);
    }
}

static bool contains(struct rect outer, struct rect inner)
{
    const struct size shared = rect_intersect(outer, inner).size;
    return shared.width == inner.size.width && shared.height == inner.size.height;
}

/* An older claim that lies wholly within the new one is dropped: whoever it would displace, the new
 * one displaces too. */
static void add(struct claims *claims, struct claim *claim)
{
    const int64_t newest = claims->count ? claims->entries[claims->count - 1].serial : 0;
    claim->serial = MAX(clock_now(), newest + 1);
    struct claims kept = {0};
    for (int i = claims->count == MAX_CLAIMS ? 1 : 0; i < claims->count; i++) {
        if (contains(claim->place, claims->entries[i].place))
            continue;
        kept.entries[kept.count] = claims->entries[i];
        kept.count++;
    }
    kept.entries[kept.count] = (struct entry){.place = claim->place, .serial = claim->serial};
    kept.count++;
    *claims = kept;
}

static bool is_overtaken(const struct claims *claims, const struct claim *claim)
{
    for (int i = 0; i < claims->count; i++) {
        const struct entry *other = &claims->entries[i];
        if (rects_overlap(other->place, claim->place) && other->serial > claim->serial)
            return true;
    }
    return false;
}

void claim_uphold(struct claim *claim, int fd, off_t offset)
{
    const bool is_settled = claim->serial && !claim->gives_way;
    if (rect_is_empty(claim->place) || is_settled || fd < 0)
        return;
    struct record record = {
        .fd = fd,
        .offset = offset,
        .pages = CLAIM_PAGES,
        .version = FORMAT_VERSION,
        .describe = describe,
    };
    struct claims claims = {0};
    const enum record_health health = record_read(&record, &claims);
    if (health != RECORD_WHOLE && health != RECORD_SALVAGED)
        claims.count = 0;
    if (claim->serial) {
        claim->is_lost = is_overtaken(&claims, claim);
        return;
    }
    add(&claims, claim);
    record_write(&record, &claims); /* if that fails, so does the state, with a warning */
    futimens(fd, NULL);             /* which rings the bell */
}
