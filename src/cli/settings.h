/* Merges the settings: a flag beats the environment, which beats the configuration files. */
#pragma once

#include "cli/call.h"
#include "panel/panel.h"

struct settings {
    struct panel_settings panel;
    const char *unifont;
    bool negative;         /* the glass: its dots are light */
    int ambiguous;         /* enum ambiguous */
    const char *config;    /* the file to change them in */
    struct buffer strings; /* copies of what the files said, as pointers to free */
};

/* The settings are to be freed whatever the result. */
int settings_load(struct settings *settings, const struct call *call, struct error *error);
void settings_free(struct settings *settings);

/* Gives the name of a setting's variable, and returns its value or NULL. */
enum { VARIABLE_SIZE = 32 };
const char *settings_variable(enum global id, char name[VARIABLE_SIZE]);
