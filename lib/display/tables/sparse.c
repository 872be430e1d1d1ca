/* Splits tables and drops their blank rows and columns. */
#include "sparse.h"
#include "number.h"
#include <formats/text/text.h>
#include <string.h>

enum { NAMES_IN_TITLE = 4 };

static bool same_sources(column_group a, column_group b) {
    size_t shared = 0;
    for (size_t i = 0; i < a.count; i++)
        for (size_t j = 0; j < b.count; j++)
            shared += strcmp(a.columns[i].head.source, b.columns[j].head.source) == 0;
    return shared == a.count && shared == b.count;
}

static ow_status add_columns(ow_context *context, text_table *table, column_group added) {
    text_column *columns =
        ow_reallocate(context, table->columns, table->column_count + added.count, sizeof *columns);
    if (!columns) return OW_NO_MEMORY;
    for (size_t index = 0; index < added.count; index++)
        columns[table->column_count++] = added.columns[index];
    table->columns = columns;
    return OW_OK;
}

static const char *title_for(ow_context *context, const text_table *table, size_t key_count) {
    const column_group first = column_group_at(table, key_count);
    if (first.count == 1)
        return scratch_text(context, "%s of %s", table->title, first.columns->head.source);
    const char *title = table->title;
    for (size_t index = key_count, named = 0; title && index < table->column_count;
         index += first.count, named++) {
        if (named == NAMES_IN_TITLE) return scratch_text(context, "%s and more", title);
        title = scratch_text(context, "%s%s %s", title, named ? "," : ":",
                             table->columns[index].head.name);
    }
    return title;
}

ow_status split_by_sources(ow_context *context, text_table *table) {
    const column_group keys = {table->columns, table_key_count(table)};
    text_table *first = NULL;
    for (size_t index = keys.count; index < table->column_count;) {
        const column_group next = column_group_at(table, index);
        text_table *home = first;
        while (home && !same_sources(column_group_at(home, keys.count), next))
            home = home->next;
        if (!home) {
            OW_TRY(table_append(context, &first, table->title, table->row_count, &home));
            if (keys.count > 0) OW_TRY(add_columns(context, home, keys));
        }
        OW_TRY(add_columns(context, home, next));
        index += next.count;
    }
    if (!first || !first->next) return OW_OK;
    for (text_table *part = first; part; part = part->next) {
        part->title = title_for(context, part, keys.count);
        if (!part->title) return OW_NO_MEMORY;
    }
    *table = *first;
    return OW_OK;
}

static bool is_blank(const text_table *table, const char *cell) {
    const bool undefined_counts = table->part == PART_RESULTS;
    return !cell || (!undefined_counts && strcmp(cell, NO_VALUE) == 0);
}

static bool column_is_blank(const text_table *table, const text_column *column) {
    for (size_t row = 0; row < table->row_count; row++)
        if (column->cells[row] && strcmp(column->cells[row], NO_VALUE) != 0) return false;
    /* That an estimator found nothing to be defined is a result. */
    return !(table->part == PART_RESULTS && column->head.source);
}

static bool row_is_blank(const text_table *table, size_t row) {
    for (size_t index = 0; index < table->column_count; index++) {
        const text_column *column = &table->columns[index];
        if (!column->head.is_key && !is_blank(table, column->cells[row])) return false;
    }
    return true;
}

static void drop_columns(text_table *table) {
    size_t kept = 0;
    for (size_t index = 0; index < table->column_count; index++)
        if (!column_is_blank(table, &table->columns[index]))
            table->columns[kept++] = table->columns[index];
    table->column_count = kept;
}

/* Into new cells, because tables share those of their keys. */
static ow_status drop_rows(ow_context *context, text_table *table) {
    size_t *rows = NULL;
    size_t kept = 0;
    OW_NEW(context, rows, table->row_count + 1);
    for (size_t row = 0; row < table->row_count; row++)
        if (!row_is_blank(table, row)) rows[kept++] = row;
    if (kept == 0) table->column_count = 0;
    for (size_t index = 0; kept < table->row_count && index < table->column_count; index++) {
        const char **cells = NULL;
        OW_NEW(context, cells, kept);
        for (size_t row = 0; row < kept; row++)
            cells[row] = table->columns[index].cells[rows[row]];
        table->columns[index].cells = cells;
    }
    table->row_count = kept;
    ow_release(context, rows);
    return OW_OK;
}

ow_status drop_blanks(ow_context *context, text_table **first) {
    while (*first) {
        text_table *table = *first;
        drop_columns(table);
        OW_TRY(drop_rows(context, table));
        drop_columns(table); /* keys that only the dropped rows had */
        if (table->column_count == 0 && table->note_count == 0)
            *first = table->next;
        else
            first = &table->next;
    }
    return OW_OK;
}
