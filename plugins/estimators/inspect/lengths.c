/* Bonds that are longer than expected. Length alone proves nothing in an irregular network, so a
 * bond is suspect only if a slip in its shift explains it: the bond that was meant is missing. */
#include "survey.h"

static const char CHECK[] = "lengths";

/* How many times the longest unsuspected bond a suspect must be to be mentioned. */
static const double OUTLIER = 1.5;

enum { MOST_SUSPECTS = 64, FEWEST_INNER_BONDS = 4 };

typedef struct repair {
    size_t bond;
    ow_point shift;
    double length;
    bool is_sign; /* the shift differs from the bond's by signs alone */
} repair;

static double bond_length(const survey *seen, size_t index) {
    return ow_length(ow_bond_step(seen->network, index));
}

static void try_shift(const survey *seen, ow_point shift, bool is_sign, repair *best) {
    const ow_network *network = seen->network;
    ow_bond bond = network->bonds[best->bond];
    const ow_vector change = ow_combine(&network->vectors, ow_point_add(shift, -1, bond.shift));
    const double length = ow_length(ow_add_scaled(ow_bond_step(network, best->bond), 1, change));
    bond.shift = shift;
    if (length >= best->length || nearly_equal(length, best->length)) return;
    if ((bond.tail == bond.head && ow_point_is_zero(shift)) || survey_has_bond(seen, bond)) return;
    *best = (repair){best->bond, shift, length, is_sign};
}

/* The shortest missing bond that other signs, or the nearest cell, would give. */
static repair best_repair(const survey *seen, const ow_matrix *reciprocal, size_t index) {
    const ow_point shift = seen->network->bonds[index].shift;
    repair best = {index, shift, bond_length(seen, index), false};
    for (uint32_t signs = 1; !ow_point_is_zero(shift) && signs < 1U << OW_AXES; signs++) {
        ow_point flipped = shift;
        for (int32_t axis = 0; axis < OW_AXES; axis++)
            if (signs >> axis & 1) flipped.at[axis] = -shift.at[axis];
        try_shift(seen, flipped, true, &best);
    }
    const ow_point excess = cells_in(reciprocal, ow_bond_step(seen->network, index));
    try_shift(seen, ow_point_add(shift, -1, excess), false, &best);
    return best;
}

static bool is_usual_length(const survey *seen, double length) {
    for (size_t index = 0; index < seen->network->bond_count; index++)
        if (nearly_equal(bond_length(seen, index), length)) return true;
    return false;
}

/* A loop on one node is a lattice vector, and any of those may be meant. So may long bonds in an
 * irregular network that has several. */
static verdict judge(const survey *seen, const repair *fix, double longest, bool is_alone) {
    const ow_bond *bond = &seen->network->bonds[fix->bond];
    if (bond->tail == bond->head) return seen->states_host ? FAULT : REMARK;
    if (is_usual_length(seen, fix->length)) return FAULT;
    const bool fits = is_alone && fix->is_sign && fix->length <= OUTLIER * longest;
    return fits && bond_length(seen, fix->bond) > 2 * longest ? FAULT : REMARK;
}

static void report(const survey *seen, const repair *fix, verdict outcome, double longest) {
    const ow_bond *bond = &seen->network->bonds[fix->bond];
    const char *slip = ow_point_is_zero(bond->shift) ? "Was its shift left out?"
                       : fix->is_sign                ? "Has its shift the wrong sign?"
                                                     : "Is its shift wrong?";
    record(seen, CHECK, outcome,
           "%s is %.4g long, where sound bonds reach %.4g. %s With %s it would be %.4g long",
           bond_phrase(seen->network, bond).text, bond_length(seen, fix->bond), longest, slip,
           shift_phrase(seen->network, fix->shift).text, fix->length);
}

static bool report_shifts(const survey *seen, const ow_matrix *reciprocal, double longest) {
    repair worst = {0};
    verdict outcome = SOUND;
    size_t judged = 0, outliers = 0;
    for (size_t index = 0; index < seen->network->bond_count; index++)
        outliers += bond_length(seen, index) > OUTLIER * longest;
    for (size_t index = 0; index < seen->network->bond_count; index++) {
        if (bond_length(seen, index) <= OUTLIER * longest) continue;
        const repair fix = best_repair(seen, reciprocal, index);
        const verdict found = judge(seen, &fix, longest, outliers == 1);
        if (found > outcome) {
            worst = fix;
            outcome = found;
        }
        if (outcome == FAULT || ++judged == MOST_SUSPECTS) break;
    }
    if (outcome != SOUND) report(seen, &worst, outcome, longest);
    return outcome != SOUND;
}

/* The one length of all bonds within the cell, or 0 when they differ or are too few to tell. */
static double inner_length(const survey *seen) {
    double common = 0;
    size_t count = 0;
    for (size_t index = 0; index < seen->network->bond_count; index++) {
        if (!ow_point_is_zero(seen->network->bonds[index].shift)) continue;
        if (count++ == 0) common = bond_length(seen, index);
        if (!nearly_equal(common, bond_length(seen, index))) return 0;
    }
    return count >= FEWEST_INNER_BONDS ? common : 0;
}

/* A cell vector that is a little off stretches just the bonds that cross the edge. */
static bool report_seam(const survey *seen) {
    const double inner = inner_length(seen);
    for (size_t index = 0; inner > 0 && index < seen->network->bond_count; index++) {
        const double length = bond_length(seen, index);
        if (nearly_equal(length, inner) || fabs(length - inner) > inner / 4) continue;
        record(seen, CHECK, seen->states_host ? FAULT : REMARK,
               "%s is %.7g long, and every bond within the cell %.7g. Is a cell vector a little "
               "off?",
               bond_phrase(seen->network, &seen->network->bonds[index]).text, length, inner);
        return true;
    }
    return false;
}

void check_lengths(const survey *seen) {
    const ow_network *network = seen->network;
    ow_matrix reciprocal;
    if (!seen->is_periodic || network->detours ||
        !ow_reciprocal(&network->vectors, network->dimension, &reciprocal))
        return;
    double longest = 0, shortest = HUGE_VAL;
    for (size_t index = 0; index < network->bond_count; index++) {
        const double length = bond_length(seen, index);
        const bool is_suspect = best_repair(seen, &reciprocal, index).length < length;
        if (!is_suspect) longest = fmax(longest, length);
        shortest = fmin(shortest, length);
    }
    longest = fmax(longest, shortest); /* in a small cell, every bond may be suspect */
    if (longest > 0 && report_shifts(seen, &reciprocal, longest)) return;
    if (!report_seam(seen)) record(seen, CHECK, SOUND, "no bond is longer than expected");
}
