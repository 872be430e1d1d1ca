/* Reading whole files, and writing them so that a reader sees the old one or all of the new. */
#ifndef OHMWALK_FILES_H
#define OHMWALK_FILES_H

#include "base/error.h"
#include "base/pool.h"

#include <stdio.h>

/* The content, followed by a NUL. A file of more than `limit` bytes is refused. */
ow_status file_read(pool *memory, const char *path, size_t limit, char **content, size_t *length,
                    ow_error *error);

/* "folder/name" in the pool, or NULL. */
char *path_join(pool *memory, const char *folder, const char *name);

/* `name` in the folder where libohmwalk lies. */
void library_path(const char *name, char *path, size_t size);

/* Makes a folder and its parents, and makes sure that it can be written to. */
ow_status folder_prepare(const char *path, ow_error *error);

/* Has `write` fill a temporary file beside `path`, which replaces `path` if all went well. */
ow_status file_write_atomically(const char *path, ow_status (*write)(FILE *stream, void *data),
                                void *data, ow_error *error);

#endif
