#include "render/image/stream.h"

#include <stdarg.h>

void image_stream_remark(struct image_stream *stream, const char *format, ...)
{
    char text[sizeof(struct error)];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    buffer_print(&stream->remarks, "%s\n", text);
}
