/* A titled table of text cells with sentences below it, in scratch memory. The text is raw:
 * each output escapes it in its own way.
 *
 * Text is borrowed. NULL in its place stands for memory that has run out and gives that status,
 * so the result of scratch_text needs no check. */
#ifndef OHMWALK_TABULATE_TABLE_H
#define OHMWALK_TABULATE_TABLE_H

#include <ohmwalk/context.h>

/* A column is told from the others by all three members. */
typedef struct column_head {
    const char *name;
    const char *source; /* the estimator that gave it, or NULL */
    bool is_key;        /* says which row this is, so a table that is split repeats it */
} column_head;

typedef struct text_column {
    column_head head;
    const char **cells; /* one a row; NULL where nothing was set */
    bool has_words;     /* some cell is not a number */
} text_column;

/* The part of a document that a table shows. */
typedef enum table_part {
    PART_RESULTS, /* quantities, a row a case */
    PART_TENSORS,
    PART_NETWORKS,
    PART_DETAILS, /* the estimators' other facts, a row a case */
    PART_OWN,     /* a table that one estimate holds */
    PART_ANALYSIS,
    PART_NOTES,
    PART_WARNINGS
} table_part;

typedef struct text_table {
    const char *title;
    table_part part;
    const ow_value *owner; /* the estimate or the analysis that it belongs to, or NULL */
    size_t row_count;
    text_column *columns;
    size_t column_count;
    const char **notes;
    size_t note_count;
    struct text_table *next;
} text_table;

/* The columns of one name, one for each estimator that gives it. */
typedef struct column_group {
    const text_column *columns;
    size_t count;
} column_group;

column_group column_group_at(const text_table *table, size_t index);

/* The keys are a table's first columns. */
size_t table_key_count(const text_table *table);

/* Either may be NULL, which equals only NULL. */
bool same_text(const char *a, const char *b);

/* Appends an empty table to the chain that starts at `*first`. */
OW_CHECKED ow_status table_append(ow_context *context, text_table **first, const char *title,
                                  size_t row_count, text_table **table);

/* Sets a cell. A new column goes after the last one of the same name, or else at the end. */
OW_CHECKED ow_status table_set_number(ow_context *context, text_table *table, size_t row,
                                      column_head head, const char *text);
OW_CHECKED ow_status table_set_words(ow_context *context, text_table *table, size_t row,
                                     column_head head, const char *text);

/* Sets a cell to a value, or to a list or a map, with nothing rounded. */
OW_CHECKED ow_status table_set_in_full(ow_context *context, text_table *table, size_t row,
                                       column_head head, const ow_value *value);

/* Adds a sentence, unless the table has it already. */
OW_CHECKED ow_status table_note(ow_context *context, text_table *table, const char *sentence);

#endif
