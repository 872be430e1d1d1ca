/* The command's own errors, in the form of the library's. */
#ifndef OHMWALK_CLI_COMPLAIN_H
#define OHMWALK_CLI_COMPLAIN_H

#include <ohmwalk/status.h>

void complain(ow_error *error, ow_status status, const char *format, ...) OW_PRINTF(3, 4);

/* return MISUSE(error, "unknown option '%s'", word); */
#define MISUSE(error, ...) (complain(error, OW_BAD_INPUT, __VA_ARGS__), OW_BAD_INPUT)

#endif
