/* A configuration file, down to its pins. */
#include "cli/settings.h"
#include "fuzz.h"

#include <stdio.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const int fd = fuzz_file(data, size);
    char path[32];
    snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
    struct settings settings;
    struct given_option config = {&globals[SETTING_CONFIG], path};
    settings_load(&settings, &(struct call){.given = {&config, sizeof config, 0}},
                  &(struct error){0});
    settings_free(&settings);
    close(fd);
    return 0;
}
