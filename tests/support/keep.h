/* Inside the harness: things that live until the test ends. */
#ifndef OHMWALK_TESTS_KEEP_H
#define OHMWALK_TESTS_KEEP_H

#include <ohmwalk/status.h>
#include <stdarg.h>

/* Returns `object`. Clean-ups run at exit, the latest first. */
void *keep(void *object, void (*cleanup)(void *));

char *text_of_list(const char *format, va_list arguments) OW_PRINTF(1, 0);

/* Declares `name` as the calling function's `format` with its arguments filled in. */
#define FORMATTED(name, format)                                                                    \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    const char *const name = text_of_list(format, arguments);                                      \
    va_end(arguments)

#endif
