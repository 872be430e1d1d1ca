/* The parts of the schema that follow from sweeps: the paths, and the keys that they supply. */
#include "schema.h"
#include "tables.h"
#include <string.h>

enum { PATH_SIZE = 256 };

static bool can_be_swept(const ow_parameter *key) {
    static const char *const common[] = {"name",       "description", "analyses",
                                         "references", "pictures",    "sweep"};
    for (size_t i = 0; i < sizeof common / sizeof *common; i++)
        if (strcmp(key->name, common[i]) == 0) return false;
    return true;
}

/* The block that a key holds, alone or in a list; or NULL. */
static const ow_parameter *block_in(const ow_parameter *key) {
    const ow_parameter *item = key->form == OW_LIST_OF ? key->parts : key;
    return item->form == OW_BLOCK ? item : NULL;
}

/* Plugins may share a key, so a path allows what any of them does. */
static void allow(json_t *paths, const char *path, const ow_parameter *parameter) {
    if (!json_object_get(paths, path))
        json_object_set_new(paths, path,
                            json_pack("{ss ss* si s{s[]}}", "type", "array", "description",
                                      parameter->help, "minItems", 1, "items", "anyOf"));
    json_t *known =
        json_object_get(json_object_get(json_object_get(paths, path), "items"), "anyOf");
    json_t *schema = schema_of_parameter(parameter);
    size_t at = 0;
    while (at < json_array_size(known) && !json_equal(json_array_get(known, at), schema))
        at++;
    if (at == json_array_size(known)) json_array_append(known, schema);
    json_decref(schema);
}

typedef struct sweep_paths {
    json_t *plain; /* which editors can complete */
    json_t *patterns;
} sweep_paths;

static void allow_table(sweep_paths paths, const ow_parameter *key, const ow_parameter *table) {
    const bool is_list = key->form == OW_LIST_OF;
    for (const ow_parameter *row = table; row && row->form; row++) {
        char path[PATH_SIZE];
        snprintf(path, sizeof path, is_list ? "^%s\\.[^.]+\\.%s$" : "%s.%s", key->name, row->name);
        allow(is_list ? paths.patterns : paths.plain, path, row);
        if (row->form < OW_LIST_OF) continue;
        snprintf(path, sizeof path, "^%s\\.%s%s\\.", key->name, is_list ? "[^.]+\\." : "",
                 row->name);
        allow(paths.patterns, path, &(ow_parameter){.form = OW_ANYTHING});
    }
}

json_t *schema_of_sweep(const ow_registry *registry, const ow_parameter *sweep) {
    const sweep_paths paths = {json_object(), json_object()};
    for (const ow_parameter *key = ow_spec_parameters(); key->form; key++) {
        if (!can_be_swept(key)) continue;
        allow(paths.plain, key->name, key);
        const ow_parameter *block = block_in(key);
        if (!block) continue;
        char item[PATH_SIZE];
        snprintf(item, sizeof item, "^%s\\.[^.]+$", key->name);
        if (block != key) allow(paths.patterns, item, block);
        allow_table(paths, key, ow_common_parameters(block->kind));
        for (size_t i = 0; plugin_of_kind(registry, block->kind, i); i++)
            allow_table(paths, key, plugin_of_kind(registry, block->kind, i)->parameters);
    }
    return json_pack("{s[ss] ss so so sb}", "type", "object", "null", "description", sweep->help,
                     "properties", paths.plain, "patternProperties", paths.patterns,
                     "additionalProperties", false);
}

/* Takes `rule` over, and applies it to specs that sweep no path like `pattern`. */
static json_t *unless_swept(const char *pattern, json_t *rule) {
    return json_pack("{s{s{s{s{s{ss}}}}} so}", "if", "properties", "sweep", "propertyNames", "not",
                     "pattern", pattern, "then", rule);
}

/* A key that blocks of one kind must have: those of one plugin, or with NULL all. */
typedef struct demand {
    ow_kind kind;
    const char *plugin;
    const char *key;
} demand;

static json_t *demand_of_block(demand wanted) {
    if (!wanted.plugin) return json_pack("{s[s]}", "required", wanted.key);
    return json_pack("{s{s[{ss} {ss s[s] s{s{ss}}}]} s{ss s[s]}}", "if", "anyOf", "const",
                     wanted.plugin, "type", "object", "required", "type", "properties", "type",
                     "const", wanted.plugin, "then", "type", "object", "required", wanted.key);
}

/* The demand on what `key` holds, down to an estimator's own blocks; NULL if it has no bearing. */
static json_t *demand_within(const ow_parameter *key, demand wanted) {
    const ow_parameter *block = block_in(key);
    if (!block) return NULL;
    json_t *rule = block->kind == wanted.kind ? demand_of_block(wanted) : NULL;
    for (const ow_parameter *row = ow_common_parameters(block->kind); !rule && row->form; row++) {
        json_t *inner = demand_within(row, wanted);
        if (inner) rule = json_pack("{s{so}}", "properties", row->name, inner);
    }
    return rule && block != key ? json_pack("{so}", "items", rule) : rule;
}

/* Where the whole key is swept, its swept values are held to the demand in its place. */
static void add_demand(json_t *rules, demand wanted) {
    for (const ow_parameter *key = ow_spec_parameters(); key->form; key++) {
        json_t *rule = demand_within(key, wanted);
        if (!rule) continue;
        char whole[PATH_SIZE], supplied[PATH_SIZE];
        snprintf(whole, sizeof whole, "^%s$", key->name);
        snprintf(supplied, sizeof supplied, "^%s\\.(.*\\.)?(%s|type)(\\.|$)", key->name,
                 wanted.key);
        json_t *written = unless_swept(whole, json_pack("{s{sO}}", "properties", key->name, rule));
        json_t *both = json_pack("{s[o] s{s{s{s{so}}}}}", "allOf", written, "properties", "sweep",
                                 "properties", key->name, "items", rule);
        json_array_append_new(rules, unless_swept(supplied, both));
    }
}

json_t *schema_of_required(const ow_registry *registry) {
    json_t *rules = json_array();
    for (const ow_parameter *key = ow_spec_parameters(); key->form; key++) {
        if (!key->required) continue;
        char supplied[PATH_SIZE];
        snprintf(supplied, sizeof supplied, "^%s(\\.type)?$", key->name);
        json_array_append_new(rules,
                              unless_swept(supplied, json_pack("{s[s]}", "required", key->name)));
    }
    for (ow_kind kind = OW_NETWORK; ow_kind_name(kind); kind++)
        add_demand(rules, (demand){kind, NULL, "type"});
    for (size_t i = 0; i < ow_registry_count(registry); i++) {
        const ow_plugin *plugin = ow_registry_plugin(registry, i);
        for (const ow_parameter *row = plugin->parameters; row && row->form; row++)
            if (row->required) add_demand(rules, (demand){plugin->kind, plugin->name, row->name});
    }
    return rules;
}
