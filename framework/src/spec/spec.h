/* A spec as written, and the cases that it stands for. */
#ifndef OHMWALK_SPEC_H
#define OHMWALK_SPEC_H

#include "spec/resolve.h"

typedef struct spec {
    const ow_registry *registry;
    const char *path;
    ow_value *written;  /* less the sweep, with the settings applied */
    ow_value *sweep;    /* a map of lists, perhaps empty */
    ow_value *settings; /* those that reach inside a swept block, and so come after the sweep */
    ow_value *inputs;   /* the files that any case reads, as keys; validation fills it */
    size_t case_count;
    bool is_changed; /* by settings */
} spec;

/* Everything goes into `memory`. Only the sweep is checked here; the rest is, case by case. */
ow_status spec_read(pool *memory, const char *yaml, size_t length, const char *const *settings,
                    spec *read, ow_error *error);

/* Splits one "PATH=VALUE". Messages give its place as `option` followed by the setting. */
ow_status spec_read_setting(pool *memory, const char *option, const char *setting,
                            const char **path, ow_value **value, ow_error *error);

/* Applies one "PATH=VALUE". */
ow_status spec_apply_setting(spec *changed, const char *setting, ow_error *error);

/* The case as a spec of its own, validated, with every default filled in. The first swept path
 * varies slowest. */
ow_status spec_resolve(const spec *whole, size_t index, pool *memory, ow_value **resolved,
                       ow_error *error);

/* The same, with only the estimators that apply to the case. */
ow_status spec_case(const spec *whole, size_t index, pool *memory, ow_value **resolved,
                    ow_error *error);

/* Fills a map with the swept paths and their values in this case. */
void spec_case_parameters(const spec *whole, size_t index, ow_value *parameters);

/* Appends "network.level = 3", and so on for all that is swept. */
void spec_append_case(const spec *whole, size_t index, char *text, size_t size);

/* Adds " (in the case network.level = 3)" to a message, unless nothing is swept. */
void spec_name_case(const spec *whole, size_t index, ow_error *error);

#endif
