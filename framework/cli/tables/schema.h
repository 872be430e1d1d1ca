/* The tables of parameters as JSON Schema, draft 7. Every function returns a new reference. */
#ifndef OHMWALK_CLI_SCHEMA_H
#define OHMWALK_CLI_SCHEMA_H

#include <jansson.h>
#include <ohmwalk/registry.h>

/* What one parameter allows. A block refers to the definition that is named after its kind. */
json_t *schema_of_parameter(const ow_parameter *parameter);

/* Adds a table's rows to the "properties" of a schema. */
void schema_add_table(json_t *properties, const ow_parameter *table);

/* The schema of the key "sweep", which knows the paths and what each allows. */
json_t *schema_of_sweep(const ow_registry *registry, const ow_parameter *sweep);

/* Rules that demand every required key, unless the sweep supplies it. */
json_t *schema_of_required(const ow_registry *registry);

#endif
