/* What the columns of a table, or the attributes of a graph, mean. */
#ifndef OHMWALK_FILE_COLUMNS_H
#define OHMWALK_FILE_COLUMNS_H

#include <ohmwalk/plugin.h>

/* In the order in which a table without a header has them, up to the shifts. */
typedef enum role {
    FROM,
    TO,
    CONDUCTANCE,
    SHIFT_X,
    SHIFT_Y,
    SHIFT_Z,
    RESISTANCE,
    UNIT,
    ID,
    X,
    Y,
    Z,
    ROLE_COUNT
} role;

/* A run of roles that one table holds. Its first `ids` roles name nodes. */
typedef struct subject {
    role first;
    role last;
    size_t ids;
} subject;

#define BONDS ((subject){FROM, UNIT, 2})
#define NODES ((subject){ID, Z, 1})
#define NO_COLUMN SIZE_MAX

typedef struct columns {
    size_t of[ROLE_COUNT];         /* or NO_COLUMN */
    bool is_contested[ROLE_COUNT]; /* two names claim it equally */
} columns;

const char *role_name(role which);

/* Matches names to roles: by the parameter `columns`, or else by their usual names. */
columns columns_match(const ow_value *parameters, subject about, const char *const *names,
                      size_t count);

/* Refuses a match that is contested, or lacks a column that the spec names. */
OW_CHECKED ow_status columns_check(ow_context *context, const ow_value *parameters, subject about,
                                   const columns *found, const char *path, size_t line);

/* Leaves a role without a column, and so without a contest. */
static inline void columns_drop(columns *found, role which) {
    found->of[which] = NO_COLUMN;
    found->is_contested[which] = false;
}

/* ROLE_COUNT for a column that is not used. */
role columns_role(const columns *found, size_t column);

static inline bool columns_use(const columns *found, size_t column) {
    return columns_role(found, column) != ROLE_COUNT;
}

/* That of the conductances or resistances, or NO_COLUMN. */
static inline size_t value_column(const columns *found) {
    return found->of[found->of[RESISTANCE] != NO_COLUMN ? RESISTANCE : CONDUCTANCE];
}

typedef enum name_score { NO_FIT, VAGUE_NAME, PLAIN_NAME, OWN_NAME, EXACT_NAME } name_score;

/* "weight" is a vague name for the conductance, and "conductance_2" a plain one. */
name_score name_fit(const char *name, role which);

/* CONDUCTANCE or RESISTANCE, by a name's unit or by a word in it; or else ROLE_COUNT. */
role name_suggests(const char *name);

/* What pandas and R call a column that has no name: "2", "V3", "X3". */
bool is_numbered_name(const char *name);

/* Whether the first of these three columns numbers or labels the bonds themselves. An "id" may
 * also be a node's, so a pair such as a, b must follow it. */
bool heads_serial_column(const char *const names[3]);

/* Whether this is OpenPNM's name for the role. Its table has pores and throats side by side. */
bool is_pore_network_name(const char *name, role which);

#endif
