/* PNG, through libpng. */
#include "base/library.h"
#include "render/image/codecs.h"
#include "render/image/exif.h"
#include "sonames.h"

#include <png.h>
#include <stdlib.h>

/* clang-format off */
#define CALLS(X) \
    X(png_create_read_struct) X(png_create_info_struct) X(png_destroy_read_struct) \
    X(png_set_read_fn) X(png_set_keep_unknown_chunks) X(png_set_user_limits) X(png_read_info) \
    X(png_get_IHDR) X(png_set_expand) X(png_set_scale_16) X(png_set_gray_to_rgb) \
    X(png_set_add_alpha) X(png_read_update_info) X(png_read_row) X(png_read_end) \
    X(png_get_eXIf_1) X(png_image_write_to_memory)
/* clang-format on */

/* Four 16-bit samples and the filter byte of a one-pixel row, uncompressed and in small chunks. */
enum { MAX_BYTES_PER_PIXEL = 12 };

struct libpng {
    CALLS(LIBRARY_POINTER)
};

struct decoder {
    struct libpng lib;
    png_structp png;
    png_infop info;
    uint8_t *row; /* RGBA */
    struct reader *reader;
    struct error *error;
    jmp_buf failed;
};

static int load(struct libpng *lib, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    return library_load(LIBPNG16, names, lib, error);
}

/* A callback gets its context only by asking libpng, and so has to find that function itself. */
static struct decoder *decoder_of(png_structp png)
{
    static const char *const names[] = {"png_get_error_ptr", NULL};
    __typeof__(png_get_error_ptr) *context;
    library_load(LIBPNG16, names, &context, &(struct error){0});
    return context(png);
}

static void on_error(png_structp png, png_const_charp why)
{
    struct decoder *decoder = decoder_of(png);
    reader_blame(decoder->reader, decoder->error, "the PNG image is damaged (%s)", why);
    longjmp(decoder->failed, 1);
}

/* libpng warns only of what it has worked around. */
static void on_warning(png_structp png, png_const_charp why)
{
    (void)png;
    (void)why;
}

static void on_read(png_structp png, png_bytep data, size_t size)
{
    struct decoder *decoder = decoder_of(png);
    if (!reader_read(decoder->reader, data, size)) {
        (void)IMAGE_TRUNCATED(decoder->reader, decoder->error, "PNG");
        longjmp(decoder->failed, 1);
    }
}

/* Reads every pixel of a grid. Placing an interlaced image's passes here saves a copy in RGBA. */
static void read_pass(struct decoder *decoder, struct image *image, struct point first,
                      struct size step)
{
    for (int y = first.y; y < image->height && first.x < image->width; y += step.height) {
        decoder->lib.png_read_row(decoder->png, decoder->row, NULL);
        const uint8_t *pixel = decoder->row;
        for (int x = first.x; x < image->width; x += step.width, pixel += 4)
            image_put(image, x, y,
                      (struct rgba){
                          .red = pixel[0], .green = pixel[1], .blue = pixel[2], .alpha = pixel[3]});
    }
}

static void read_interlaced(struct decoder *decoder, struct image *image)
{
    /* The seven grids of Adam7. */
    static const struct point firsts[] = {{0, 0}, {4, 0}, {0, 4}, {2, 0}, {0, 2}, {1, 0}, {0, 1}};
    static const struct size steps[] = {{8, 8}, {8, 8}, {4, 8}, {4, 4}, {2, 4}, {2, 2}, {1, 2}};
    for (int pass = 0; pass < COUNT(firsts); pass++)
        read_pass(decoder, image, firsts[pass], steps[pass]);
}

static int decode(struct decoder *decoder, struct image *image)
{
    const struct libpng *lib = &decoder->lib;
    png_structp png = decoder->png;
    lib->png_set_read_fn(png, NULL, on_read);
    lib->png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* ours are lower, and named */
    lib->png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); /* skip metadata */
    lib->png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep) "eXIf", 1);
    lib->png_read_info(png, decoder->info);

    png_uint_32 width;
    png_uint_32 height;
    int interlace;
    lib->png_get_IHDR(png, decoder->info, &width, &height, NULL, NULL, &interlace, NULL, NULL);
    if (image_create(image, width, height, MAX_BYTES_PER_PIXEL, decoder->reader, decoder->error))
        return decoder->error->status;
    lib->png_set_expand(png);
    lib->png_set_scale_16(png);
    lib->png_set_gray_to_rgb(png);
    lib->png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
    lib->png_read_update_info(png, decoder->info);

    decoder->row = must_allocate((size_t)width * 4);
    if (interlace == PNG_INTERLACE_NONE)
        read_pass(decoder, image, (struct point){0, 0}, (struct size){1, 1});
    else
        read_interlaced(decoder, image);
    lib->png_read_end(png, decoder->info);
    png_uint_32 size;
    png_bytep exif;
    if (lib->png_get_eXIf_1(png, decoder->info, &size, &exif))
        image->orientation = exif_orientation(exif, size);
    return 0;
}

/* Apart from png_read(), whose locals a longjmp would otherwise leave undefined. */
static int try_decode(struct decoder *decoder, struct image *image)
{
    if (!decoder->info)
        return FAIL(decoder->error, EX_OSERR, "libpng: cannot start");
    if (setjmp(decoder->failed))
        return decoder->error->status;
    return decode(decoder, image);
}

int png_read(struct image_stream *stream, struct image *image, struct error *error)
{
    struct decoder decoder = {.reader = stream->reader, .error = error};
    const struct libpng *lib = &decoder.lib;
    if (load(&decoder.lib, error))
        return error->status;
    decoder.png =
        lib->png_create_read_struct(PNG_LIBPNG_VER_STRING, &decoder, on_error, on_warning);
    decoder.info = lib->png_create_info_struct(decoder.png);
    const int status = try_decode(&decoder, image);
    lib->png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
    free(decoder.row);
    return status;
}

int png_write(const struct image *image, struct buffer *out, struct error *error)
{
    struct libpng lib;
    if (load(&lib, error))
        return error->status;
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)image->width,
                     .height = (png_uint_32)image->height,
                     .format = PNG_FORMAT_GRAY};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    void *bytes = must_allocate(size);
    const bool written = lib.png_image_write_to_memory(&png, bytes, &size, 0, image->grey, 0, NULL);
    buffer_add(out, bytes, written ? size : 0);
    free(bytes);
    return written ? 0 : FAIL(error, EX_SOFTWARE, "libpng: %s", png.message);
}
