/* Laws that hold on any network, tried on random periodic cells with self-loops, parallel bonds and
 * several components. A failure prints the seed and the spec. */
#include <harness.h>
#include <math.h>
#include <ohmwalk/random.h>

enum { CELLS = 90, WALKED_CELLS = 45, MOST_NODES = 6, MOST_BONDS = 12 };

typedef struct cell {
    uint32_t seed;
    ow_stream stream;
    int dimension, node_count, bond_count;
    ow_matrix vectors;
    ow_vector nodes[2 * MOST_NODES]; /* with room for a supercell */
    ow_bond bonds[2 * MOST_BONDS];
} cell;

static double between(cell *net, double low, double high) {
    return low + (high - low) * ow_random_uniform(&net->stream);
}

static int below(cell *net, int count) { return (int)between(net, 0, count); }

static cell random_cell(uint32_t seed) {
    cell net = {seed, ow_stream_open((ow_seed){{seed}}, 0), .dimension = 1 + (int)(seed % 3)};
    net.node_count = 1 + below(&net, MOST_NODES);
    net.bond_count = 1 + below(&net, MOST_BONDS);
    for (int i = 0; i < net.bond_count; i++)
        net.bonds[i] = (ow_bond){.conductance = exp(between(&net, -1.5, 1.5))};
    for (int i = 0; i < net.bond_count; i++) {
        ow_bond *bond = &net.bonds[i];
        bond->tail = (ow_node)below(&net, net.node_count);
        bond->head = (ow_node)below(&net, net.node_count);
        for (int axis = 0; axis < net.dimension; axis++)
            bond->shift.at[axis] = (int32_t)lround(between(&net, -1, 1));
        if (bond->tail == bond->head && ow_point_is_zero(bond->shift)) bond->shift.at[0] = 1;
    }
    for (int axis = 0; axis < net.dimension; axis++) {
        for (int row = 0; row < net.dimension; row++)
            net.vectors.row[row].at[axis] = (row == axis) + between(&net, -0.25, 0.25);
        for (int i = 0; i < net.node_count; i++)
            net.nodes[i].at[axis] = between(&net, 0, 1);
    }
    return net;
}

static const char *list_of(const cell *net, ow_vector vector) {
    const char *text = text_of("%.17g", vector.at[0]);
    for (int axis = 1; axis < net->dimension; axis++)
        text = text_of("%s, %.17g", text, vector.at[axis]);
    return text;
}

static const char *spec_of(const cell *net, const char *rest) {
    const char *vectors = "", *nodes = "", *bonds = "";
    for (int row = 0; row < net->dimension; row++)
        vectors = text_of("%s[%s], ", vectors, list_of(net, net->vectors.row[row]));
    for (int i = 0; i < net->node_count; i++)
        nodes = text_of("%sn%d: [%s], ", nodes, i, list_of(net, net->nodes[i]));
    for (const ow_bond *bond = net->bonds; bond < net->bonds + net->bond_count; bond++) {
        const int32_t *shift = bond->shift.at;
        bonds = text_of("%s\n  {from: n%u, to: n%u, shift: [%s], conductance: %.17g},", bonds,
                        bond->tail, bond->head,
                        list_of(net, OW_VECTOR(shift[0], shift[1], shift[2])), bond->conductance);
    }
    return text_of(
        "{seed: %u, %s,\n network: {type: cell, vectors: [%s], nodes: {%s}, bonds: [%s]}}",
        net->seed, rest, vectors, nodes, bonds);
}

#define SOLVE "estimators: [kirchhoff]"
#define LAW(holds, net, rest) cr_assert(holds, "seed %u:\n%s", (net)->seed, spec_of(net, rest))

static ow_matrix solve(const cell *net) {
    const ow_value *found =
        value_at(run_spec("%s", spec_of(net, SOLVE)), "cases.0.estimates.kirchhoff");
    LAW(ow_get_boolean(found, "converged"), net, SOLVE);
    ow_matrix tensor = {0};
    for (size_t row = 0; row < (size_t)net->dimension; row++)
        for (size_t column = 0; column < (size_t)net->dimension; column++)
            tensor.row[row].at[column] =
                ow_tensor_entry(ow_get(found, "tensor"), row, column).value;
    return tensor;
}

static double form(const ow_matrix *tensor, ow_vector left, ow_vector right) {
    double sum = 0;
    for (int row = 0; row < OW_AXES; row++)
        sum += left.at[row] * ow_dot(tensor->row[row], right);
    return sum;
}

static double tolerance_of(const ow_matrix *tensor) {
    return 1e-8 * (tensor->row[0].at[0] + tensor->row[1].at[1] + tensor->row[2].at[2]);
}

static ow_vector random_field(cell *net) {
    ow_vector field = {{0}};
    for (int axis = 0; axis < net->dimension; axis++)
        field.at[axis] = between(net, -1, 1);
    return field;
}

/* A change alters a cell, and the tensor as the law says. */
static void expect_law(void (*change)(cell *, ow_matrix *)) {
    int conducting = 0;
    for (uint32_t seed = 1; seed <= CELLS; seed++) {
        cell net = random_cell(seed);
        ow_matrix expected = solve(&net);
        change(&net, &expected);
        const ow_matrix found = solve(&net);
        conducting += tolerance_of(&found) > 0;
        for (int row = 0; row < OW_AXES; row++) {
            const ow_vector miss = ow_add_scaled(found.row[row], -1, expected.row[row]);
            LAW(sqrt(ow_dot(miss, miss)) <= tolerance_of(&expected), &net, SOLVE);
        }
    }
    cr_expect_gt(conducting, CELLS / 2);
}

static void transpose(ow_matrix *tensor) {
    const ow_matrix old = *tensor;
    for (int row = 0; row < OW_AXES; row++)
        for (int column = 0; column < OW_AXES; column++)
            tensor->row[row].at[column] = old.row[column].at[row];
}

static void scale(cell *net, ow_matrix *tensor) {
    const double factor = exp(between(net, -20, 20));
    for (int i = 0; i < net->bond_count; i++)
        net->bonds[i].conductance *= factor;
    for (int row = 0; row < OW_AXES; row++)
        tensor->row[row] = ow_scaled(factor, tensor->row[row]);
}

static void turn(ow_vector *vectors, int count, int axis, double angle) {
    for (ow_vector *vector = vectors; vector < vectors + count; vector++) {
        const double x = vector->at[axis], y = vector->at[axis + 1];
        vector->at[axis] = x * cos(angle) - y * sin(angle);
        vector->at[axis + 1] = x * sin(angle) + y * cos(angle);
    }
}

static void rotate(cell *net, ow_matrix *tensor) {
    for (int axis = 0; axis + 1 < net->dimension; axis++) {
        const double angle = between(net, 0, 2 * M_PI);
        turn(net->nodes, net->node_count, axis, angle);
        turn(net->vectors.row, OW_AXES, axis, angle);
        for (int side = 0; side < 2; side++) {
            turn(tensor->row, OW_AXES, axis, angle);
            transpose(tensor);
        }
    }
}

static void double_the_cell(cell *net, ow_matrix *tensor) {
    (void)tensor;
    const int axis = below(net, net->dimension);
    const cell old = *net;
    for (int i = 0; i < old.node_count; i++)
        net->nodes[net->node_count++] = ow_add_scaled(old.nodes[i], 1, old.vectors.row[axis]);
    net->vectors.row[axis] = ow_scaled(2, old.vectors.row[axis]);
    net->bond_count = 0;
    for (int copy = 0; copy < 2; copy++)
        for (int i = 0; i < old.bond_count; i++) {
            ow_bond bond = old.bonds[i];
            const int reached = copy + bond.shift.at[axis], half = (reached + 2) % 2;
            bond.tail += (ow_node)(copy * old.node_count);
            bond.head += (ow_node)(half * old.node_count);
            bond.shift.at[axis] = (reached - half) / 2;
            net->bonds[net->bond_count++] = bond;
        }
}

static void relabel(cell *net, ow_matrix *tensor) {
    (void)tensor;
    const cell old = *net;
    const ow_node last = (ow_node)old.node_count - 1;
    for (ow_node node = 0; node <= last; node++)
        net->nodes[last - node] = old.nodes[node];
    for (int i = 0; i < old.bond_count; i++) {
        const ow_bond bond = old.bonds[old.bond_count - 1 - i];
        net->bonds[i] = (ow_bond){last - bond.tail, last - bond.head, bond.conductance, bond.shift};
    }
}

static void reverse_bonds(cell *net, ow_matrix *tensor) {
    (void)tensor;
    for (int i = 0; i < net->bond_count; i += 2) {
        const ow_bond old = net->bonds[i];
        net->bonds[i] = (ow_bond){old.head, old.tail, old.conductance,
                                  OW_POINT(-old.shift.at[0], -old.shift.at[1], -old.shift.at[2])};
    }
}

static void split_a_bond(cell *net, ow_matrix *tensor) {
    (void)tensor;
    ow_bond *bond = &net->bonds[below(net, net->bond_count)];
    ow_bond *twin = &net->bonds[net->bond_count++];
    *twin = *bond;
    twin->conductance *= between(net, 0.1, 0.9);
    bond->conductance -= twin->conductance;
}

Test(laws, scaling_the_conductances_scales_the_tensor) { expect_law(scale); }
Test(laws, rotating_the_network_rotates_the_tensor) { expect_law(rotate); }
Test(laws, a_supercell_changes_nothing) { expect_law(double_the_cell); }
Test(laws, relabelling_changes_nothing) { expect_law(relabel); }
Test(laws, writing_bonds_backwards_changes_nothing) { expect_law(reverse_bonds); }
Test(laws, parallel_bonds_equal_their_sum) { expect_law(split_a_bond); }

Test(laws, the_tensor_is_symmetric_and_positive_and_rises_with_any_conductance) {
    for (uint32_t seed = 1; seed <= CELLS; seed++) {
        cell net = random_cell(seed);
        const ow_matrix before = solve(&net);
        net.bonds[below(&net, net.bond_count)].conductance *= between(&net, 1, 10);
        const ow_matrix after = solve(&net);
        const double slack = tolerance_of(&after);
        for (int trial = 0; trial < 20; trial++) {
            const ow_vector u = random_field(&net), v = random_field(&net);
            LAW(fabs(form(&after, u, v) - form(&after, v, u)) <= slack, &net, SOLVE);
            LAW(form(&before, u, u) >= -slack, &net, SOLVE);
            LAW(form(&after, u, u) >= form(&before, u, u) - slack, &net, SOLVE);
        }
    }
}

/* Above: the power of a linear potential. Below: that of the same cell with every bond as weak as
 * the weakest. The walk's test adds the bounds of cross-check, with its series bound. */
Test(laws, the_tensor_lies_within_its_bounds) {
    for (uint32_t seed = 1; seed <= CELLS; seed++) {
        cell net = random_cell(seed);
        const ow_vector field = random_field(&net);
        const ow_vector *rows = net.vectors.row;
        const ow_vector y = net.dimension > 1 ? rows[1] : OW_VECTOR(0, 1, 0);
        const ow_vector z = net.dimension > 2 ? rows[2] : OW_VECTOR(0, 0, 1);
        double volume = 0, linear = 0, weakest = HUGE_VAL;
        for (int i = 0, j = 1, k = 2; i < OW_AXES; j = k, k = i++)
            volume += rows[0].at[i] * (y.at[j] * z.at[k] - y.at[k] * z.at[j]);
        cell plain = net;
        for (int i = 0; i < net.bond_count; i++) {
            const ow_bond bond = net.bonds[i];
            const double voltage = ow_dot(field, net.nodes[bond.head]) -
                                   ow_dot(field, net.nodes[bond.tail]) +
                                   ow_dot(field, ow_combine(&net.vectors, bond.shift));
            linear += bond.conductance * voltage * voltage / fabs(volume);
            weakest = fmin(weakest, bond.conductance);
            plain.bonds[i].conductance = 1;
        }
        const ow_matrix tensor = solve(&net), unit = solve(&plain);
        const double power = form(&tensor, field, field), slack = tolerance_of(&tensor);
        LAW(power <= linear + slack, &net, SOLVE);
        LAW(power >= weakest * form(&unit, field, field) - slack, &net, SOLVE);
    }
}

Test(laws, the_walk_agrees_with_the_solve_and_the_series_and_parallel_bounds_hold) {
    const char *const both =
        "estimators: [kirchhoff, {type: wdm, precision: 0.02}], analyses: [cross-check]";
    for (uint32_t seed = 1; seed <= WALKED_CELLS; seed++) {
        const cell net = random_cell(seed);
        const ow_value *document = run_spec("%s", spec_of(&net, both));
        LAW(ow_boolean(value_at(document, "cases.0.estimates.wdm.converged")), &net, both);
        LAW(ow_boolean(value_at(document, "analyses.cross-check.passed")), &net, both);
    }
}
