/* A plugin with one fault, chosen when it is compiled. */
#include <ohmwalk/plugin.h>

#ifndef ABI
#define ABI OW_ABI_VERSION
#endif
#ifndef EXTRA_BYTES
#define EXTRA_BYTES 0
#endif
#ifndef NAME
#define NAME "faulty"
#endif
#ifndef KIND
#define KIND OW_NETWORK
#endif
#ifndef FORM
#define FORM OW_WHOLE
#endif
#ifndef SYMBOL
#define SYMBOL ohmwalk_plugin
#endif

static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    (void)context, (void)parameters, (void)network;
    return OW_OK;
}

OW_API const ow_plugin SYMBOL = {.abi_version = ABI,
                                 .struct_size = sizeof(ow_plugin) + EXTRA_BYTES,
                                 .kind = KIND,
                                 .name = NAME,
                                 .summary = "has one fault",
                                 .parameters = OW_PARTS({.name = "level", .form = FORM}),
                                 .build = build};
