/* Stored state, which root reads and a whole group can write: whatever loads must be safe to plan
 * from. The input is laid over a sound record, past the checksum that would stop a search. */
#include "fuzz.h"
#include "panel/plan/plan.h"
#include "panel/state/format.h"
#include "st7920/glass.h"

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
    const struct geometry geometry =
        geometry_make(size & 4 ? (struct size){122, 32} : (struct size){128, 64}, size % 4);
    struct stored_state stored;
    struct state state;
    state_locate(&stored, fd, 0, "setup");
    state_load(&stored, geometry, &state);

    state.trust = TRUST_KNOWN;
    patch = (struct patch){.data = data, .size = size, .describe = stored.record.describe};
    stored.record.describe = describe_patched;
    stored.record.version = (uint16_t)(1 + size / 8 % stored.record.version);
    state_save(&stored, &state);
    state_locate(&stored, fd, 0, "setup");
    state_load(&stored, geometry, &state);

    glass_render(&state.chip, &geometry, (struct rom_face){.draw = draw_nothing},
                 &(struct canvas){0});
    struct plan plan;
    const struct link link = {.data_lines = 8,
                              .has_reset = size % 3,
                              .may_scroll = size % 2,
                              .timing = timing_get(TIMING_STANDARD)};
    plan_begin(&plan, &state, link, size % 5 ? 0 : SECOND);
    for (size_t i = 0; i < MIN(size, 4); i++)
        plan_raw(&plan, i % 2, data[i]);
    plan_edit(&plan);
    plan_finish(&plan);
    buffer_free(&plan.sequence.ops);
    close(fd);
    return 0;
}
