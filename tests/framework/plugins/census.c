/* An output that counts bonds, through each of the services that outputs have. */
#include <ohmwalk/plugin.h>

static ow_status count(ow_context *context, const ow_network *network, void *stream) {
    (void)context;
    fprintf(stream, "%zu ", network->bond_count);
    return OW_OK;
}

static ow_status count_last(ow_context *context, FILE *stream, void *cases) {
    return ow_visit_case(context, *(const size_t *)cases - 1, count, stream);
}

static ow_status write_all(ow_context *context, const ow_value *document, FILE *stream) {
    size_t cases = ow_count(ow_get(document, "cases"));
    for (size_t index = 0; index < cases; index++)
        OW_TRY(ow_visit_case(context, index, count, stream));
    return ow_write_companion(context, "../last case.txt", count_last, &cases);
}

static ow_status write_network(ow_context *context, const ow_value *parameters,
                               const ow_network *network, const char *extension, FILE *stream) {
    fprintf(stream, "%s %s ", extension, ow_get_text(parameters, "word"));
    if (ow_get_boolean(parameters, "fail")) return OW_FAIL(context, "gave up half way");
    return count(context, network, stream);
}

OW_PLUGIN(.kind = OW_OUTPUT, .name = "census", .summary = "counts bonds",
          .parameters = OW_PARTS({"word", "to write", "bonds", .form = OW_NAME},
                                 {"fail", "after writing a little", "false", .form = OW_FLAG}),
          .write = write_all, .file_name = "census.txt",
          .extensions = OW_CHOICES("count", "long.count"), .write_network = write_network);
