#include "html.h"
#include <stdint.h>
#include <string.h>

enum { MOST_ROWS = 2000, MOST_NOTES = 1000, ROWS_IN_VIEW = 30, LONGEST_SUBSCRIPT = 3 };

static void put_span(FILE *stream, const char *text, size_t length) {
    for (size_t index = 0; index < length; index++) {
        const unsigned char byte = (unsigned char)text[index];
        if (strchr("<>&\"'", byte))
            fprintf(stream, "&#%d;", byte);
        else
            fputc(byte < ' ' && byte != '\n' && byte != '\t' ? '?' : byte, stream);
    }
}

void html_text(FILE *stream, const char *text) { put_span(stream, text, strlen(text)); }

/* In characters, of UTF-8. */
static size_t length_of(const char *text, size_t bytes) {
    size_t length = 0;
    for (size_t index = 0; index < bytes; index++)
        length += ((unsigned char)text[index] & 0xC0U) != 0x80U;
    return length;
}

void html_symbols(FILE *stream, const char *text) {
    while (*text) {
        const size_t word = strcspn(text, " .,:;()/=^");
        const size_t base = strcspn(text, "_");
        const char *low = base < word ? text + base + 1 : text + word;
        const size_t low_size = (size_t)(text + word - low);
        if (low_size > 0 && length_of(text, base) == 1 &&
            length_of(low, low_size) <= LONGEST_SUBSCRIPT) {
            put_span(stream, text, base);
            fputs("<sub>", stream);
            put_span(stream, low, low_size);
            fputs("</sub>", stream);
        } else {
            put_span(stream, text, word);
        }
        text += word;
        if (*text) put_span(stream, text++, 1);
    }
}

void html_element(FILE *stream, const char *tag, const char *text) {
    fprintf(stream, "<%s>", tag);
    html_text(stream, text);
    fprintf(stream, "</%.*s>", (int)strcspn(tag, " "), tag);
}

void html_data_address(FILE *stream, const char *type, const char *bytes, size_t size) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    fprintf(stream, "data:%s;base64,", type);
    for (size_t at = 0; at < size; at += 3) {
        uint32_t bits = 0;
        for (size_t index = at; index < at + 3; index++)
            bits = bits << 8U | (index < size ? (unsigned char)bytes[index] : 0U);
        for (size_t digit = 0; digit < 4; digit++)
            fputc(digit > size - at ? '=' : DIGITS[bits >> (18 - 6 * digit) & 63U], stream);
    }
}

static void write_name(FILE *stream, const char *name, size_t columns, size_t rows) {
    fprintf(stream, "<th colspan=%zu rowspan=%zu>", columns, rows);
    html_symbols(stream, name);
    fputs("</th>", stream);
}

static void write_head(FILE *stream, const text_table *table) {
    const text_column *end = table->columns + table->column_count;
    const bool has_sources = end[-1].head.source != NULL;
    fputs("<thead><tr>", stream);
    for (const text_column *column = table->columns; column < end;) {
        const column_head head = column->head;
        size_t span = 1;
        while (head.source && column + span < end && !strcmp(column[span].head.name, head.name))
            span++;
        write_name(stream, head.name, span, has_sources && !head.source ? 2 : 1);
        column += span;
    }
    if (has_sources) fputs("</tr><tr>", stream);
    for (const text_column *column = table->columns; column < end; column++)
        if (column->head.source) html_element(stream, "th class=source", column->head.source);
    fputs("</tr></thead>\n", stream);
}

static void write_cell(FILE *stream, const text_column *column, size_t row) {
    const char *cell = column->cells[row] ? column->cells[row] : "";
    const bool is_prose = column->has_words && strlen(cell) > 36;
    html_element(stream, is_prose ? "td class=prose" : column->head.is_key ? "th" : "td", cell);
}

static void write_rows(FILE *stream, const text_table *table) {
    write_head(stream, table);
    for (size_t row = 0; row < table->row_count && row < MOST_ROWS; row++) {
        fputs("<tr>", stream);
        for (size_t index = 0; index < table->column_count; index++)
            write_cell(stream, &table->columns[index], row);
        fputs("</tr>\n", stream);
    }
}

/* A lone row reads better downwards, above all on a narrow screen. */
static void write_upright(FILE *stream, const text_table *table) {
    for (size_t index = 0; index < table->column_count; index++) {
        const text_column *column = &table->columns[index];
        fputs("<tr>", stream);
        write_name(stream, column->head.name, 1, 1);
        if (column->head.source) html_element(stream, "th class=source", column->head.source);
        write_cell(stream, column, 0);
        fputs("</tr>\n", stream);
    }
}

void html_table(FILE *stream, const text_table *table) {
    if (table->column_count > 0) {
        fprintf(stream, "<div class=\"scroll%s\" tabindex=0><table>",
                table->row_count > ROWS_IN_VIEW ? " long" : "");
        if (table->row_count == 1 && !table->columns[0].head.is_key)
            write_upright(stream, table);
        else
            write_rows(stream, table);
        fputs("</table></div>\n", stream);
    }
    if (table->row_count > MOST_ROWS)
        fprintf(stream, "<p class=aside>The first %d of %zu rows; result.json has all.</p>\n",
                MOST_ROWS, table->row_count);
    if (table->note_count == 0) return;
    fprintf(stream, "<ul class=\"notes%s\">", table->note_count > ROWS_IN_VIEW ? " long" : "");
    for (size_t index = 0; index < table->note_count && index < MOST_NOTES; index++)
        html_element(stream, "li", table->notes[index]);
    if (table->note_count > MOST_NOTES)
        fprintf(stream, "<li>%zu more are in result.json.</li>", table->note_count - MOST_NOTES);
    fputs("</ul>\n", stream);
}
