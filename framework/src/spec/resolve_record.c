/* Maps with known keys: records, and the blocks that name a plugin. */
#include "base/text.h"
#include "registry/registry.h"
#include "spec/resolve.h"
#include "spec/yaml_reader.h"

#include <string.h>

enum { MOST_KEYS = 128 };

/* A block's keys come from two tables, the framework's and the plugin's. */
typedef struct key_set {
    size_t count;
    const ow_parameter *rows[MOST_KEYS];
    const char *names[MOST_KEYS];
} key_set;

static void add_table(key_set *keys, const ow_parameter *table) {
    for (; table && table->form && keys->count < MOST_KEYS; table++) {
        keys->rows[keys->count] = table;
        keys->names[keys->count++] = table->name;
    }
}

static const char *slip_in_key(const char *key) {
    if (strchr(key, ':')) return " (a colon needs a space after it)";
    if (!key[strspn(key, "0123456789")]) return " (is this a number with a decimal comma?)";
    return "";
}

/* A plugin's parameter that was written beside its block, or swept or set without its path. */
static void hint_at_block(const resolver *with, const key_set *keys, const ow_value *written,
                          const char *stray) {
    for (size_t i = 0; i < keys->count; i++) {
        const ow_value *block = ow_get(written, keys->names[i]);
        if (keys->rows[i]->form != OW_BLOCK || !block) continue;
        const char *type = block->type == OW_TEXT ? block->text : ow_get_text(block, "type");
        const ow_plugin *plugin = type ? registry_lookup(with->registry, type) : NULL;
        for (const ow_parameter *row = plugin ? plugin->parameters : NULL; row && row->form; row++)
            if (strcmp(row->name, stray) == 0)
                ow_append(with->error->message, OW_ERROR_MESSAGE_SIZE,
                          " (it belongs in the block of '%s', and its path is %s.%s)", type,
                          keys->names[i], stray);
    }
}

static ow_status refuse_unknown_keys(const resolver *with, const key_set *keys, const char *name,
                                     const ow_value *written) {
    for (size_t i = 0; i < ow_count(written); i++) {
        const ow_value *item = written->items[i];
        size_t known = 0;
        while (known < keys->count && strcmp(keys->names[known], item->key) != 0)
            known++;
        if (known < keys->count) continue;
        error_set(with->error, OW_BAD_INPUT, item->key_where, "unknown key '%.80s'%s in %s",
                  item->key, slip_in_key(item->key), name);
        hint_at_block(with, keys, written, item->key);
        text_append_options(with->error->message, OW_ERROR_MESSAGE_SIZE, item->key, keys->names,
                            keys->count);
        return OW_BAD_INPUT;
    }
    return OW_OK;
}

/* A default stands at the place of its block, which is where the user would have to change it. */
static void move_to(ow_value *value, place where) {
    value->where = value->key_where = where;
    for (size_t i = 0; i < ow_count(value); i++)
        move_to(value->items[i], where);
}

static ow_status resolve_key(const resolver *with, const ow_parameter *row, const char *name,
                             const ow_value *written, ow_value *record) {
    const ow_value *given = ow_get(written, row->name);
    if (!given && row->required) {
        char allowed[512];
        return REFUSE(with->error, written->where, "%s needs the key '%s': %s%s%s", name, row->name,
                      ow_parameter_allows(row, allowed, sizeof allowed),
                      row->help ? ". Its meaning: " : "", row->help ? row->help : "");
    }
    if (!given && row->fallback) {
        ow_value *fallback = NULL;
        OW_TRY(yaml_read(with->memory, "a plugin's default", row->fallback, strlen(row->fallback),
                         &fallback, with->error));
        move_to(fallback, written->where);
        given = fallback;
    }
    if (!given) return OW_OK;
    ow_value *item = NULL;
    OW_TRY(resolve(with, row, row->name, given, &item));
    return value_attach(record, row->name, item) ? OW_OK : OUT_OF_MEMORY(with->error);
}

static ow_status resolve_keys(const resolver *with, const key_set *keys, const char *name,
                              const ow_value *written, ow_value **resolved) {
    OW_TRY(refuse_unknown_keys(with, keys, name, written));
    *resolved = value_new(with->memory, OW_MAP);
    if (!*resolved) return OUT_OF_MEMORY(with->error);
    for (size_t i = 0; i < keys->count; i++)
        OW_TRY(resolve_key(with, keys->rows[i], name, written, *resolved));
    return OW_OK;
}

ow_status resolve_record(const resolver *with, const ow_parameter *table, const char *name,
                         const ow_value *written, ow_value **resolved) {
    key_set keys = {0};
    add_table(&keys, table);
    return resolve_keys(with, &keys, name, written, resolved);
}

static ow_status refuse_untyped(const resolver *with, ow_kind kind, const ow_value *block) {
    for (size_t i = 0; i < block->count; i++) {
        const ow_value *item = block->items[i];
        const char *const type[] = {"type"};
        const ow_plugin *named = registry_lookup(with->registry, item->key);
        if (named && named->kind == kind)
            return REFUSE(with->error, item->key_where,
                          "a plugin's name is no key; write {type: %s, ...}", item->key);
        if (strcmp(item->key, "type") != 0 && ow_nearest_name(item->key, type, 1))
            return REFUSE(with->error, item->key_where, "unknown key '%s'; did you mean 'type'?",
                          item->key);
    }
    return REFUSE(with->error, block->where,
                  "this %s needs the key 'type' with a plugin's name, as in {type: NAME, ...}",
                  ow_kind_name(kind));
}

ow_status resolve_block(const resolver *with, ow_kind kind, const ow_value *written,
                        ow_value **resolved) {
    if (written->type == OW_TEXT) {
        ow_value *spelt_out = value_new(with->memory, OW_MAP);
        if (!ow_put_copy(spelt_out, "type", written)) return OUT_OF_MEMORY(with->error);
        spelt_out->where = written->where;
        written = spelt_out;
    }
    const ow_value *type = ow_get(written, "type");
    if (!ow_text(type)) return refuse_untyped(with, kind, written);
    const ow_plugin *plugin = NULL;
    OW_TRY(registry_require(with->registry, kind, type->text, type->where, &plugin, with->error));

    key_set keys = {0};
    add_table(&keys, ow_common_parameters(kind));
    add_table(&keys, plugin->parameters);
    char name[128] = "";
    ow_append(name, sizeof name, "the %s '%s'", ow_kind_name(kind), plugin->name);
    OW_TRY(resolve_keys(with, &keys, name, written, resolved));
    if ((kind == OW_ESTIMATOR || kind == OW_ANALYSIS) && !ow_get(*resolved, "label"))
        ow_put_copy(*resolved, "label", type);
    return OW_OK;
}
