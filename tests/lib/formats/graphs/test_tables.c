/* Tables of bonds, however they were saved. */
#include "files.h"

#include <sys/resource.h>

static const char ENDS[] = "terminals: [0, 2]";

Test(tables, every_way_of_saving_gives_one_answer) {
    const char *const files[] = {
        "0 1 0.5\n1 2 1250",
        "0.000e+00\t1.000\t0.5\r\n1\t2.0\t1.25D3\r\n",
        "\xEF\xBB\xBF\"Source\",\"Target\",\"Weight\"\r0,1,0.5\r1,2,\"1,250\"\r",
        "sep=;\nFROM;TO;Conductance (\xB5S)\n0;1;0,5\n;;\n1;2;1.250\n",
        "Bonds from the lab to us\n\nfrom,to,conductance\n 0 ,\xC2\xA0 1, 0.5\n1,2,1 250 # thick\n",
        "# from to resistance\n0 1 2\n1 2 8e-4\n",
        "My network\n0 1 0,5\n1  2\t1250\n",
        "note|resistance|to|from\n\"a|\"\"b\"\"\nc\"|2|1|0\n|0.0008|2|1\n",
        "0,1,0.5\n1,0,0.5\n1,2,1250\n2,1,1250\n"};
    for (size_t index = 0; index < sizeof files / sizeof *files; index++)
        expect_resistance("b.csv", files[index], ENDS, 2.0008);
}

Test(tables, wide_encodings) {
    write_scratch("spec.yaml", spec_for("b.csv", "", ENDS));
    const char *const encodings[] = {"UTF-16", "UTF-16BE", "UTF-32"};
    for (size_t index = 0; index < 3; index++)
        EXPECT_CONTAINS(
            run_command("echo 0,2,8 | iconv -t %s > b.csv; ohmwalk run spec.yaml", encodings[index])
                .out,
            "0.125");
}

Test(tables, overrides) {
    expect_resistance("b.csv", "0 2 4\n", "terminals: [0, 2], values: resistance", 4);
    expect_resistance("b.csv", "von,nach,k\n0,2,4\n",
                      "terminals: [0, 2], header: true, values: conductance", 0.25);
    expect_resistance("b.csv", "0;2;1,250\n", "terminals: [0, 2], decimal: comma", 0.8);
    expect_resistance("b.csv", "r,p,q\n4,0,2\n",
                      "terminals: [0, 2], columns: {from: p, to: 3, resistance: r}", 4);
    expect_resistance("b.csv", "\xE6,b\n", "terminals: [\u0436, b], encoding: CP1251", 1);
}

Test(tables, faults_are_refused_with_their_line) {
    const char *const cases[][2] = {
        {"0,1,1\n1,2,-1\n", "b.csv:2: the conductance is negative"},
        {"0,1,1\n1,2,inf\n", "b.csv:2: the conductance is 'inf'"},
        {"0,1,NaN\n1,2,1\n", "b.csv:1: the conductance is 'NaN'"},
        {"0,1,1\n1,2,1e999\n", "b.csv:2: the conductance, 1e999"},
        {"0,1,1\n1,2,\n", "b.csv:2: the conductance is missing"},
        {"0,1,1\n1,2", "b.csv:2: the row has 2 fields"},
        {"0,1,1\n#N/A,2,1", "b.csv:2: the node 'from' is missing"},
        {"0,1,1\n\"1,2,1\n", "b.csv:2: a quotation mark"},
        {"0,1,1,5\n1,2,2,5\n", "b.csv:1: the table has 4 columns"},
        {"0;1;1,250\n1;2;1\n", "b.csv:1: '1,250' may have"},
        {"0;1;1,5\n1;2;2.5\n", "b.csv:2: the conductance is '2.5'"},
        {"from,to,radius\n0,2,1\n", "only 'radius'"},
        {"von,nach\n0,1\n1,2\n", "'header: true'"},
        {"0,2,1\n2,1.23457E+17,1\n", "b.csv:2: the id 1.23457E+17 was rounded"},
        {"0,2,1\n2,0,3\n", "'duplicates: parallel'"},
        {"from,to,shift_x\n0,2,1\n", "b.csv:2: the bond has a shift_x"},
        {"to,resistance\n0,2\n", "b.csv:1: the header has no 'from'"},
        {"0,1,1\n", "has no node '2'"},
        {"", "no rows"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++)
        expect_refusal("b.csv", cases[index][0], ENDS, cases[index][1]);
}

Test(tables, separate_pieces_are_no_failure) {
    const char *bonds = "0 1\n1 2\n3 4\n";
    expect_resistance("b.txt", bonds, ENDS, 2);
    const ow_value *apart = run_spec("%s", spec_for("b.txt", bonds, "terminals: [0, 3]"));
    cr_expect_eq(ow_type_of(value_at(apart, "cases.0.estimates.resistance.resistance.value")),
                 OW_NULL);
}

Test(tables, sparse_and_long_ids) {
    const ow_value *found =
        expect_resistance("b.txt", "0 7\n7 82000001\n", "terminals: [0, 82000001]", 2);
    cr_expect_eq(number_at(found, "network.nodes"), 3);
    expect_resistance("b.txt", "a 9007199254740992\n9007199254740992.0 9007199254740993\n",
                      "terminals: [a, 9007199254740993]", 2);
}

Test(tables, repeated_bonds_are_reported) {
    const char *twice = "0 2\n0 2\n", *both_ways = "0 2\n2 0\n";
    EXPECT_CONTAINS(notes_of(expect_resistance("b", twice, ENDS, 0.5)), "kept as parallel");
    EXPECT_CONTAINS(notes_of(expect_resistance("b", both_ways, ENDS, 1)), "both ways");
    expect_resistance("b", twice, "terminals: [0, 2], duplicates: once", 1);
    expect_resistance("b", both_ways, "terminals: [0, 2], duplicates: parallel", 0.5);
}

Test(tables, a_periodic_cell) {
    const ow_value *document = run_spec(
        "network: {type: file, path: '%s', nodes: '%s', vectors: [[2]]}\nestimators: [kirchhoff]",
        write_scratch("b.csv", "from,to,conductance,shift_x\na,b,3,0\nb,a,6,1\n"),
        write_scratch("n.csv", "id,x\na,0\nb,0.3\n"));
    EXPECT_AGREES(quantity_at(document, "cases.0.estimates.kirchhoff.sigma"), 4);
}

/* The most that any command of this test has taken so far, in KiB. */
static long peak_after_sweep(int cases) {
    cr_assert_eq(run_command("ASAN_OPTIONS=quarantine_size_mb=0 ohmwalk run spec.yaml --quiet "
                             "--threads 1 --set \"sweep.seed=[$(seq -s, %d)]\"",
                             cases)
                     .status,
                 0);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return usage.ru_maxrss;
}

/* The network takes over 80 KiB, and a case's results a few. */
Test(tables, a_sweep_of_a_thousand_cases_has_flat_memory) {
    const char *chain = run_command("seq 800 | awk '{print $1 - 1, $1}'").out;
    write_scratch("spec.yaml", spec_for("b.txt", chain, ENDS));
    const long short_sweep = peak_after_sweep(10);
    cr_expect_lt(peak_after_sweep(1000) - short_sweep, 16 * 1024);
}

Test(tables, a_tie_among_columns_that_are_not_used_is_no_fault) {
    expect_resistance("b.csv", "from,to,resistance,weight,value\n0,1,3,5,7\n1,2,4,5,7\n", ENDS, 7);
    expect_resistance("b.csv", "from,to,g,units,prefix\n0,2,4,a,b\n", ENDS, 0.25);
}

Test(tables, one_tie_does_not_hide_another) {
    expect_refusal("b.csv", "from,to,w,value,units,prefix\n0,2,4,5,S,\n", ENDS,
                   "b.csv:1: two columns or attributes could be 'conductance'");
    expect_refusal("b.csv", "src,tail,to,resistance,weight,value\n0,1,2,3,5,7\n", ENDS,
                   "b.csv:1: two columns or attributes could be 'from'");
}
