/* Undoes gluing for the eye: chooses the image of each bond that lies in the outlined cell. */
#include "scene.h"

#include <geometry/faces/faces.h>
#include <math.h>
#include <stdlib.h>

static const double SLACK = 1e-7; /* in cell units */

/* A bond among those that may lie on top of each other. */
typedef struct rival {
    ow_vector key;
    size_t bond;
    uint32_t faces; /* bit k: it lies in a face of the cell that vector k leaves */
} rival;

static int compare_keys(const rival *a, const rival *b) {
    for (int32_t axis = 0; axis < OW_AXES; axis++)
        if (a->key.at[axis] != b->key.at[axis]) return a->key.at[axis] < b->key.at[axis] ? -1 : 1;
    return 0;
}

static int by_key(const void *one, const void *other) {
    const rival *a = one, *b = other;
    const int order = compare_keys(a, b);
    return order ? order : (a->bond > b->bond) - (a->bond < b->bond);
}

/* The cell starts at the origin if that holds all nodes, and otherwise at the lowest of them. */
static ow_vector corner_of(const ow_network *network, const ow_matrix *reciprocal) {
    if (network->has_plate) return network->origin; /* the plates are two of its faces */
    ow_vector corner = {{0}};
    for (int32_t axis = 0; axis < network->dimension; axis++) {
        double low = HUGE_VAL, high = -HUGE_VAL;
        for (size_t node = 0; node < network->node_count; node++) {
            const double along = ow_dot(reciprocal->row[axis], network->positions[node]);
            low = fmin(low, along);
            high = fmax(high, along);
        }
        if (low < -SLACK || high > 1 + SLACK)
            corner = ow_add_scaled(corner, low, network->vectors.row[axis]);
    }
    return corner;
}

static rival fold(scene *picture, const ow_matrix *reciprocal, size_t index) {
    const ow_network *network = picture->network;
    const ow_bond *bond = &network->bonds[index];
    const ow_vector step = ow_bond_step(network, index);
    const ow_vector tail = ow_add_scaled(network->positions[bond->tail], -1, picture->corner);
    rival folded = {.bond = index};
    for (int32_t axis = 0; axis < network->dimension; axis++) {
        const double length = ow_dot(reciprocal->row[axis], step);
        const double middle = ow_dot(reciprocal->row[axis], tail) + length / 2;
        const bool repeats = axis < network->period_count;
        const bool in_face = repeats && fabs(length) + fabs(middle - round(middle)) < SLACK;
        const bool strays =
            repeats && !ow_point_is_zero(bond->shift) && fabs(middle - 0.5) > 0.5 + SLACK;
        if (in_face || strays)
            picture->homes[index].at[axis] = -(int32_t)fmax(-1e9, fmin(floor(middle + SLACK), 1e9));
        folded.faces |= (uint32_t)in_face << axis;
        folded.key.at[axis] = round((middle + picture->homes[index].at[axis]) / SLACK);
    }
    return folded;
}

static face_set faces_at(const scene *picture, const ow_matrix *reciprocal, ow_vector place) {
    const ow_vector within = ow_add_scaled(place, -1, picture->corner);
    face_set faces = 0;
    for (int32_t axis = 0; axis < picture->network->period_count; axis++) {
        const double along = ow_dot(reciprocal->row[axis], within);
        if (fabs(along) < SLACK) faces |= faces_one(axis, OW_LOW_FACE);
        if (fabs(along - 1) < SLACK) faces |= faces_one(axis, OW_HIGH_FACE);
    }
    return faces;
}

static void note_ends(const scene *picture, const ow_matrix *reciprocal, size_t bond,
                      face_set *seen) {
    ow_vector ends[2];
    scene_bond_ends(picture, bond, OW_POINT(0), ends);
    seen[picture->network->bonds[bond].tail] |= faces_at(picture, reciprocal, ends[0]);
    seen[picture->network->bonds[bond].head] |= faces_at(picture, reciprocal, ends[1]);
}

static int32_t axis_count(face_set faces) {
    int32_t count = 0;
    for (int32_t axis = 0; axis < OW_AXES; axis++)
        count += (faces & faces_both(axis)) != 0;
    return count;
}

/* The faces in which a bond would join the rest of the picture. An end in a corner has the lesser
 * say, since gluing may have left it in any corner. */
static face_set joining_faces(const ow_bond *bond, const face_set *seen) {
    const face_set tail = seen[bond->tail], head = seen[bond->head];
    if (axis_count(tail) == axis_count(head)) return tail & head;
    return axis_count(tail) < axis_count(head) ? tail : head;
}

/* Gluing lays the bonds of opposite faces on each other; this deals them out again. */
static void share_faces(scene *picture, rival *rivals, size_t count, const face_set *seen) {
    qsort(rivals, count, sizeof *rivals, by_key);
    uint32_t turn = 0;
    for (size_t i = 0; i < count; i++) {
        turn = i > 0 && compare_keys(&rivals[i - 1], &rivals[i]) == 0 ? turn + 1 : 0;
        const face_set joining = joining_faces(&picture->network->bonds[rivals[i].bond], seen);
        uint32_t choice = turn;
        for (int32_t axis = 0; axis < OW_AXES; axis++) {
            if (!(rivals[i].faces >> axis & 1)) continue;
            const bool is_high = (joining & faces_both(axis)) == faces_one(axis, OW_HIGH_FACE);
            picture->homes[rivals[i].bond].at[axis] += (choice & 1) != is_high;
            choice >>= 1;
        }
    }
}

static ow_status fold_all(scene *picture, rival *rivals) {
    const ow_network *network = picture->network;
    ow_matrix reciprocal;
    if (!ow_reciprocal(&network->vectors, network->dimension, &reciprocal)) return OW_OK;
    picture->corner = corner_of(network, &reciprocal);
    face_set *seen = NULL; /* of each node: where it lies, or a bond from within ends on it */
    OW_NEW(picture->context, seen, network->node_count);
    for (size_t node = 0; node < network->node_count; node++)
        seen[node] = faces_at(picture, &reciprocal, network->positions[node]);
    size_t count = 0;
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        rivals[count] = fold(picture, &reciprocal, bond);
        if (rivals[count].faces)
            count++;
        else
            note_ends(picture, &reciprocal, bond, seen);
    }
    share_faces(picture, rivals, count, seen);
    ow_release(picture->context, seen);
    return OW_OK;
}

/* On a line, the shortest bonds that fit end to end stay straight. */
static ow_status choose_bows(scene *picture, rival *rivals) {
    const size_t count = picture->network->bond_count;
    OW_NEW(picture->context, picture->bowed, count);
    for (size_t bond = 0; bond < count; bond++) {
        ow_vector ends[2];
        scene_bond_ends(picture, bond, OW_POINT(0), ends);
        const double tail = ends[0].at[0], head = ends[1].at[0];
        rivals[bond] = (rival){.key = {{fmax(tail, head), fabs(head - tail)}}, .bond = bond};
    }
    qsort(rivals, count, sizeof *rivals, by_key);
    double reach = -HUGE_VAL;
    for (size_t i = 0; i < count; i++) {
        const double end = rivals[i].key.at[0], length = rivals[i].key.at[1];
        picture->bowed[rivals[i].bond] = end - length * (1 - SLACK) < reach;
        if (!picture->bowed[rivals[i].bond]) reach = end;
    }
    return OW_OK;
}

ow_status scene_lay_out(scene *picture) {
    const ow_network *network = picture->network;
    rival *rivals = NULL;
    OW_NEW(picture->context, picture->homes, network->bond_count);
    OW_NEW(picture->context, rivals, network->bond_count);
    if (network->period_count > 0) OW_TRY(fold_all(picture, rivals));
    if (network->dimension == 1) OW_TRY(choose_bows(picture, rivals));
    ow_release(picture->context, rivals);
    return OW_OK;
}

double scene_cell_count(const scene *picture) {
    double count = 1;
    for (int32_t axis = 0; axis < OW_AXES; axis++)
        count *= (double)picture->high.at[axis] - picture->low.at[axis] + 1;
    return count;
}

ow_point scene_cell(const scene *picture, size_t index) {
    ow_point cell = picture->low;
    for (int32_t axis = 0; axis < OW_AXES; axis++) {
        const size_t side = (size_t)(picture->high.at[axis] - picture->low.at[axis]) + 1;
        cell.at[axis] += (int32_t)(index % side);
        index /= side;
    }
    return cell;
}

/* The plate is one node, but a bond meets it at the point nearest to its other end. */
static void meet_plate(const ow_network *network, const ow_bond *bond, ow_vector ends[2]) {
    if ((bond->tail == network->plate) == (bond->head == network->plate)) return;
    const size_t on = bond->head == network->plate;
    const ow_vector normal = network->vectors.row[0], gap = ow_add_scaled(ends[on], -1, ends[!on]);
    ends[on] = ow_add_scaled(ends[!on], ow_dot(gap, normal) / ow_dot(normal, normal), normal);
}

void scene_bond_ends(const scene *picture, size_t bond, ow_point cell, ow_vector ends[2]) {
    const ow_network *network = picture->network;
    const ow_vector moved =
        ow_combine(&network->vectors, ow_point_add(cell, 1, picture->homes[bond]));
    ends[0] = ow_add_scaled(network->positions[network->bonds[bond].tail], 1, moved);
    ends[1] = ow_add_scaled(ends[0], 1, ow_bond_step(network, bond));
    if (network->has_plate) meet_plate(network, &network->bonds[bond], ends);
}

ow_vector scene_cell_corner(const scene *picture, uint32_t bits) {
    const ow_point along = {{(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0}};
    return ow_add_scaled(picture->corner, 1, ow_combine(&picture->network->vectors, along));
}
