/* The results as text for a terminal. */
#include "layout.h"
#include <ohmwalk/plugin.h>
#include <tabulate/tabulate.h>

static ow_status write_document(ow_context *context, const ow_value *document, FILE *stream) {
    text_table *first = NULL;
    OW_TRY(tabulate_document(context, document, &first));
    screen out = {stream};
    const char *name = ow_text(ow_find(document, "spec.name"));
    if (name) screen_paragraph(&out, 0, name);
    for (const text_table *table = first; table; table = table->next) {
        if (name || table != first) screen_end_line(&out);
        OW_TRY(write_table(context, &out, table));
    }
    return OW_OK;
}

OW_PLUGIN(.kind = OW_OUTPUT, .name = "table",
          .summary = "The results as tables for a terminal, with values as 0.27421(25)",
          .write = write_document);
