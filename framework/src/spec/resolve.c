#include "spec/resolve.h"

#include "spec/scalar.h"

bool range_holds(ow_range range, double number) {
    if (range.low_bound == OW_INCLUSIVE && number < range.low) return false;
    if (range.low_bound == OW_EXCLUSIVE && number <= range.low) return false;
    if (range.high_bound == OW_INCLUSIVE && number > range.high) return false;
    return range.high_bound != OW_EXCLUSIVE || number < range.high;
}

static const char *likely_intent(const ow_parameter *parameter, const ow_value *written) {
    const ow_form form = parameter->form;
    if (form == OW_LIST_OF && written->type == OW_TEXT) return ". A list stands in [brackets]";
    if (written->type == OW_LIST && (form == OW_WHOLE || form == OW_BLOCK))
        return ". To run several values, list them under 'sweep', as in network.level: [1, 2]";
    return "";
}

void resolve_mismatch(const resolver *with, const ow_parameter *parameter, const char *name,
                      const ow_value *written) {
    char shown[80];
    char found[128] = "";
    char allowed[512];
    ow_show(written, shown, sizeof shown);
    if (written->type == OW_NULL)
        ow_append(found, sizeof found, "nothing");
    else if (written->type == OW_TEXT)
        ow_append(found, sizeof found, "'%s'", shown);
    else
        ow_append(found, sizeof found, "the %s %s", written->type == OW_MAP ? "map" : "list",
                  shown);
    error_set(with->error, OW_BAD_INPUT, written->where, "%s: found %s; allowed: %s%s", name, found,
              ow_parameter_allows(parameter, allowed, sizeof allowed),
              likely_intent(parameter, written));
}

static bool has_shape(const ow_parameter *parameter, const ow_value *written) {
    switch (parameter->form) {
    case OW_LIST_OF: return written->type == OW_LIST;
    case OW_MAP_OF:
    case OW_RECORD: return written->type == OW_MAP;
    case OW_BLOCK: return written->type == OW_MAP || written->type == OW_TEXT;
    case OW_ANYTHING: return true;
    case OW_ONE_OF:
        for (const ow_parameter *part = parameter->parts; part->form; part++)
            if (has_shape(part, written)) return true;
        return false;
    default: return written->type == OW_TEXT;
    }
}

static ow_status resolve_items(const resolver *with, const ow_parameter *parameter,
                               const char *name, const ow_value *written, ow_value **resolved) {
    if (!range_holds(parameter->range, (double)written->count)) {
        resolve_mismatch(with, parameter, name, written);
        return OW_BAD_INPUT;
    }
    *resolved = value_new(with->memory, written->type);
    for (size_t i = 0; *resolved && i < written->count; i++) {
        const char *key = ow_key(written, i);
        char item_name[160] = "";
        if (key)
            ow_append(item_name, sizeof item_name, "%s.%s", name, key);
        else
            ow_append(item_name, sizeof item_name, "%s.%zu", name, i);
        ow_value *item = NULL;
        OW_TRY(resolve(with, parameter->parts, item_name, written->items[i], &item));
        if (!value_attach(*resolved, key, item)) return OUT_OF_MEMORY(with->error);
    }
    return OW_OK;
}

/* When several alternatives have the right shape and all fail, the first one's complaint stands. */
static ow_status resolve_alternatives(const resolver *with, const ow_parameter *parameter,
                                      const char *name, const ow_value *written,
                                      ow_value **resolved) {
    ow_error later;
    resolver attempt = *with;
    for (const ow_parameter *part = parameter->parts; part->form; part++) {
        if (!has_shape(part, written)) continue;
        if (resolve(&attempt, part, name, written, resolved) == OW_OK) return OW_OK;
        attempt.error = &later;
    }
    return with->memory->exhausted ? OW_NO_MEMORY : OW_BAD_INPUT;
}

static ow_status resolve_form(const resolver *with, const ow_parameter *parameter, const char *name,
                              const ow_value *written, ow_value **resolved) {
    switch (parameter->form) {
    case OW_LIST_OF:
    case OW_MAP_OF: return resolve_items(with, parameter, name, written, resolved);
    case OW_RECORD: return resolve_record(with, parameter->parts, name, written, resolved);
    case OW_ONE_OF: return resolve_alternatives(with, parameter, name, written, resolved);
    case OW_BLOCK: return resolve_block(with, parameter->kind, written, resolved);
    case OW_ANYTHING: *resolved = scalars_inferred(with->memory, written); return OW_OK;
    default: return resolve_scalar(with, parameter, name, written, resolved);
    }
}

ow_status resolve(const resolver *with, const ow_parameter *parameter, const char *name,
                  const ow_value *written, ow_value **resolved) {
    *resolved = NULL;
    if (!has_shape(parameter, written)) {
        resolve_mismatch(with, parameter, name, written);
        return OW_BAD_INPUT;
    }
    OW_TRY(resolve_form(with, parameter, name, written, resolved));
    if (!*resolved || with->memory->exhausted) return OUT_OF_MEMORY(with->error);
    (*resolved)->where = written->where;
    (*resolved)->key_where = written->key_where;
    return OW_OK;
}
