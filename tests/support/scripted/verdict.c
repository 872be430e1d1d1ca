/* An analysis that gives the results that its parameter says. */
#include <ohmwalk/plugin.h>

static const ow_parameter parameters[] = {
    {.name = "gives", .form = OW_ANYTHING, .required = true, .help = "the results"}, {0}};

static ow_status analyse(ow_context *context, const ow_value *given, const ow_value *document,
                         ow_value *results) {
    (void)context;
    (void)document;
    const ow_value *gives = ow_get(given, "gives");
    for (size_t index = 0; index < ow_count(gives); index++)
        ow_put_copy(results, ow_key(gives, index), ow_item(gives, index));
    return OW_OK;
}

OW_PLUGIN(.kind = OW_ANALYSIS, .name = "verdict", .summary = "Says what it is told",
          .parameters = parameters, .analyse = analyse);
