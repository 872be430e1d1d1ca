/* The keys of a spec that are the framework's own. */
#include "spec/limits.h"

#include <ohmwalk/registry.h>

#define BLOCKS_OF(of_kind)                                                                         \
    .form = OW_LIST_OF, .parts = OW_PARTS({.form = OW_BLOCK, .kind = (of_kind)})

/* clang-format off */
#define TYPE_KEY {.name = "type", .form = OW_NAME, .required = true, .help = "the plugin's name"}
#define LABEL_KEY {.name = "label", .form = OW_NAME, .help = "its key in the results; the type by default"}
/* clang-format on */

static const ow_parameter SPEC[] = {
    {.name = "name", .form = OW_NAME, .help = "a title for the results"},
    {.name = "seed",
     .form = OW_WHOLE,
     .fallback = "1",
     .range = OW_AT_LEAST(0),
     .help = "fixes every random draw"},
    {.name = "network",
     .form = OW_BLOCK,
     .kind = OW_NETWORK,
     .required = true,
     .help = "the generator"},
    {.name = "modifiers",
     BLOCKS_OF(OW_MODIFIER),
     .fallback = "[]",
     .help = "changes to the network, applied in order"},
    {.name = "boundary",
     .form = OW_BLOCK,
     .kind = OW_BOUNDARY,
     .help = "what lies beyond the cell; periodic by default"},
    {.name = "estimators", BLOCKS_OF(OW_ESTIMATOR), .help = "what to work out for every case"},
    {.name = "samples",
     .form = OW_WHOLE,
     .fallback = "1",
     .range = OW_BETWEEN(1, MOST_RUNS),
     .help = "independent draws of the disorder for each case"},
    {.name = "analyses",
     BLOCKS_OF(OW_ANALYSIS),
     .fallback = "[]",
     .help = "what to work out from all cases together"},
    {.name = "sweep",
     .form = OW_MAP_OF,
     .parts = OW_PARTS(
         {.form = OW_LIST_OF, .range = OW_AT_LEAST(1), .parts = OW_PARTS({.form = OW_ANYTHING})}),
     .help = "paths such as network.level, each with its values; the cases are their product"},
    {0},
};

static const ow_parameter ESTIMATOR[] = {
    TYPE_KEY,
    LABEL_KEY,
    {.name = "boundary",
     .form = OW_BLOCK,
     .kind = OW_BOUNDARY,
     .help = "replaces the spec's boundary for this estimator"},
    {.name = "modifiers",
     BLOCKS_OF(OW_MODIFIER),
     .help = "applied after the spec's modifiers, for this estimator alone"},
    {0},
};

static const ow_parameter ANALYSIS[] = {TYPE_KEY, LABEL_KEY, {0}};
static const ow_parameter OTHER[] = {TYPE_KEY, {0}};

const ow_parameter *ow_spec_parameters(void) { return SPEC; }

const ow_parameter *ow_common_parameters(ow_kind kind) {
    if (kind == OW_ESTIMATOR) return ESTIMATOR;
    return kind == OW_ANALYSIS ? ANALYSIS : OTHER;
}
