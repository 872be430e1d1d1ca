/* Chooses the column of the bonds' values, and decides what they are. */
#include "values.h"

#include <formats/delimited/units.h>
#include <string.h>

enum { LIST_SIZE = 300 };

static role opposite(role which) { return which == RESISTANCE ? CONDUCTANCE : RESISTANCE; }

static void move_values(columns *found, role to) {
    if (found->of[to] == NO_COLUMN) found->of[to] = found->of[opposite(to)];
    found->of[opposite(to)] = NO_COLUMN;
}

static bool is_asked(const reading *state) {
    const ow_value *asked = ow_get(state->parameters, "columns");
    return ow_get(asked, "conductance") || ow_get(asked, "resistance");
}

static const char *rival_of(const char *const *names, size_t count, const columns *found) {
    for (size_t column = 0; column < count; column++)
        if (!columns_use(found, column) && name_suggests(names[column]) != ROLE_COUNT)
            return names[column];
    return NULL;
}

static void weigh_name(reading *state, const char *name, const char *rival) {
    value_record *values = &state->values;
    const role suggested = name_suggests(name);
    const char *taken = role_name(values->meaning), *other = role_name(opposite(values->meaning));
    const bool is_vague = name_fit(name, values->meaning) == VAGUE_NAME;
    if (suggested == opposite(values->meaning))
        ow_append(values->doubt, SENTENCE_SIZE,
                  "'%.60s' was read as a %s, but its name or unit says %s; write 'values: %s', or "
                  "'values: %s' to keep it so",
                  name, taken, other, other, taken);
    else if (values->is_stated || is_numbered_name(name))
        return;
    else if (is_vague && suggested == ROLE_COUNT && rival)
        ow_append(values->doubt, SENTENCE_SIZE,
                  "'%.60s' was read as the %s and '%.60s' was not used; choose with "
                  "'columns: {%s: \"%.60s\"}' or 'columns: {%s: \"%.60s\"}'",
                  name, taken, rival, role_name(name_suggests(rival)), rival, taken, name);
    else if ((suggested == ROLE_COUNT && !is_vague) || strcmp(name, "r") == 0)
        ow_append(values->doubt, SENTENCE_SIZE,
                  "'%.60s' was read as a %s, which is a guess; say what it is with 'values: "
                  "conductance' or 'values: resistance', or write 'values: unit' for bonds of 1",
                  name, taken);
}

static void use_name(reading *state, const char *const *names, size_t count, columns *found) {
    value_record *values = &state->values;
    const char *name = names[found->of[values->meaning]];
    const bool is_told = ow_get(state->parameters, "values") != NULL;
    const bool is_plain = name_fit(name, values->meaning) >= PLAIN_NAME;
    values->is_stated |= is_plain;
    if (!values->is_stated && name_suggests(name) != ROLE_COUNT)
        move_values(found, values->meaning = name_suggests(name));
    if (!is_told) weigh_name(state, name, rival_of(names, count, found));
    if (!is_plain && (!is_told || name_fit(name, opposite(values->meaning)) >= PLAIN_NAME))
        ow_append(values->note, SENTENCE_SIZE, "'%s' was read as the %s of a bond.", name,
                  role_name(values->meaning));
    const unit stated = unit_of_name(name);
    if (stated.scale == 0 || stated.scale == 1) return;
    values->scale = stated.scale;
    ow_note(state->network->facts,
            "The unit of '%s' was not converted, so it is that of the results.", name);
}

static ow_status do_without_values(reading *state, const char *unused, size_t line) {
    if (!*unused && !ow_get(state->parameters, "values")) {
        ow_note(state->network->facts,
                "The file gives no conductances, so every bond has conductance 1.");
        return OW_OK;
    }
    char text[2 * LIST_SIZE] = "";
    ow_append(text, sizeof text,
              "the bonds have no conductance or resistance%s%s; name it with 'columns: "
              "{conductance: NAME}' or 'columns: {resistance: NAME}', whichever it is,",
              *unused ? ", only " : "", unused);
    if (!state->proposal)
        return OW_REFUSE_FILE(state->context, state->path, line,
                              "%s or write 'values: unit' for bonds of 1", text);
    ow_put_text(state->proposal, "values", "unit");
    ow_warn_file(state->context, state->path, line, "%s in place of 'values: unit'", text);
    return OW_OK;
}

ow_status values_choose(reading *state, const char *const *names, size_t count, size_t line,
                        columns *found) {
    const char *told = ow_get_text(state->parameters, "values");
    const bool is_resistance =
        told ? strcmp(told, "resistance") == 0
             : found->of[CONDUCTANCE] == NO_COLUMN && found->of[RESISTANCE] != NO_COLUMN;
    value_record *values = &state->values;
    *values = (value_record){is_resistance ? RESISTANCE : CONDUCTANCE, told || is_asked(state), 1,
                             .line = line};
    move_values(found, values->meaning);
    const size_t column = found->of[values->meaning];
    if (column == NO_COLUMN || ow_text_is(state->parameters, "values", "unit"))
        found->of[values->meaning] = found->of[UNIT] = NO_COLUMN;
    if (ow_text_is(state->parameters, "values", "unit")) return OW_OK;

    char unused[LIST_SIZE] = "";
    for (size_t at = 0; names && at < count; at++)
        if (!columns_use(found, at) && *names[at])
            ow_append(unused, LIST_SIZE, "%s'%s'", *unused ? ", " : "", names[at]);
    if (column == NO_COLUMN) return do_without_values(state, unused, line);
    if (names) use_name(state, names, count, found);
    if (!names && !told)
        ow_append(values->note, SENTENCE_SIZE,
                  "The table has no header; column %zu was read as the %s of a bond.", column + 1,
                  role_name(values->meaning));
    if (*unused) ow_note(state->network->facts, "Not used for the bonds: %s.", unused);
    return OW_OK;
}

void values_settle_contest(reading *state, const char *const *names, columns *found) {
    const role which = found->is_contested[CONDUCTANCE] ? CONDUCTANCE : RESISTANCE;
    if (!state->proposal || !found->is_contested[which]) return;
    const char *name = names[found->of[which]];
    ow_put_text(ow_edit_map(state->proposal, "columns"), role_name(which), name);
    ow_warn_file(state->context, state->path, 0,
                 "several columns could hold the bonds' values; the spec takes '%s', so change "
                 "its 'columns' if you mean another",
                 name);
    found->is_contested[which] = false;
    columns_drop(found, opposite(which)); /* as the proposed spec will */
}
