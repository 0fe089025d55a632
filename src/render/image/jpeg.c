/* JPEG, through libjpeg. No byte beyond an image is waited for: a camera's next may be long coming.
 */
#include "base/library.h"
#include "render/image/codecs.h"
#include "render/image/exif.h"
#include "sonames.h"

#include <setjmp.h>
#include <stdlib.h>

#include <jpeglib.h>

#include <jerror.h>

/* clang-format off */
#define CALLS(X) \
    X(jpeg_std_error) X(jpeg_CreateDecompress) X(jpeg_save_markers) X(jpeg_resync_to_restart) \
    X(jpeg_read_header) X(jpeg_has_multiple_scans) X(jpeg_calc_output_dimensions) \
    X(jpeg_start_decompress) X(jpeg_read_scanlines) X(jpeg_finish_decompress) \
    X(jpeg_destroy_decompress)
/* clang-format on */

enum { MAX_SCANS = 100, MAX_MIB = 192, MAX_BYTES_PER_PIXEL = 16, SMALLEST_SCALE = 8 };
enum { MARKER_EXIF = JPEG_APP0 + 1, MARKER_PICTURES = JPEG_APP0 + 2 };

struct decoder {
    struct jpeg_decompress_struct jpeg; /* first, since that is what callbacks get */
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    struct jpeg_error_mgr errors;
    struct jpeg_source_mgr source;
    struct jpeg_progress_mgr progress;
    uint8_t *row; /* CMYK */
    struct appendices appendices;
    struct reader *reader;
    struct error *error;
    jmp_buf failed;
};

static void on_error(j_common_ptr jpeg)
{
    struct decoder *decoder = (struct decoder *)jpeg;
    char why[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, why);
    reader_blame(decoder->reader, decoder->error, "the JPEG image cannot be read (%s)", why);
    longjmp(decoder->failed, 1);
}

/* libjpeg only warns of damage, and paints grey. These warnings are of no damage: cameras do leave
 * bytes before a marker. */
static bool is_harmless(int warning)
{
    return warning == JWRN_JFIF_MAJOR || warning == JWRN_ADOBE_XFORM ||
           warning == JWRN_NOT_SEQUENTIAL || warning == JWRN_EXTRANEOUS_DATA;
}

/* Levels from 0 up only trace the work. */
static void on_message(j_common_ptr jpeg, int level)
{
    if (level < 0 && !is_harmless(jpeg->err->msg_code))
        on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
    struct decoder *decoder = (struct decoder *)jpeg;
    if (decoder->jpeg.input_scan_number <= MAX_SCANS)
        return;
    reader_blame(decoder->reader, decoder->error, "more than the limit of %d scans in a JPEG image",
                 MAX_SCANS);
    longjmp(decoder->failed, 1);
}

static boolean fill(j_decompress_ptr jpeg)
{
    struct decoder *decoder = (struct decoder *)jpeg;
    jpeg->src->bytes_in_buffer = READER_WINDOW;
    jpeg->src->next_input_byte = reader_take(decoder->reader, &jpeg->src->bytes_in_buffer);
    if (jpeg->src->next_input_byte)
        return TRUE;
    (void)IMAGE_TRUNCATED(decoder->reader, decoder->error, "JPEG");
    longjmp(decoder->failed, 1);
}

static void skip(j_decompress_ptr jpeg, long count)
{
    size_t left = count > 0 ? (size_t)count : 0;
    for (; left > jpeg->src->bytes_in_buffer; fill(jpeg))
        left -= jpeg->src->bytes_in_buffer;
    jpeg->src->next_input_byte += left;
    jpeg->src->bytes_in_buffer -= left;
}

static void do_nothing(j_decompress_ptr jpeg)
{
    (void)jpeg;
}

static bool marker_starts_with(jpeg_saved_marker_ptr marker, const char *name, size_t size)
{
    return marker->data_length > size && memcmp(marker->data, name, size) == 0;
}

/* Of the first of each kind: the orientation, and the pictures that follow. */
static void read_markers(struct decoder *decoder, struct image *image)
{
    static const char exif[] = "Exif\0";
    static const char pictures[] = "MPF";
    for (jpeg_saved_marker_ptr marker = decoder->jpeg.marker_list; marker; marker = marker->next) {
        if (marker_starts_with(marker, exif, sizeof exif) && !image->orientation)
            image->orientation =
                exif_orientation(marker->data + sizeof exif, marker->data_length - sizeof exif);
        if (marker_starts_with(marker, pictures, sizeof pictures) && !decoder->appendices.count)
            decoder->appendices = exif_appendices(marker->data + sizeof pictures,
                                                  marker->data_length - sizeof pictures);
    }
    decoder->lib.jpeg_save_markers(&decoder->jpeg, MARKER_EXIF, 0);
    decoder->lib.jpeg_save_markers(&decoder->jpeg, MARKER_PICTURES, 0);
}

/* Decoding at a reduced scale is much quicker. Two pixels are left for each dot, to be averaged. */
static void choose_scale(struct decoder *decoder, const struct fitting *fitting, int orientation)
{
    struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
    const struct size whole = image_size(&(struct image){.width = (int)jpeg->image_width,
                                                         .height = (int)jpeg->image_height,
                                                         .orientation = orientation});
    const struct size dots = fitted_size(whole, fitting);
    int scale = SMALLEST_SCALE;
    while (scale > 1 &&
           (whole.width / scale < 2 * dots.width || whole.height / scale < 2 * dots.height))
        scale /= 2;
    jpeg->scale_num = 1;
    jpeg->scale_denom = (unsigned)scale;
    jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_GRAYSCALE;
    decoder->lib.jpeg_calc_output_dimensions(jpeg);
}

/* An image in several scans is held whole until the last. */
static int check_memory(struct decoder *decoder)
{
    struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
    uint64_t bytes = (uint64_t)jpeg->output_width * jpeg->output_height;
    for (int i = 0; i < jpeg->num_components && decoder->lib.jpeg_has_multiple_scans(jpeg); i++)
        bytes += (uint64_t)jpeg->comp_info[i].width_in_blocks *
                 jpeg->comp_info[i].height_in_blocks * sizeof(JBLOCK);
    if (bytes <= (uint64_t)MAX_MIB * MIB)
        return 0;
    return READER_FAIL(decoder->reader, decoder->error,
                       "a progressive JPEG of %ux%u needs more than the limit of %d MiB",
                       jpeg->image_width, jpeg->image_height, MAX_MIB);
}

static void read_grey_row(struct decoder *decoder, struct image *image, int y)
{
    uint8_t *row = image_row(image, y);
    decoder->lib.jpeg_read_scanlines(&decoder->jpeg, &row, 1);
    for (int x = 0; image->negative && x < image->width; x++)
        row[x] = WHITE - row[x];
}

/* All writers follow Adobe, whose samples tell how little ink there is. */
static void read_cmyk_row(struct decoder *decoder, struct image *image, int y)
{
    enum { CYAN, MAGENTA, YELLOW, KEY, INKS };
    decoder->lib.jpeg_read_scanlines(&decoder->jpeg, &decoder->row, 1);
    for (int x = 0; x < image->width; x++) {
        const uint8_t *inks = decoder->row + (size_t)x * INKS;
        const struct rgba pixel = {
            .red = (uint8_t)(inks[CYAN] * inks[KEY] / WHITE),
            .green = (uint8_t)(inks[MAGENTA] * inks[KEY] / WHITE),
            .blue = (uint8_t)(inks[YELLOW] * inks[KEY] / WHITE),
            .alpha = OPAQUE,
        };
        image_put(image, x, y, pixel);
    }
}

/* Each takes the next row from libjpeg. */
static void read_row(struct decoder *decoder, struct image *image, int y)
{
    if (decoder->row)
        read_cmyk_row(decoder, image, y);
    else
        read_grey_row(decoder, image, y);
}

__attribute__((noinline)) static int decode(struct decoder *decoder, struct image_stream *stream,
                                            struct image *image)
{
    struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
    decoder->lib.jpeg_CreateDecompress(jpeg, JPEG_LIB_VERSION, sizeof *jpeg);
    jpeg->src = &decoder->source;
    jpeg->progress = &decoder->progress;
    decoder->lib.jpeg_save_markers(jpeg, MARKER_EXIF, UINT16_MAX);
    decoder->lib.jpeg_save_markers(jpeg, MARKER_PICTURES, KIB);
    reader_allow(decoder->reader, 8 * MIB, "8 MiB for a JPEG image's headers"); /* which are kept */
    decoder->lib.jpeg_read_header(jpeg, TRUE);
    read_markers(decoder, image);
    if (image_allow(jpeg->image_width, jpeg->image_height, 0, decoder->reader, decoder->error))
        return decoder->error->status;
    choose_scale(decoder, &stream->wishes->fitting, image->orientation);
    const int bytes = MAX_BYTES_PER_PIXEL * (int)(jpeg->scale_denom * jpeg->scale_denom);
    if (check_memory(decoder) || image_create(image, jpeg->output_width, jpeg->output_height, bytes,
                                              decoder->reader, decoder->error))
        return decoder->error->status;
    decoder->row =
        jpeg->out_color_space == JCS_CMYK ? must_allocate((size_t)image->width * 4) : NULL;
    decoder->lib.jpeg_start_decompress(jpeg);
    for (int y = 0; y < image->height; y++)
        read_row(decoder, image, y);
    decoder->lib.jpeg_finish_decompress(jpeg);
    reader_give_back(decoder->reader, decoder->source.bytes_in_buffer);
    return 0;
}

/* Apart from jpeg_read(), whose locals a longjmp would otherwise leave undefined. */
static int try_decode(struct decoder *decoder, struct image_stream *stream, struct image *image)
{
    if (setjmp(decoder->failed))
        return decoder->error->status;
    return decode(decoder, stream, image);
}

/* An editor may strip the appended pictures and leave their index. So a JPEG counts as one of them
 * only if it has the size that was announced, but for a little padding. */
static bool was_announced(const struct appendices *appendices, uint64_t size)
{
    enum { PADDING = 8 };
    for (int i = 0; i < appendices->count; i++)
        if (appendices->sizes[i] >= size && appendices->sizes[i] < size + PADDING)
            return true;
    return false;
}

int jpeg_read(struct image_stream *stream, struct image *image, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct decoder decoder = {
        .progress.progress_monitor = on_progress, .reader = stream->reader, .error = error};
    if (library_load(LIBJPEG, names, &decoder.lib, error))
        return error->status;
    decoder.jpeg.err = decoder.lib.jpeg_std_error(&decoder.errors);
    decoder.errors.error_exit = on_error;
    decoder.errors.emit_message = on_message;
    decoder.source = (struct jpeg_source_mgr){
        .init_source = do_nothing,
        .fill_input_buffer = fill,
        .skip_input_data = skip,
        .resync_to_restart = decoder.lib.jpeg_resync_to_restart,
        .term_source = do_nothing,
    };
    const uint64_t start = reader_offset(stream->reader);
    const int status = try_decode(&decoder, stream, image);
    decoder.lib.jpeg_destroy_decompress(&decoder.jpeg);
    free(decoder.row);
    image->is_appendix = was_announced(&stream->appendices, reader_offset(stream->reader) - start);
    if (!image->is_appendix)
        stream->appendices = decoder.appendices;
    return status;
}
