/* The results as text for a terminal. */
#include "layout.h"
#include <ohmwalk/plugin.h>
#include <tabulate/tabulate.h>
#include <tabulate/text.h>

/* What is of secondary interest is shown while it takes about this many lines at most. */
enum { MOST_LINES = 40, LINES_AROUND_ROWS = 4, COLUMNS_IN_BLOCK = 9 };
static const char *const SECONDARY[PART_WARNINGS + 1] = {[PART_TENSORS] = "the tensors",
                                                         [PART_DETAILS] = "times and other details",
                                                         [PART_OWN] = "the estimators' own tables"};

enum { MOST_OWN_ROWS = 12, MOST_ANALYSIS_ROWS = 60 };

#define SEE_ELSEWHERE "see --json, or the report that --out writes"

static size_t most_rows(const text_table *table) {
    const size_t most = table->part == PART_OWN        ? MOST_OWN_ROWS
                        : table->part == PART_ANALYSIS ? MOST_ANALYSIS_ROWS
                                                       : table->row_count;
    return most < table->row_count ? most : table->row_count;
}

static bool swamps(const text_table *first, table_part part) {
    size_t lines = 0;
    for (const text_table *table = first; table; table = table->next)
        if (table->part == part)
            lines += (most_rows(table) + LINES_AROUND_ROWS) *
                     (1 + table->column_count / COLUMNS_IN_BLOCK);
    return lines > MOST_LINES;
}

/* Keeps evenly spaced rows, with the first and the last. */
static ow_status abridge(ow_context *context, text_table *table) {
    const size_t kept = most_rows(table);
    const size_t all = table->row_count;
    if (kept == all) return OW_OK;
    for (size_t index = 0; index < table->column_count; index++) {
        const char **cells = table->columns[index].cells;
        for (size_t row = 1; row < kept; row++)
            cells[row] = cells[row * (all - 1) / (kept - 1)];
    }
    table->row_count = kept;
    return table_note(context, table,
                      scratch_text(context, "%zu of %zu rows; for all, " SEE_ELSEWHERE, kept, all));
}

static ow_status write_document(ow_context *context, const ow_value *document, FILE *stream) {
    text_table *first = NULL;
    OW_TRY(tabulate_document(context, document, &first));
    bool left_out[PART_WARNINGS + 1];
    char parts[SCREEN_WIDTH] = "";
    for (table_part part = PART_RESULTS; part <= PART_WARNINGS; part++) {
        left_out[part] = SECONDARY[part] && swamps(first, part);
        if (left_out[part]) ow_append(parts, sizeof parts, "%s, ", SECONDARY[part]);
    }
    screen out = {stream};
    const char *name = ow_text(ow_find(document, "spec.name"));
    if (name) screen_paragraph(&out, 0, name);
    bool started = name != NULL;
    for (text_table *table = first; table; table = table->next) {
        if (left_out[table->part]) continue;
        if (started) screen_end_line(&out);
        started = true;
        OW_TRY(abridge(context, table));
        OW_TRY(write_table(context, &out, table));
    }
    if (!*parts) return OW_OK;
    const char *pointer = scratch_text(context, "For %s" SEE_ELSEWHERE ".", parts);
    if (!pointer) return OW_NO_MEMORY;
    screen_end_line(&out);
    screen_paragraph(&out, 0, pointer);
    return OW_OK;
}

OW_PLUGIN(.kind = OW_OUTPUT, .name = "table",
          .summary = "The results as tables for a terminal, with values as 0.27421(25)",
          .write = write_document);
