#include "base/record.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* A slot: checksum of all that follows it, version, size of the content, serial, content. */
enum { CHECKSUM_SIZE = 4, HEADER_SIZE = 12 };

struct header {
    uint32_t checksum;
    uint16_t version, size;
    uint32_t serial;
};

static void describe_header(struct codec codec, struct header *header)
{
    codec_u32(&codec, &header->checksum);
    codec_words(&codec, &header->version, 1);
    codec_words(&codec, &header->size, 1);
    codec_u32(&codec, &header->serial);
}

/* Adler-32. A slot is too small to overflow the sums, so they are reduced only once. */
static uint32_t checksum(const uint8_t *slot, size_t size)
{
    uint64_t low = 1, high = 0;
    for (size_t i = CHECKSUM_SIZE; i < HEADER_SIZE + size; i++) {
        low += slot[i];
        high += low;
    }
    return (uint32_t)(high % 65521 << 16 | low % 65521);
}

static bool is_blank(const uint8_t *bytes, size_t size)
{
    return size == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
}

enum record_health record_read(struct record *record, void *object)
{
    uint8_t slots[2][RECORD_SLOT];
    const ssize_t size = pread(record->fd, slots, sizeof slots, record->offset);
    record->serial = 0;
    if (size < 0)
        return RECORD_DAMAGED;
    if (is_blank((uint8_t *)slots, (size_t)size))
        return RECORD_ABSENT;
    memset((uint8_t *)slots + size, 0, sizeof slots - (size_t)size);

    struct header headers[2] = {0};
    bool whole[2];
    for (int i = 0; i < 2; i++) {
        struct header *header = &headers[i];
        describe_header((struct codec){slots[i], slots[i] + HEADER_SIZE, .reading = true}, header);
        whole[i] = header->size <= RECORD_SLOT - HEADER_SIZE &&
                   header->checksum == checksum(slots[i], header->size);
    }
    /* Serial numbers may wrap around. */
    const int newest =
        !whole[0] || (whole[1] && (int32_t)(headers[1].serial - headers[0].serial) > 0);
    if (!whole[newest])
        return RECORD_DAMAGED;
    if (headers[newest].version > record->version)
        return RECORD_NEWER;

    uint8_t *content = slots[newest] + HEADER_SIZE;
    struct codec codec = {content, content + headers[newest].size, .reading = true};
    record->describe(&codec, object);
    if (codec.invalid)
        return RECORD_DAMAGED;
    record->serial = headers[newest].serial;
    return whole[!newest] ? RECORD_WHOLE : RECORD_SALVAGED;
}

bool record_write(struct record *record, void *object)
{
    uint8_t slot[RECORD_SLOT] = {0};
    struct codec codec = {slot + HEADER_SIZE, slot + RECORD_SLOT, .reading = false};
    record->describe(&codec, object);
    struct header header = {.version = record->version};
    header.size = (uint16_t)(codec.at - slot - HEADER_SIZE);

    /* The first write fills both slots: it takes their space, and a bad slot then means damage. */
    for (int copies = record->serial ? 1 : 2; copies > 0; copies--) {
        const struct codec start = {slot, slot + HEADER_SIZE, .reading = false};
        header.serial = record->serial + 1;
        describe_header(start, &header);
        header.checksum = checksum(slot, header.size);
        describe_header(start, &header);
        errno = ENOSPC; /* a short write sets none */
        if (pwrite(record->fd, slot, sizeof slot,
                   record->offset + (off_t)(header.serial % 2) * RECORD_SLOT) != RECORD_SLOT)
            return false;
        record->serial++;
    }
    return true;
}
