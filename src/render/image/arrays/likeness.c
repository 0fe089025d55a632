#include "render/image/arrays/likeness.h"

static void erase_piece(struct image *image, struct point start, struct buffer *stack)
{
    buffer_add(stack, &start, sizeof start);
    while (stack->size) {
        const struct point at = ((struct point *)stack->data)[stack->size / sizeof at - 1];
        buffer_truncate(stack, stack->size - sizeof at);
        for (int y = MAX(at.y - 1, 0); y <= MIN(at.y + 1, image->height - 1); y++) {
            for (int x = MAX(at.x - 1, 0); x <= MIN(at.x + 1, image->width - 1); x++) {
                if (image_row(image, y)[x] == BLACK)
                    buffer_add(stack, &(struct point){x, y}, sizeof start);
                image_row(image, y)[x] = WHITE;
            }
        }
    }
}

static void count_changes(const struct image *image, struct likeness *likeness)
{
    for (int y = 0; y < image->height; y++) {
        const uint8_t *row = image_row(image, y);
        for (int x = 0; x < image->width; x++) {
            const bool differs_from_left = x > 0 && row[x] != row[x - 1];
            if (differs_from_left)
                likeness->changes++;
            if (differs_from_left && x % 8 == 0)
                likeness->seams++;
            if (y > 0 && row[x] != row[x - image->width])
                likeness->changes++;
        }
    }
}

struct likeness likeness_of(struct image *image)
{
    struct likeness likeness = {0};
    count_changes(image, &likeness);
    struct buffer stack = {0};
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            if (image_row(image, y)[x] == BLACK) {
                likeness.pieces++;
                erase_piece(image, (struct point){x, y}, &stack);
            }
        }
    }
    buffer_free(&stack);
    return likeness;
}

/* Whether a count is less by some, and by a share in tenths. */
static bool is_less(long count, long other, int some, int tenths)
{
    return other - count >= some && 10 * count <= (10 - tenths) * other;
}

bool is_plainly_likelier(struct likeness one, struct likeness other, bool mirrored)
{
    const long rough = mirrored ? one.seams : one.changes;
    const long other_rough = mirrored ? other.seams : other.changes;
    const int tenths = mirrored ? 2 : 3;
    if (is_less(rough, other_rough, 4, tenths) && one.pieces <= other.pieces)
        return true;
    const bool is_rougher = is_less(other_rough, rough, 1, 1);
    return !is_rougher && is_less(one.pieces, other.pieces, mirrored ? 1 : 2, tenths);
}
