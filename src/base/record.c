#include "base/record.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* A slot: checksum of all that follows it, version, size of the content, serial, content. */
enum { CHECKSUM_SIZE = 4, HEADER_SIZE = 12, MAX_SLOT = RECORD_MAX_PAGES * RECORD_PAGE };

struct header {
    uint32_t checksum;
    uint16_t version;
    uint16_t size;
    uint32_t serial;
};

static void describe_header(struct codec codec, struct header *header)
{
    codec_u32(&codec, &header->checksum);
    codec_words(&codec, &header->version, 1);
    codec_words(&codec, &header->size, 1);
    codec_u32(&codec, &header->serial);
}

/* Adler-32. A slot is too small to overflow the sums, so they are reduced only once. Whole blocks
 * are summed in a form that compilers vectorise. */
static uint32_t checksum(const uint8_t *slot, size_t size)
{
    enum { BLOCK = 128 };
    uint64_t low = 1;
    uint64_t high = 0;
    const uint8_t *at = slot + CHECKSUM_SIZE;
    const uint8_t *end = slot + HEADER_SIZE + size;
    for (; end - at >= BLOCK; at += BLOCK) {
        uint16_t sum = 0;
        int weighted = 0;
        for (int i = 0; i < BLOCK; i++) {
            sum = (uint16_t)(sum + at[i]);
            weighted += (int16_t)at[i] * (int16_t)(BLOCK - i);
        }
        high += BLOCK * low + (unsigned)weighted;
        low += sum;
    }
    for (; at < end; at++) {
        low += *at;
        high += low;
    }
    return (uint32_t)(high % 65521 << 16 | low % 65521);
}

static bool is_blank(const uint8_t *bytes, size_t size)
{
    return size == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
}

static off_t page_offset(const struct record *record, int slot, int page)
{
    return record->offset + (off_t)(2 * page + slot) * RECORD_PAGE;
}

/* What lies beyond the file's end reads as zeros. */
static bool read_page(const struct record *record, int slot, int page, uint8_t *bytes)
{
    uint8_t *start = bytes + (size_t)page * RECORD_PAGE;
    const ssize_t size = pread(record->fd, start, RECORD_PAGE, page_offset(record, slot, page));
    if (size >= 0)
        memset(start + size, 0, RECORD_PAGE - (size_t)size);
    return size >= 0;
}

/* Reads the pages that follow the first, and returns whether the slot is whole. */
static bool read_slot(const struct record *record, int slot, uint8_t *bytes, struct header *header)
{
    describe_header((struct codec){.at = bytes, .end = bytes + HEADER_SIZE, .reading = true},
                    header);
    for (int page = 1; page * RECORD_PAGE < HEADER_SIZE + header->size; page++)
        if (page == record->pages || !read_page(record, slot, page, bytes))
            return false;
    return header->checksum == checksum(bytes, header->size);
}

enum record_health record_read(struct record *record, void *object)
{
    uint8_t slots[2][MAX_SLOT];
    record->serial = 0;
    if (!read_page(record, 0, 0, slots[0]) || !read_page(record, 1, 0, slots[1]))
        return RECORD_DAMAGED;
    if (is_blank(slots[0], RECORD_PAGE) && is_blank(slots[1], RECORD_PAGE))
        return RECORD_ABSENT;

    struct header headers[2] = {0};
    const bool whole[2] = {read_slot(record, 0, slots[0], &headers[0]),
                           read_slot(record, 1, slots[1], &headers[1])};
    /* Serial numbers may wrap around. */
    const bool second_is_later = (int32_t)(headers[1].serial - headers[0].serial) > 0;
    const int newest = !whole[0] || (whole[1] && second_is_later) ? 1 : 0;
    if (!whole[newest])
        return RECORD_DAMAGED;
    const struct header *header = &headers[newest];
    if (header->version > record->version)
        return RECORD_NEWER;

    uint8_t *content = slots[newest] + HEADER_SIZE;
    struct codec codec = {.at = content,
                          .end = content + header->size,
                          .reading = true,
                          .version = MAX(header->version, 1)};
    record->describe(&codec, object);
    if (codec.invalid)
        return RECORD_DAMAGED;
    record->serial = header->serial;
    return whole[1 - newest] ? RECORD_WHOLE : RECORD_SALVAGED;
}

static bool write_pages(const struct record *record, int slot, const uint8_t *bytes, size_t size)
{
    errno = ENOSPC; /* a short write sets none */
    for (size_t at = 0; at < size; at += RECORD_PAGE) {
        const size_t part = MIN(size - at, RECORD_PAGE);
        const off_t offset = page_offset(record, slot, (int)(at / RECORD_PAGE));
        if (pwrite(record->fd, bytes + at, part, offset) != (ssize_t)part)
            return false;
    }
    return true;
}

/* Gives the content its header, and writes the first `size` bytes over the older slot. */
static bool write_slot(struct record *record, uint8_t *slot, size_t content_size, size_t size)
{
    const struct codec start = {.at = slot, .end = slot + HEADER_SIZE};
    struct header header = {
        .version = record->version,
        .size = (uint16_t)content_size,
        .serial = record->serial + 1,
    };
    describe_header(start, &header); /* the checksum covers the rest of the header */
    header.checksum = checksum(slot, content_size);
    describe_header(start, &header);
    if (!write_pages(record, (int)(header.serial % 2), slot, size))
        return false;
    record->serial = header.serial;
    return true;
}

bool record_write(struct record *record, void *object)
{
    uint8_t slot[MAX_SLOT];
    const size_t room = (size_t)record->pages * RECORD_PAGE;
    struct codec codec = {.at = slot + HEADER_SIZE, .end = slot + room, .version = record->version};
    record->describe(&codec, object);
    const size_t used = (size_t)(codec.at - slot);
    if (record->serial)
        return write_slot(record, slot, used - HEADER_SIZE, used);

    /* The first write fills both slots: it takes their space, and a bad slot then means damage. */
    memset(slot + used, 0, room - used);
    for (int copy = 0; copy < 2; copy++)
        if (!write_slot(record, slot, used - HEADER_SIZE, room))
            return false;
    return true;
}
