/* Folds, trims and turns a table of quantities. */
#include "condense.h"
#include "findings.h"
#include <display/tables/number.h>
#include <display/terminal/layout.h>
#include <formats/text/text.h>
#include <string.h>

static void remove_group(text_table *table, size_t index) {
    const size_t end = index + column_group_at(table, index).count;
    memmove(&table->columns[index], &table->columns[end],
            (table->column_count - end) * sizeof *table->columns);
    table->column_count -= end - index;
}

/* The one value that the group has, if every row has it from some estimator. */
static const char *common_value(const text_table *table, column_group group) {
    const char *common = NULL;
    for (size_t row = 0; row < table->row_count; row++) {
        bool is_given = false;
        for (size_t index = 0; index < group.count; index++) {
            const char *cell = group.columns[index].cells[row];
            if (cell && common && strcmp(cell, common) != 0) return NULL;
            if (cell) common = cell;
            is_given |= cell != NULL;
        }
        if (!is_given) return NULL;
    }
    return common;
}

static bool are_equal(const text_table *table, column_group a, column_group b) {
    if (a.count != b.count) return false;
    for (size_t index = 0; index < a.count; index++) {
        if (!same_text(a.columns[index].head.source, b.columns[index].head.source)) return false;
        for (size_t row = 0; row < table->row_count; row++)
            if (!same_text(a.columns[index].cells[row], b.columns[index].cells[row])) return false;
    }
    return true;
}

static const char *earlier_equal(const text_table *table, size_t place) {
    for (size_t index = table_key_count(table); index < place;) {
        const column_group earlier = column_group_at(table, index);
        if (are_equal(table, earlier, column_group_at(table, place)))
            return earlier.columns->head.name;
        index += earlier.count;
    }
    return NULL;
}

ow_status say_repeats_once(ow_context *context, text_table *table) {
    if (table->row_count < 2 || table_key_count(table) == table->column_count) return OW_OK;
    const char *list = "";
    size_t index = table_key_count(table);
    index += column_group_at(table, index).count; /* the leading quantity stays in any case */
    while (list && index < table->column_count) {
        const column_group group = column_group_at(table, index);
        const char *value = common_value(table, group);
        if (!value) value = earlier_equal(table, index);
        if (!value) {
            index += group.count;
            continue;
        }
        const char *fact = strcmp(value, NO_VALUE) == 0
                               ? scratch_text(context, "%s is undefined", group.columns->head.name)
                               : scratch_text(context, "%s = %s", group.columns->head.name, value);
        list = list_in_words(context, list, fact, false);
        remove_group(table, index);
    }
    if (!list) return OW_NO_MEMORY;
    return *list ? table_note(context, table, scratch_text(context, "In every case %s.", list))
                 : OW_OK;
}

/* The length of "tensor." in "tensor.xx", or of "tortuosity_"; 0 if the name ends in no axis. */
static size_t stem_length(const char *name) {
    size_t length = strlen(name);
    while (length > 0 && strchr("xyz", name[length - 1]))
        length--;
    return length > 0 && name[length] && strchr("._", name[length - 1]) ? length : 0;
}

/* Where a quantity's columns end. Its axes are shown all or none. */
static size_t end_of_quantity(const text_table *table, size_t index) {
    const char *name = table->columns[index].head.name;
    const size_t stem = stem_length(name);
    do
        index += column_group_at(table, index).count;
    while (stem > 0 && index < table->column_count &&
           strncmp(table->columns[index].head.name, name, stem) == 0);
    return index;
}

ow_status fit_in_line(ow_context *context, text_table *table, const char **left_out) {
    const size_t keys = table_key_count(table);
    const char *list = "";
    for (size_t index = keys; list && index < table->column_count;) {
        size_t end = end_of_quantity(table, index);
        if (index == keys || width_of_columns(table, end) <= SCREEN_WIDTH) index = end;
        while (index < end) {
            list = list_in_words(context, list, table->columns[index].head.name, false);
            end -= column_group_at(table, index).count;
            remove_group(table, index);
        }
    }
    *left_out = list && *list ? list : NULL;
    return list ? OW_OK : OW_NO_MEMORY;
}

static ow_status copy_column(ow_context *context, const text_column *column,
                             const ow_value *sources, text_table *turned) {
    const column_head head = {column->head.name, .is_key = column->head.is_key};
    for (size_t row = 0; column->cells[0] && row < turned->row_count; row++)
        if (!column->head.source || strcmp(column->head.source, ow_key(sources, row)) == 0)
            OW_TRY((column->has_words ? table_set_words : table_set_number)(
                context, turned, row, head, column->cells[0]));
    return OW_OK;
}

ow_status turn_by_estimator(ow_context *context, text_table *table) {
    ow_value *sources = ow_scratch_map(context);
    for (size_t index = 0; index < table->column_count; index++) {
        const char *source = table->columns[index].head.source;
        if (source && !ow_put_null(sources, source)) return OW_NO_MEMORY;
    }
    if (ow_count(sources) == 0) return OW_OK;
    text_table turned = *table;
    turned.row_count = ow_count(sources);
    turned.columns = NULL;
    turned.column_count = 0;
    for (size_t row = 0; row < turned.row_count; row++)
        OW_TRY(table_set_words(context, &turned, row, (column_head){"estimator", .is_key = true},
                               ow_key(sources, row)));
    for (size_t index = 0; index < table->column_count; index++)
        OW_TRY(copy_column(context, &table->columns[index], sources, &turned));
    *table = turned;
    return OW_OK;
}
