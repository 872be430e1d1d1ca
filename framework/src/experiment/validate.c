/* Everything that can be refused before any work starts, for every case. */
#include "experiment/experiment.h"
#include "network/network.h"
#include "spec/conditions.h"
#include "spec/limits.h"
#include "spec/scalar.h"

#include <math.h>

/* Above this a network is better served by all threads than by one of its own. */
static const double SMALL_NETWORK_BYTES = 64e6;

static ow_status check_block(const ow_experiment *experiment, const ow_value *block,
                             ow_error *error);

static ow_status check_blocks(const ow_experiment *experiment, const ow_value *blocks,
                              ow_error *error) {
    for (size_t i = 0; i < ow_count(blocks); i++)
        OW_TRY(check_block(experiment, ow_item(blocks, i), error));
    return OW_OK;
}

static ow_status check_block(const ow_experiment *experiment, const ow_value *block,
                             ow_error *error) {
    if (!block) return OW_OK;
    const ow_plugin *plugin = plugin_of(experiment, block);
    if (plugin->kind == OW_ESTIMATOR) {
        OW_TRY(check_blocks(experiment, ow_get(block, "modifiers"), error));
        OW_TRY(check_block(experiment, ow_get(block, "boundary"), error));
    }
    if (!plugin->check) return OW_OK;
    ow_context context = context_open(NULL, block, error);
    context.inputs = experiment->source.inputs;
    return context_close(&context, plugin->check(&context, block));
}

static ow_status check_size(const ow_experiment *experiment, const ow_value *block,
                            double memory_limit, case_outline *outline, ow_error *error) {
    const ow_plugin *plugin = plugin_of(experiment, block);
    if (!plugin->measure) return OW_OK;
    ow_size size = {0};
    ow_context context = context_open(NULL, block, error);
    OW_TRY(context_close(&context, plugin->measure(&context, block, &size)));

    const double bytes = ow_size_bytes(size);
    outline->bonds = size.bonds;
    outline->is_small = bytes <= SMALL_NETWORK_BYTES;
    if (!isfinite(bytes))
        return REFUSE(error, block->where,
                      "the network is too big for any memory: it has more than 1e308 nodes");
    if (bytes > memory_limit)
        return REFUSE(error, block->where,
                      "the network is too big: %.4g nodes and %.4g bonds need about %.3g GiB of "
                      "memory, and there are %.3g GiB",
                      size.nodes, size.bonds, bytes / 0x1p30, memory_limit / 0x1p30);
    if (fmax(size.nodes, size.bonds) > (double)MOST_NODES_OR_BONDS)
        return REFUSE(error, block->where,
                      "the network is too big: %.4g nodes and %.4g bonds; allowed: %zu of each",
                      size.nodes, size.bonds, MOST_NODES_OR_BONDS);
    return OW_OK;
}

/* Removes from `common` what `other` does not share. False when nothing can stand for both. */
static bool keep_common(ow_value *common, const ow_value *other) {
    if (!other || !value_is_container(common) || common->type != other->type)
        return other && ow_equal(common, other);
    if (common->type == OW_LIST && common->count != other->count) return false;
    for (size_t i = common->count; i-- > 0;) {
        const char *key = ow_key(common, i);
        if (keep_common(common->items[i], key ? ow_get(other, key) : ow_item(other, i))) continue;
        if (!key) return false;
        value_remove(common, key);
    }
    return true;
}

static void note_inputs(const ow_value *value, ow_value *inputs) {
    if (value && value->is_path && !ow_get(inputs, value->text)) ow_put_null(inputs, value->text);
    for (size_t i = 0; i < ow_count(value); i++)
        note_inputs(ow_item(value, i), inputs);
}

static ow_status resolve_case(ow_experiment *experiment, size_t index, pool *memory,
                              ow_value **resolved, ow_error *error) {
    OW_TRY(spec_resolve(&experiment->source, index, memory, resolved, error));
    if (index == 0) experiment->common = value_copy(&experiment->memory, *resolved);
    if (!experiment->common) return OUT_OF_MEMORY(error);
    keep_common(experiment->common, *resolved);
    note_inputs(*resolved, experiment->source.inputs);
    conditions_tally(*resolved, experiment->conditions);
    return conditions_select(*resolved, error);
}

static ow_status check_case(ow_experiment *experiment, size_t index, double memory_limit,
                            pool *memory, ow_error *error) {
    ow_value *resolved = NULL;
    OW_TRY(resolve_case(experiment, index, memory, &resolved, error));
    OW_TRY(check_block(experiment, ow_get(resolved, "network"), error));
    OW_TRY(check_blocks(experiment, ow_get(resolved, "modifiers"), error));
    OW_TRY(check_block(experiment, ow_get(resolved, "boundary"), error));
    OW_TRY(check_blocks(experiment, ow_get(resolved, "estimators"), error));
    if (index == 0) OW_TRY(check_blocks(experiment, ow_get(resolved, "analyses"), error));

    case_outline *outline = &experiment->outlines[index];
    outline->samples = (size_t)ow_get_integer(resolved, "samples");
    experiment->has_estimators = ow_get(resolved, "estimators") != NULL;
    return check_size(experiment, ow_get(resolved, "network"), memory_limit, outline, error);
}

ow_status experiment_validate(ow_experiment *experiment, ow_error *error) {
    const spec *source = &experiment->source;
    experiment->outlines =
        pool_allocate(&experiment->memory, source->case_count, sizeof(case_outline));
    if (!experiment->outlines) return OUT_OF_MEMORY(error);

    experiment->conditions = value_new(&experiment->memory, OW_MAP);

    const double memory_limit = ow_memory_limit();
    for (size_t index = 0; index < source->case_count; index++) {
        pool memory = {0};
        const ow_status status = check_case(experiment, index, memory_limit, &memory, error);
        pool_clear(&memory);
        /* A fault in the first case is most often a fault of all. */
        if (status != OW_OK && index > 0) spec_name_case(source, index, error);
        OW_TRY(status);
        experiment->outlines[index].first_ticket = experiment->ticket_count;
        experiment->ticket_count += experiment->outlines[index].samples;
        if (experiment->ticket_count > MOST_RUNS)
            return REFUSE(error, source->written->where,
                          "the cases times their samples are more than the limit of %d", MOST_RUNS);
    }
    /* Settings that narrow a sweep rightly leave some conditions unmet. */
    if (!source->is_changed) OW_TRY(conditions_refuse_unmet(experiment->conditions, error));
    if (source->sweep->count)
        value_attach(experiment->common, "sweep",
                     scalars_inferred(&experiment->memory, source->sweep));
    return experiment->memory.exhausted ? OUT_OF_MEMORY(error) : OW_OK;
}
