/* The results as one self-contained web page, which reads like a short paper. */
#include "page.h"
#include "sweep_plots.h"
#include <display/tables/tabulate.h>
#include <formats/text/text.h>

static ow_status write_footer(const page *out) {
    const ow_value *machine = ow_get(out->document, "machine");
    const char *line =
        scratch_text(out->context, "ohmwalk %s", ow_get_text(out->document, "version"));
    for (size_t index = 0; line && index < ow_count(machine); index++) {
        const char *fact = text_in_full(out->context, ow_item(machine, index));
        line = fact ? scratch_text(out->context, "%s · %s: %s", line, ow_key(machine, index), fact)
                    : NULL;
    }
    if (!line) return OW_NO_MEMORY;
    html_element(out->stream, "footer", line);
    fputs("\n</body></html>\n", out->stream);
    return OW_OK;
}

/* That of the main table's first column of results, if an estimator measured it. */
static const char *main_quantity(const page *out) {
    const text_table *table = out->brief.main;
    if (!table) return NULL;
    const size_t index = table_key_count(table);
    if (index == table->column_count) return NULL;
    const char *name = table->columns[index].head.name;
    for (size_t row = 0; row < ow_count(out->cases); row++) {
        const ow_value *estimates = ow_get(ow_item(out->cases, row), "estimates");
        for (size_t at = 0; at < ow_count(estimates); at++)
            if (ow_is_quantity(ow_find(ow_item(estimates, at), name))) return name;
    }
    return NULL;
}

static ow_status prepare(page *out) {
    text_table *tables = NULL;
    ow_value *plots = ow_scratch_map(out->context);
    OW_TRY(summarise_document(out->context, out->document, &out->brief));
    OW_TRY(tabulate_document(out->context, out->document, &tables));
    OW_TRY(plot_sweep(out->context, out->cases, plots));
    out->quantity = main_quantity(out);
    out->tables = tables;
    out->sweep_plots = plots;
    out->file_names = ow_scratch_map(out->context);
    return OW_OK;
}

static ow_status write_document(ow_context *context, const ow_value *document, FILE *stream) {
    page out = {context, stream, document, ow_get(document, "cases")};
    OW_TRY(prepare(&out));
    OW_TRY(write_question(&out));
    write_verdict(&out);
    OW_TRY(write_results(&out));
    OW_TRY(write_networks(&out));
    OW_TRY(write_details(&out));
    return write_footer(&out);
}

OW_PLUGIN(.kind = OW_OUTPUT, .name = "report",
          .summary = "One self-contained web page with the networks, plots, tables and spec",
          .write = write_document, .file_name = "report.html");
