/* A parameter's form and range, in words. */
#include "base/c_locale.h"

#include <ohmwalk/registry.h>

static void describe_range(ow_range range, const char *lead, char *text, size_t size) {
    const bool closed = range.low_bound == OW_INCLUSIVE && range.high_bound == OW_INCLUSIVE;
    if (closed && range.low == range.high) {
        ow_append(text, size, "%s%.15g", lead, range.low);
    } else if (closed) {
        ow_append(text, size, "%s%.15g to %.15g", lead, range.low, range.high);
    } else {
        if (range.low_bound)
            ow_append(text, size, "%s%s %.15g", lead,
                      range.low_bound == OW_INCLUSIVE ? "at least" : "above", range.low);
        if (range.high_bound)
            ow_append(text, size, "%s%s %.15g", range.low_bound ? " and " : lead,
                      range.high_bound == OW_INCLUSIVE ? "at most" : "below", range.high);
    }
}

static void describe(const ow_parameter *parameter, char *text, size_t size);

static void describe_collection(const ow_parameter *parameter, char *text, size_t size) {
    const bool is_list = parameter->form == OW_LIST_OF;
    ow_append(text, size, is_list ? "a list of" : "a map of");
    describe_range(parameter->range, " ", text, size);
    ow_append(text, size, is_list ? " items (each " : " names (each to ");
    describe(parameter->parts, text, size);
    ow_append(text, size, ")");
}

static void describe_parts(const ow_parameter *parameter, char *text, size_t size) {
    const bool is_record = parameter->form == OW_RECORD;
    if (is_record) ow_append(text, size, "a map with the keys ");
    for (const ow_parameter *part = parameter->parts; part->form; part++) {
        if (part > parameter->parts) ow_append(text, size, is_record ? ", " : "; or ");
        if (is_record)
            ow_append(text, size, "%s", part->name);
        else
            describe(part, text, size);
    }
}

static void describe(const ow_parameter *parameter, char *text, size_t size) {
    switch (parameter->form) {
    case OW_FLAG: ow_append(text, size, "true or false"); break;
    case OW_WHOLE:
    case OW_NUMBER:
        ow_append(text, size, parameter->form == OW_WHOLE ? "a whole number" : "a number");
        describe_range(parameter->range, ", ", text, size);
        break;
    case OW_NAME: ow_append(text, size, "text"); break;
    case OW_CHOICE:
        for (size_t i = 0; parameter->choices[i]; i++)
            ow_append(text, size, "%s%s", i ? ", " : "one of ", parameter->choices[i]);
        break;
    case OW_PATH: ow_append(text, size, "a path, relative to the spec"); break;
    case OW_LIST_OF:
    case OW_MAP_OF: describe_collection(parameter, text, size); break;
    case OW_RECORD:
    case OW_ONE_OF: describe_parts(parameter, text, size); break;
    case OW_ANYTHING: ow_append(text, size, "any value"); break;
    case OW_BLOCK:
        ow_append(text, size, "the name of any %s, or a map of its type and parameters",
                  ow_kind_name(parameter->kind));
        break;
    }
}

const char *ow_parameter_allows(const ow_parameter *parameter, char *text, size_t size) {
    if (size == 0) return "";
    text[0] = '\0';
    const locale_t previous = c_locale_enter();
    describe(parameter, text, size);
    c_locale_leave(previous);
    return text;
}
