#include "command.h"

enum { INDENT = 4 };

static void write_parameters(FILE *out, const ow_parameter *table, int indent);

/* The keys of any record within a parameter, however deep in lists and alternatives it lies. */
static void write_inner_keys(FILE *out, const ow_parameter *parameter, int indent) {
    if (parameter->form == OW_RECORD) {
        write_parameters(out, parameter->parts, indent);
        return;
    }
    for (const ow_parameter *part = parameter->parts; part && part->form; part++) {
        write_inner_keys(out, part, indent);
        if (parameter->form != OW_ONE_OF) break;
    }
}

static void write_parameters(FILE *out, const ow_parameter *table, int indent) {
    for (const ow_parameter *parameter = table; parameter && parameter->name; parameter++) {
        char allows[512];
        fprintf(out, "%*s%s: %s ", indent, "", parameter->name,
                ow_parameter_allows(parameter, allows, sizeof allows));
        if (parameter->fallback)
            fprintf(out, "(default %s)\n", parameter->fallback);
        else
            fputs(parameter->required ? "(required)\n" : "(optional)\n", out);
        if (parameter->help) fprintf(out, "%*s%s\n", indent + INDENT, "", parameter->help);
        write_inner_keys(out, parameter, indent + INDENT);
    }
}

static ow_status describe(invocation *call) {
    size_t index = 0;
    OW_TRY(ow_registry_find(call->registry, call->arguments.operands[0], &index, &call->error));
    const ow_plugin *plugin = ow_registry_plugin(call->registry, index);
    const bool has_parameters = plugin->parameters && plugin->parameters->name;

    fprintf(call->out, "%s (%s): %s\n\n", plugin->name, ow_kind_name(plugin->kind),
            plugin->summary);
    fputs(has_parameters ? "Parameters:\n" : "No parameters.\n", call->out);
    write_parameters(call->out, plugin->parameters, 2);
    if (plugin->kind == OW_OUTPUT && plugin->file_name)
        fprintf(call->out, "\nWrites %s in the folder given by --out.\n", plugin->file_name);
    for (size_t i = 0; plugin->extensions && plugin->extensions[i]; i++)
        fprintf(call->out, "%s .%s%s", i ? "," : "\nWrites a network as", plugin->extensions[i],
                plugin->extensions[i + 1] ? "" : ".\n");
    fprintf(call->out, "\nLoaded from %s\n", ow_registry_file(call->registry, index));
    return OW_OK;
}

const command describe_command = {
    .name = "describe",
    .operands = "NAME",
    .summary = "show a plugin's parameters, with their defaults and ranges",
    .fewest_operands = 1,
    .most_operands = 1,
    .execute = describe,
};
