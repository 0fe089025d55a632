/* Stored state, which root reads and a whole group can write: whatever loads must be safe to plan
 * from. The input is laid over a sound record, past the checksum that would stop a search. */
#include "fuzz.h"
#include "st7920/glass.h"
#include "state/store.h"

#include <string.h>

struct patch {
    const uint8_t *data;
    size_t size;
    void (*describe)(struct codec *codec, void *object);
};

static struct patch patch;

/* Each three bytes are an offset and a value. */
static void describe_patched(struct codec *codec, void *object)
{
    uint8_t *start = codec->at;
    patch.describe(codec, object);
    for (size_t i = 0; i + 2 < patch.size; i += 3)
        codec->at[-1 - (patch.data[i] << 8 | patch.data[i + 1]) % (codec->at - start)] =
            patch.data[i + 2];
}

static void draw_nothing(void *context, unsigned code, uint16_t rows[CELL_HEIGHT])
{
    (void)context;
    rows[0] = (uint16_t)code;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const int fd = fuzz_file(data, size);
    struct store store;
    struct plan plan = {
        {{128, 64}, size % 2}, {8, size % 3, timing_get(TIMING_STANDARD)}, .ops = {0}};
    store_init(&store, fd, 0, "setup");
    store_load(&store, &plan.memory);

    plan.memory.trust = TRUST_KNOWN;
    patch = (struct patch){data, size, store.record.describe};
    store.record.describe = describe_patched;
    store_save(&store, &plan.memory);
    store.record.describe = patch.describe;
    store_load(&store, &plan.memory);

    glass_render(&plan.memory.chip, &plan.geometry, (struct rom_face){draw_nothing, NULL},
                 &(struct bitmap){0});
    for (size_t i = 0; i < MIN(size, 4); i++)
        plan_raw(&plan, i % 2, data[i]);
    plan_edit(&plan);
    plan_finish(&plan);
    buffer_free(&plan.ops);
    close(fd);
    return 0;
}
