/* Stores the columns, cells and notes of a table. */
#include "table.h"
#include <formats/text/text.h>
#include <string.h>

ow_status table_append(ow_context *context, text_table **first, const char *title, size_t row_count,
                       text_table **table) {
    if (!title) return OW_NO_MEMORY;
    OW_NEW(context, *table, 1);
    **table = (text_table){.title = title, .row_count = row_count};
    while (*first)
        first = &(*first)->next;
    *first = *table;
    return OW_OK;
}

column_group column_group_at(const text_table *table, size_t index) {
    column_group found = {&table->columns[index], 1};
    while (index + found.count < table->column_count &&
           strcmp(found.columns[found.count].head.name, found.columns->head.name) == 0)
        found.count++;
    return found;
}

size_t table_key_count(const text_table *table) {
    size_t count = 0;
    while (count < table->column_count && table->columns[count].head.is_key)
        count++;
    return count;
}

bool same_text(const char *a, const char *b) { return a && b ? !strcmp(a, b) : a == b; }

static text_column *insert_column(ow_context *context, text_table *table, size_t place,
                                  column_head head) {
    const char **cells = ow_allocate(context, table->row_count, sizeof *cells);
    if (!cells) return NULL;
    text_column *columns =
        ow_reallocate(context, table->columns, table->column_count + 1, sizeof *columns);
    if (!columns) return NULL;
    memmove(&columns[place + 1], &columns[place], (table->column_count - place) * sizeof *columns);
    columns[place] = (text_column){.head = head, .cells = cells};
    table->columns = columns;
    table->column_count++;
    return &columns[place];
}

static text_column *column_for(ow_context *context, text_table *table, column_head head) {
    size_t place = table->column_count;
    for (size_t index = 0; index < table->column_count; index++) {
        const column_head *other = &table->columns[index].head;
        if (other->is_key != head.is_key || strcmp(other->name, head.name) != 0) continue;
        if (same_text(other->source, head.source)) return &table->columns[index];
        place = index + 1;
    }
    return insert_column(context, table, place, head);
}

static ow_status set_cell(ow_context *context, text_table *table, size_t row, column_head head,
                          const char *text, bool is_words) {
    text_column *column = head.name && text ? column_for(context, table, head) : NULL;
    if (!column) return OW_NO_MEMORY;
    column->cells[row] = text;
    column->has_words |= is_words;
    return OW_OK;
}

ow_status table_set_number(ow_context *context, text_table *table, size_t row, column_head head,
                           const char *text) {
    return set_cell(context, table, row, head, text, false);
}

ow_status table_set_words(ow_context *context, text_table *table, size_t row, column_head head,
                          const char *text) {
    return set_cell(context, table, row, head, text, true);
}

ow_status table_set_in_full(ow_context *context, text_table *table, size_t row, column_head head,
                            const ow_value *value) {
    const ow_type type = ow_type_of(value);
    return set_cell(context, table, row, head, text_in_full(context, value),
                    type != OW_NULL && type != OW_INTEGER && type != OW_REAL);
}

ow_status table_note(ow_context *context, text_table *table, const char *sentence) {
    if (!sentence) return OW_NO_MEMORY;
    for (size_t index = 0; index < table->note_count; index++)
        if (strcmp(table->notes[index], sentence) == 0) return OW_OK;
    const char **notes = ow_reallocate(context, table->notes, table->note_count + 1, sizeof *notes);
    if (!notes) return OW_NO_MEMORY;
    notes[table->note_count++] = sentence;
    table->notes = notes;
    return OW_OK;
}
