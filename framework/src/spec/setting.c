/* --set PATH=VALUE. What the command line says wins over the spec, and so over its sweep too. */
#include "spec/assign.h"
#include "spec/spec.h"
#include "spec/yaml_reader.h"

#include <string.h>

static void forget_lines(ow_value *value) {
    value->where = value->key_where = in_file(value->where.file);
    for (size_t i = 0; i < ow_count(value); i++)
        forget_lines(value->items[i]);
}

ow_status spec_read_setting(pool *memory, const char *option, const char *setting,
                            const char **path, ow_value **value, ow_error *error) {
    char label[128] = "";
    ow_append(label, sizeof label, "%s%s", option, setting);
    const char *source = pool_text(memory, label, strlen(label));
    const char *equals = strchr(setting, '=');
    if (!equals) return REFUSE(error, in_file(label), "expected PATH=VALUE, as in network.level=3");
    *path = pool_text(memory, setting, (size_t)(equals - setting));
    if (!source || !*path) return OUT_OF_MEMORY(error);

    const ow_status status =
        yaml_read(memory, source, equals + 1, strlen(equals + 1), value, error);
    if (status == OW_OK)
        forget_lines(*value);
    else
        error->line = error->column = 0;
    return status;
}

/* Stops sweeping what `path` fixes. Returns whether a swept block still covers it. */
static bool override_sweep(ow_value *sweep, const char *path) {
    bool covered = false;
    for (size_t i = sweep->count; i-- > 0;) {
        const char *swept = ow_key(sweep, i);
        if (strcmp(swept, path) == 0)
            value_remove(sweep, swept);
        else
            covered |= path_within(path, swept);
    }
    return covered;
}

ow_status spec_apply_setting(spec *changed, const char *setting, ow_error *error) {
    const char *path = NULL;
    ow_value *value = NULL;
    OW_TRY(spec_read_setting(changed->written->memory, "--set ", setting, &path, &value, error));

    if (strcmp(path, "sweep") == 0) {
        if (value->type == OW_NULL) value->type = OW_MAP;
        changed->sweep = value;
        return OW_OK;
    }
    if (path_within(path, "sweep"))
        return value_attach(changed->sweep, path + strlen("sweep."), value) ? OW_OK
                                                                            : OUT_OF_MEMORY(error);
    if (override_sweep(changed->sweep, path))
        return value_attach(changed->settings, path, value) ? OW_OK : OUT_OF_MEMORY(error);
    return assign_path(changed->written, path, value->where, value, error);
}
