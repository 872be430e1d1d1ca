/* Fits a table's columns to the screen. */
#include "layout.h"
#include <display/tables/number.h>
#include <string.h>

enum { GAP = 2, GROUP_GAP = 3, WIDEST_KEY = 56, NARROWEST_ROOM = 24 };

typedef struct slot {
    const text_column *column;
    size_t width;
    size_t whole_digits; /* the most that any cell has before its decimal point */
    size_t start;
    bool leads; /* the first of the columns that share its name */
} slot;

/* The slots of the keys, and those of the other columns that are shown beside them. */
typedef struct block {
    slot *slots;
    size_t key_count;
    size_t from;
    size_t to;
} block;

typedef enum line_kind { LINE_NAMES, LINE_SOURCES, LINE_CELLS } line_kind;

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }
static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static const char *cell_at(const text_column *column, size_t row) {
    return column->cells[row] ? column->cells[row] : NO_VALUE;
}

static size_t whole_digits(const text_column *column, size_t row) {
    return column->has_words ? 0 : strspn(cell_at(column, row), "-0123456789");
}

static slot measure(const text_table *table, size_t index, size_t room) {
    const text_column *column = &table->columns[index];
    slot found = {column, .leads = index == 0 || column[-1].head.is_key ||
                                   strcmp(column[-1].head.name, column->head.name) != 0};
    size_t rest = 0;
    for (size_t row = 0; row < table->row_count; row++) {
        found.whole_digits = larger(found.whole_digits, whole_digits(column, row));
        rest = larger(rest, width_of(cell_at(column, row)) - whole_digits(column, row));
    }
    found.width = found.whole_digits + rest;
    if (found.leads) found.width = larger(found.width, width_of(column->head.name));
    if (column->head.source) found.width = larger(found.width, width_of(column->head.source));
    found.width = smaller(found.width, room);
    return found;
}

size_t width_of_columns(const text_table *table, size_t count) {
    size_t width = MARGIN;
    for (size_t index = 0; index < count; index++) {
        const bool is_key = table->columns[index].head.is_key;
        const slot next = measure(table, index, is_key ? WIDEST_KEY : SCREEN_WIDTH);
        if (index > 0) width += next.leads && !is_key ? GROUP_GAP : GAP;
        width += next.width;
    }
    return width;
}

/* Places as many slots as fit, from `from` on, and returns where the next block begins. */
static size_t fill_block(slot *slots, size_t from, size_t count, size_t left) {
    size_t last_leader = from;
    for (size_t index = from; index < count; index++) {
        if (slots[index].leads) last_leader = index;
        if (index > from) left += slots[index].leads ? GROUP_GAP : GAP;
        slots[index].start = left;
        left += slots[index].width;
        if (index > from && left > SCREEN_WIDTH) return last_leader > from ? last_leader : index;
    }
    return count;
}

static void write_piece(screen *out, const slot *place, line_kind kind, size_t row) {
    const column_head *head = &place->column->head;
    if (kind == LINE_CELLS) {
        const size_t shift = place->whole_digits - whole_digits(place->column, row);
        screen_put(out, place->start + shift, cell_at(place->column, row), place->width - shift);
    } else if (kind == LINE_NAMES) {
        if (place->leads && head->source) screen_put(out, place->start, head->name, place->width);
    } else {
        const char *text = head->source ? head->source : head->name;
        screen_put(out, place->start, text, place->width);
    }
}

static void write_line(screen *out, const block *shown, line_kind kind, size_t row) {
    for (size_t index = 0; index < shown->to; index++)
        if (index < shown->key_count || index >= shown->from)
            write_piece(out, &shown->slots[index], kind, row);
    screen_end_line(out);
}

static void write_block(screen *out, const block *shown, size_t row_count) {
    if (shown->slots[shown->from].column->head.source) write_line(out, shown, LINE_NAMES, 0);
    write_line(out, shown, LINE_SOURCES, 0);
    for (size_t row = 0; row < row_count; row++)
        write_line(out, shown, LINE_CELLS, row);
}

static void write_columns(screen *out, const text_table *table, slot *slots) {
    block shown = {slots, table_key_count(table)};
    size_t left = MARGIN;
    for (size_t index = 0; index < shown.key_count; index++) {
        slots[index] = measure(table, index, WIDEST_KEY);
        slots[index].start = left;
        left += slots[index].width + GAP;
    }
    if (shown.key_count > 0) left += GROUP_GAP - GAP;
    const size_t room = SCREEN_WIDTH - smaller(left, SCREEN_WIDTH - NARROWEST_ROOM);
    for (size_t index = shown.key_count; index < table->column_count; index++)
        slots[index] = measure(table, index, room);

    for (shown.from = shown.key_count; shown.from < table->column_count; shown.from = shown.to) {
        if (shown.from > shown.key_count) screen_end_line(out);
        slot *first = &slots[shown.from];
        first->leads = true;
        first->width = smaller(room, larger(first->width, width_of(first->column->head.name)));
        shown.to = fill_block(slots, shown.from, table->column_count, left);
        write_block(out, &shown, table->row_count);
    }
}

ow_status write_table(ow_context *context, screen *out, const text_table *table) {
    screen_paragraph(out, 0, table->title); /* an empty one takes no line */
    if (table->column_count > 0) {
        slot *slots = NULL;
        OW_NEW(context, slots, table->column_count);
        write_columns(out, table, slots);
        ow_release(context, slots);
    }
    for (size_t index = 0; index < table->note_count; index++)
        screen_paragraph(out, MARGIN, table->notes[index]);
    return OW_OK;
}
