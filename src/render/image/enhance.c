#include "render/image/enhance.h"

#include <stdlib.h>

enum {
    GREYS = WHITE + 1,
    CLIPPED_PERCENT = 2, /* of the dots at each end become pure */
    LEAST_CONTRAST = 24, /* less than this is noise on an empty picture */
    FLAT_SPREAD = 5,     /* greys this near to each other count as one */
    FLAT_PERCENT = 30,   /* of the dots in one grey make it the background */
    NOISE = 3,           /* a smaller difference from the neighbours is not sharpened */
    BLUR_RADIUS = 2,
    BLUR_PASSES = 2,
    STEADY = 12,   /* levels that drift less than this between frames stay */
    NEW_SCENE = 24 /* a mean difference between frames from which on they are unrelated */
};

static int dot_count(const struct shades *shades)
{
    return shades->size.width * shades->size.height;
}

/* The grey that so many dots are darker than. */
static int grey_at_rank(const int histogram[GREYS], int rank)
{
    int darker = 0;
    for (int grey = BLACK; grey < WHITE; grey++) {
        darker += histogram[grey];
        if (darker > rank)
            return grey;
    }
    return WHITE;
}

static int dots_near(const int histogram[GREYS], int middle)
{
    int count = 0;
    for (int grey = MAX(middle - FLAT_SPREAD, BLACK); grey <= MIN(middle + FLAT_SPREAD, WHITE);
         grey++)
        count += histogram[grey];
    return count;
}

static int commonest_grey(const int histogram[GREYS])
{
    int best = BLACK;
    for (int grey = BLACK; grey <= WHITE; grey++)
        if (dots_near(histogram, grey) + histogram[grey] >
            dots_near(histogram, best) + histogram[best])
            best = grey;
    return best;
}

static struct levels find_levels(const struct shades *shades)
{
    const int count = dot_count(shades);
    int histogram[GREYS] = {0};
    for (int i = 0; i < count; i++)
        histogram[shades->grey[i]]++;
    const int ground = commonest_grey(histogram);
    const int ground_dots = dots_near(histogram, ground);
    const bool has_ground = ground_dots * 100 >= count * FLAT_PERCENT;
    /* A few words on a large ground must not be clipped away. */
    const int clipped = (has_ground ? count - ground_dots : count) * CLIPPED_PERCENT / 100;
    struct levels levels = {
        .black = grey_at_rank(histogram, clipped),
        .white = grey_at_rank(histogram, count - 1 - clipped),
    };
    if (levels.white - levels.black < LEAST_CONTRAST) {
        const int side = ground < GREYS / 2 ? WHITE : BLACK - 1;
        return (struct levels){.black = side, .white = side + 1};
    }
    if (has_ground && ground - levels.black >= levels.white - ground)
        levels.white = ground - FLAT_SPREAD;
    else if (has_ground)
        levels.black = ground + FLAT_SPREAD;
    return levels;
}

static bool is_same_scene(const struct shades *one, const struct shades *other)
{
    if (one->size.width != other->size.width || one->size.height != other->size.height)
        return false;
    int difference = 0;
    for (int i = 0; i < dot_count(one); i++)
        difference += abs(one->grey[i] - other->grey[i]);
    return difference < NEW_SCENE * dot_count(one);
}

/* Moves a level a small part of the way, and only if it is far off. */
static int follow(int level, int wanted)
{
    return abs(wanted - level) > STEADY ? level + (wanted - level) / STEADY : level;
}

static struct levels steady_levels(struct enhancer *enhancer, const struct shades *shades)
{
    struct levels levels = find_levels(shades);
    const struct levels before = enhancer->levels;
    if (is_same_scene(&enhancer->last, shades) && before.white - before.black > 1) {
        levels.black = follow(before.black, levels.black);
        levels.white = MAX(follow(before.white, levels.white), levels.black + 1);
    }
    enhancer->last = *shades;
    enhancer->levels = levels;
    return levels;
}

/* Each dot becomes the mean of those near it along one direction. */
static void blur_along(struct shades *shades, struct point step)
{
    const struct shades sharp = *shades;
    const struct size size = shades->size;
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            int sum = BLUR_RADIUS; /* to round */
            for (int i = -BLUR_RADIUS; i <= BLUR_RADIUS; i++) {
                const int near_x = CLAMP(x + i * step.x, 0, size.width - 1);
                const int near_y = CLAMP(y + i * step.y, 0, size.height - 1);
                sum += sharp.grey[near_y * size.width + near_x];
            }
            shades->grey[y * size.width + x] = (uint8_t)(sum / (2 * BLUR_RADIUS + 1));
        }
    }
}

/* A dithered dot stands out most where it is alone. So nearly pure greys become pure. */
static uint8_t with_clean_ends(int grey)
{
    enum { END = 20 };
    const int stretched = (grey - END) * WHITE / (WHITE - 2 * END);
    return (uint8_t)CLAMP(stretched, BLACK, WHITE);
}

void enhance(struct enhancer *enhancer, struct shades *shades)
{
    if (!dot_count(shades))
        return;
    const struct levels levels = steady_levels(enhancer, shades);
    struct shades blurred = *shades;
    for (int pass = 0; pass < BLUR_PASSES; pass++) {
        blur_along(&blurred, (struct point){1, 0});
        blur_along(&blurred, (struct point){0, 1});
    }
    for (int i = 0; i < dot_count(shades); i++) {
        const int detail = shades->grey[i] - blurred.grey[i];
        const int sharp = shades->grey[i] + (abs(detail) > NOISE ? 2 * detail : 0);
        shades->grey[i] =
            with_clean_ends((sharp - levels.black) * WHITE / (levels.white - levels.black));
    }
}
