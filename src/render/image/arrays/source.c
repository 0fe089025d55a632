#include "render/image/arrays/source.h"

#include "render/image/arrays/builder.h"

void source_parse(struct source *source, const char *text)
{
    *source = (struct source){.text = text, .assembler = true};
    if (art_parse(source) || list_parse(source) || assembler_parse(source))
        return;
    source->assembler = false;
    code_parse(source);
}

void source_free(struct source *source)
{
    struct array *arrays = source->arrays.data;
    for (size_t i = 0; i < source->arrays.size / sizeof *arrays; i++)
        buffer_free(&arrays[i].values);
    buffer_free(&source->arrays);
}
