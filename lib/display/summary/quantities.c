/* Chooses the main quantities of the cases, and their order. */
#include "quantities.h"
#include <display/tables/cells.h>
#include <display/tables/number.h>
#include <math.h>
#include <ohmwalk/results.h>
#include <string.h>
#include <transport/conductivity/conductivity.h>

/* Columns are made in rounds, so that those of an earlier round stand further left. */
typedef enum round_id {
    ROUND_LEADING, /* each estimator's first quantity */
    ROUND_MEDIUM,  /* what is asked of an image */
    ROUND_FACTS,
    ROUND_OTHERS,
    ROUND_AXES, /* the diagonal of a tensor that depends on direction */
    ROUND_COUNT
} round_id;

typedef struct choosing {
    ow_context *context;
    round_id round;
    bool is_directed; /* some case's conductivity depends on direction */
    bool has_loose_pores;
} choosing;

bool has_quantity(const ow_value *estimate) {
    for (size_t index = 0; index < ow_count(estimate); index++)
        if (ow_is_quantity(ow_item(estimate, index))) return true;
    return false;
}

/* NULL unless the estimate has measured it along every axis. */
static const ow_value *whole_tensor(const ow_value *estimate) {
    const ow_value *tensor = ow_get(estimate, "tensor");
    return ow_is_tensor(tensor) && !conductivity_has_one_axis(estimate) ? tensor : NULL;
}

static bool depends_on_direction(const ow_value *tensor) {
    const ow_quantity first = ow_tensor_entry(tensor, 0, 0);
    for (size_t axis = 1; axis < ow_count(ow_get(tensor, "value")); axis++) {
        const ow_quantity other = ow_tensor_entry(tensor, axis, axis);
        if (fabs(other.value - first.value) >
            5 * hypot(other.error, first.error) + 1e-6 * fabs(first.value))
            return true;
    }
    return false;
}

static bool any_depends_on_direction(const ow_value *cases) {
    for (size_t row = 0; row < ow_count(cases); row++) {
        const ow_value *estimates = ow_get(ow_item(cases, row), "estimates");
        for (size_t index = 0; index < ow_count(estimates); index++) {
            const ow_value *tensor = whole_tensor(ow_item(estimates, index));
            if (tensor && depends_on_direction(tensor)) return true;
        }
    }
    return false;
}

static bool is_fraction(const char *name) {
    return strcmp(name, "exact") == 0 || strcmp(name, "factor_fraction") == 0;
}

/* An estimator that gives no value with an error answers with its plain results. */
static bool is_answer(field item, const ow_value *estimate) {
    if (item.shape == FIELD_QUANTITY) return true;
    if (item.shape != FIELD_PLAIN) return false;
    if (has_quantity(estimate)) return is_fraction(item.name);
    return strcmp(item.name, "converged") != 0 && strcmp(item.name, "seconds") != 0 &&
           strcmp(item.name, "reason") != 0;
}

static ow_status add_diagonal(ow_context *context, cell_place place, const ow_value *tensor) {
    static const char *const NAMES[OW_AXES] = {"tensor.xx", "tensor.yy", "tensor.zz"};
    for (size_t axis = 0; axis < ow_count(ow_get(tensor, "value")) && axis < OW_AXES; axis++) {
        char number[NUMBER_SIZE];
        OW_TRY(put_number(context, place, NAMES[axis],
                          format_tensor_entry(tensor, axis, axis, number)));
    }
    return OW_OK;
}

static ow_status add_estimate(const choosing *work, cell_place place, const ow_value *estimate) {
    /* Of an image, the tortuosities say what D_w and the tensor would. */
    const bool of_image = ow_get(estimate, "tortuosity") != NULL;
    if (work->round == ROUND_AXES)
        return work->is_directed && !of_image
                   ? add_diagonal(work->context, place, whole_tensor(estimate))
                   : OW_OK;
    field_list fields;
    OW_TRY(fields_of(work->context, estimate, &fields));
    for (size_t index = 0, answers = 0; index < fields.count; index++) {
        const field item = fields.items[index];
        if (!is_answer(item, estimate) || (of_image && strcmp(item.name, "D_w") == 0)) continue;
        const round_id round = answers++ == 0                         ? ROUND_LEADING
                               : strcmp(item.name, "tortuosity") == 0 ? ROUND_MEDIUM
                                                                      : ROUND_OTHERS;
        if (round == work->round) OW_TRY(put_field(work->context, place, item));
    }
    if (fields.items) ow_release(work->context, fields.items);
    return OW_OK;
}

static ow_status add_fact(ow_context *context, cell_place place, const ow_value *facts,
                          const char *name) {
    const ow_value *value = ow_get(facts, name);
    if (!value) return OW_OK;
    return put_field(context, place,
                     (field){name, value, ow_is_quantity(value) ? FIELD_QUANTITY : FIELD_PLAIN});
}

/* An image's porosity; and where no estimator answers, what is known of the network. */
static ow_status add_facts(const choosing *work, cell_place place, const ow_value *entry) {
    const ow_value *facts = ow_get(entry, "network");
    OW_TRY(add_fact(work->context, place, facts, "porosity"));
    if (work->has_loose_pores) OW_TRY(add_fact(work->context, place, facts, "connected_porosity"));
    if (ow_count(ow_get(entry, "estimates")) > 0) return OW_OK;
    if (ow_get(facts, "wrapping_fraction"))
        return add_fact(work->context, place, facts, "wrapping_fraction");
    OW_TRY(add_fact(work->context, place, facts, "nodes"));
    return add_fact(work->context, place, facts, "bonds");
}

static ow_status add_case(const choosing *work, cell_place place, const ow_value *entry) {
    if (work->round == ROUND_FACTS) return add_facts(work, place, entry);
    const ow_value *estimates = ow_get(entry, "estimates");
    for (size_t index = 0; index < ow_count(estimates); index++) {
        place.source = ow_key(estimates, index);
        place.doubtful = is_false(ow_get(ow_item(estimates, index), "converged"));
        OW_TRY(add_estimate(work, place, ow_item(estimates, index)));
    }
    return OW_OK;
}

ow_status add_quantities(ow_context *context, const ow_value *document, text_table *table) {
    const ow_value *cases = ow_get(document, "cases");
    choosing work = {context, .is_directed = any_depends_on_direction(cases)};
    for (size_t row = 0; row < ow_count(cases); row++) {
        const ow_value *facts = ow_get(ow_item(cases, row), "network");
        work.has_loose_pores |=
            ow_get_real(facts, "connected_porosity") < (1 - 1e-9) * ow_get_real(facts, "porosity");
    }
    for (; work.round < ROUND_COUNT; work.round++)
        for (size_t row = 0; row < ow_count(cases); row++)
            OW_TRY(add_case(&work, (cell_place){table, row}, ow_item(cases, row)));
    return OW_OK;
}
