/* Matches the names of columns and attributes to their roles. */
#include "columns.h"

#include <ctype.h>
#include <formats/delimited/numbers.h>
#include <formats/delimited/units.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_SIZE = 96 };

static const struct {
    const char *name;
    const char *synonyms; /* as keys, between spaces */
} roles[ROLE_COUNT] = {
    [FROM] = {"from", " source src tail start node1 nodea n1 id1 pore1 site1 vertex1 v1 i u nodei "
                      "fromnode nodefrom fromid fromnodeid sourceid sourcenode startnode "},
    [TO] = {"to", " target dst dest destination head end node2 nodeb n2 id2 pore2 site2 vertex2 v2 "
                  "j v nodej tonode nodeto toid tonodeid targetid targetnode endnode "},
    [CONDUCTANCE] = {"conductance", " conductances g cond weight weights w value siemens "},
    [SHIFT_X] = {"shift_x", " sx xshift "},
    [SHIFT_Y] = {"shift_y", " sy yshift "},
    [SHIFT_Z] = {"shift_z", " sz zshift "},
    [RESISTANCE] = {"resistance", " resistances res ohm ohms "},
    [UNIT] = {"unit", " units prefix "},
    [ID] = {"id", " node nodeid name label index pore site vertex "},
    [X] = {"x", " posx xpos xcoord coordx "},
    [Y] = {"y", " posy ypos ycoord coordy "},
    [Z] = {"z", " posz zpos zcoord coordz "}};

const char *role_name(role which) { return roles[which].name; }

/* "Shift X (cells)" becomes " shiftx "; the unit is kept when the spec spells the name out. */
static void make_key(const char *name, bool keep_unit, char key[KEY_SIZE]) {
    size_t length = 0;
    key[length++] = ' ';
    for (; *name && (keep_unit || !strchr("([", *name)) && length < KEY_SIZE - 2; name++) {
        const unsigned char letter = (unsigned char)*name;
        if (isalnum(letter) || letter >= 0x80) key[length++] = (char)tolower(letter);
    }
    key[length++] = ' ';
    key[length] = '\0';
}

bool is_pore_network_name(const char *name, role which) {
    static const char *const endings[ROLE_COUNT] = {[FROM] = "throat.conns[0]",
                                                    [TO] = "throat.conns[1]",
                                                    [X] = "pore.coords[0]",
                                                    [Y] = "pore.coords[1]",
                                                    [Z] = "pore.coords[2]"};
    const char *found = endings[which] ? strstr(name, endings[which]) : NULL;
    return found && strcmp(found, endings[which]) == 0;
}

static name_score fit(const char *name, role which, const char *asked) {
    const char *wanted = asked ? asked : roles[which].name;
    if (strcmp(name, wanted) == 0) return asked ? EXACT_NAME : OWN_NAME;
    char key[KEY_SIZE], wanted_key[KEY_SIZE];
    make_key(name, asked && strpbrk(asked, "(["), key);
    make_key(wanted, true, wanted_key);
    if (strcmp(key, wanted_key) == 0) return OWN_NAME;
    if (asked) return NO_FIT;
    const bool is_value = which == CONDUCTANCE || which == RESISTANCE;
    if (is_value && strncmp(key, wanted_key, strlen(wanted_key) - 1) == 0) return PLAIN_NAME;
    return strstr(roles[which].synonyms, key) || is_pore_network_name(name, which) ? VAGUE_NAME
                                                                                   : NO_FIT;
}

name_score name_fit(const char *name, role which) { return fit(name, which, NULL); }

role name_suggests(const char *name) {
    if (strstr(name, "pore.")) return ROLE_COUNT;
    if (strstr(name, "throat.")) name = strstr(name, "throat.") + strlen("throat.");
    char key[KEY_SIZE];
    make_key(name, false, key);
    if (strstr(key, "log") || strstr(key, "inv") || strstr(key, "err") || strstr(key, "std") ||
        strstr(key, "tol") || strncmp(name, "1/", 2) == 0)
        return ROLE_COUNT;
    const unit stated = unit_of_name(name);
    if (stated.kind) return stated.kind == OHMS ? RESISTANCE : CONDUCTANCE;
    if (strstr(key, "conductance") || strstr(" g gij leitwert ", key)) return CONDUCTANCE;
    const bool is_r = strstr(" r rij ", key) && !strpbrk(name, "(["); /* r (mm) is a radius */
    return is_r || strstr(key, "resistance") || strstr(key, "widerstand") ? RESISTANCE : ROLE_COUNT;
}

bool is_numbered_name(const char *name) { return is_digits(name + (*name == 'V' || *name == 'X')); }

bool heads_serial_column(const char *const names[3]) {
    char key[KEY_SIZE];
    make_key(names[0], false, key);
    const size_t length = strlen(names[1]);
    const bool is_pair = length > 0 && length == strlen(names[2]) &&
                         strncmp(names[1], names[2], length - 1) == 0 &&
                         names[1][length - 1] + 1 == names[2][length - 1];
    return strstr("  unnamed0 bond bondid edge edgeid link linkid throat throatid branch element "
                  "component resistor ",
                  key) ||
           (is_pair && strstr(" index idx id no nr number row name label ref ", key));
}

static const char *asked_for(const ow_value *parameters, role which) {
    return ow_get_text(ow_get(parameters, "columns"), roles[which].name);
}

role columns_role(const columns *found, size_t column) {
    role which = FROM;
    while (which < ROLE_COUNT && found->of[which] != column)
        which++;
    return which;
}

static void match_role(role which, const char *asked, const char *const *names, size_t count,
                       columns *found) {
    name_score best = NO_FIT;
    bool is_tied = false;
    for (size_t column = 0; names && column < count; column++) {
        const name_score score =
            columns_use(found, column) ? NO_FIT : fit(names[column], which, asked);
        if (score == NO_FIT || score < best) continue;
        is_tied = score == best;
        best = score;
        found->of[which] = column;
    }
    found->is_contested[which] = is_tied;
    if (best != NO_FIT || !asked) return;
    char *end;
    const size_t number = strtoul(asked, &end, 10);
    if (!*end && number >= 1 && number <= count && !columns_use(found, number - 1))
        found->of[which] = number - 1;
}

/* A column that says "resistance" outweighs one that is merely a "weight". */
static void drop_vague_conductance(const ow_value *parameters, const char *const *names,
                                   columns *found) {
    const size_t column = found->of[CONDUCTANCE];
    if (!names || column == NO_COLUMN || found->of[RESISTANCE] == NO_COLUMN) return;
    if (!asked_for(parameters, CONDUCTANCE) && fit(names[column], CONDUCTANCE, NULL) == VAGUE_NAME)
        columns_drop(found, CONDUCTANCE);
}

/* Where no name is a usual one, a unit or a word in a name may tell. Ids come first in a table. */
static void match_suggested(subject about, const char *const *names, size_t count, columns *found) {
    const bool has_ids = found->of[FROM] != NO_COLUMN && found->of[TO] != NO_COLUMN;
    for (size_t column = has_ids ? 0 : about.ids; column < count; column++) {
        const role which = columns_use(found, column) ? ROLE_COUNT : name_suggests(names[column]);
        if (which == ROLE_COUNT) continue;
        if (found->of[which] != NO_COLUMN) found->is_contested[which] = true;
        if (found->of[which] == NO_COLUMN) found->of[which] = column;
    }
}

columns columns_match(const ow_value *parameters, subject about, const char *const *names,
                      size_t count) {
    columns found = {0};
    for (role which = FROM; which < ROLE_COUNT; which++)
        found.of[which] = NO_COLUMN;
    for (role which = about.first; which <= about.last; which++)
        if (asked_for(parameters, which))
            match_role(which, asked_for(parameters, which), names, count, &found);
    const bool has_values = found.of[CONDUCTANCE] != NO_COLUMN || found.of[RESISTANCE] != NO_COLUMN;
    for (role which = about.first; which <= about.last; which++)
        if (!asked_for(parameters, which) &&
            !(has_values && (which == CONDUCTANCE || which == RESISTANCE)))
            match_role(which, NULL, names, count, &found);
    drop_vague_conductance(parameters, names, &found);
    if (names && about.last == UNIT && value_column(&found) == NO_COLUMN &&
        !ow_text_is(parameters, "values", "unit"))
        match_suggested(about, names, count, &found);
    if (found.is_contested[UNIT]) columns_drop(&found, UNIT);
    return found;
}

ow_status columns_check(ow_context *context, const ow_value *parameters, subject about,
                        const columns *found, const char *path, size_t line) {
    for (role which = about.first; which <= about.last; which++)
        if (asked_for(parameters, which) && found->of[which] == NO_COLUMN)
            return OW_REFUSE_FILE(context, path, line,
                                  "there is no column or attribute '%s' to read '%s' from",
                                  asked_for(parameters, which), roles[which].name);
    for (role which = about.first; which <= about.last; which++)
        if (found->is_contested[which])
            return OW_REFUSE_FILE(context, path, line,
                                  "two columns or attributes could be '%s'; choose with "
                                  "'columns: {%s: NAME or NUMBER}'",
                                  roles[which].name, roles[which].name);
    return OW_OK;
}
