#include "source.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

typedef struct file_format {
    const char *name;
    const char *signature;
    size_t length;
    file_reader *read; /* NULL for one that is only recognised, to say what it is */
} file_format;

#define SIGNATURE(bytes) bytes, sizeof(bytes) - 1

static const file_format formats[] = {
    {"PNG", SIGNATURE("\x89PNG"), read_png},
    {"TIFF", SIGNATURE("II*\0"), read_tiff},
    {"TIFF", SIGNATURE("MM\0*"), read_tiff},
    {"TIFF", SIGNATURE("II+\0"), read_tiff},
    {"TIFF", SIGNATURE("MM\0+"), read_tiff},
    {"NumPy", SIGNATURE("\x93NUMPY"), read_npy},
    {"a JPEG, whose compression blurs the phases", SIGNATURE("\xff\xd8\xff")},
    {"a zip archive or .npz, which must be unpacked", SIGNATURE("PK\3\4")},
    {"compressed by gzip, and must be unpacked", SIGNATURE("\x1f\x8b\x08")},
    {"a Git LFS pointer, not the image itself", SIGNATURE("version https://git-lfs")},
    {"of no known format", SIGNATURE("")}};

static const file_format *format_of(FILE *stream) {
    char start[32];
    const size_t length = fread(start, 1, sizeof start, stream);
    const file_format *format = formats;
    while (format->length > length || memcmp(start, format->signature, format->length) != 0)
        format++;
    return fseek(stream, 0, SEEK_SET) == 0 ? format
                                           : &formats[sizeof formats / sizeof *formats - 1];
}

const char *source_format_of(const char *path) {
    FILE *stream = fopen(path, "rbe");
    if (!stream) return NULL;
    const file_format *format = format_of(stream);
    fclose(stream);
    return format->read ? format->name : NULL;
}

static ow_status read_stream(ow_context *context, image_source *source, image_file file) {
    if (file.bytes == 0) return OW_REFUSE_FILE(context, source->path, 0, "the file is empty");
    const file_format *format = format_of(file.stream);
    const ow_value *shape = ow_get(source->parameters, "shape");
    if (shape && format->read && !ow_get(source->parameters, "offset"))
        return OW_REFUSE(context, shape,
                         "'shape' is for raw bytes, but '%s' is a %s file, which states its own",
                         source->path, format->name);
    if (shape) return read_raw(context, source, file);
    if (format->read) return format->read(context, source, file);
    return OW_REFUSE_FILE(context, source->path, 0,
                          "the file is %s; allowed: PNG, TIFF, NumPy .npy, or raw bytes with a "
                          "'shape'",
                          format->name);
}

static ow_status refuse_unreadable(ow_context *context, const char *path) {
    return OW_REFUSE_FILE(context, path, 0, "cannot read the file: %s", strerror(errno));
}

ow_status source_read(ow_context *context, image_source *source) {
    source->meaning = VALUE_AS_STORED;
    if (!source->path) return read_typed(context, source);
    struct stat facts;
    if (stat(source->path, &facts) != 0) return refuse_unreadable(context, source->path);
    if (S_ISDIR(facts.st_mode)) return read_folder(context, source);
    if (!S_ISREG(facts.st_mode))
        return OW_REFUSE_FILE(context, source->path, 0, "an image is a plain file or a folder");
    FILE *stream = fopen(source->path, "rbe");
    if (!stream) return refuse_unreadable(context, source->path);
    const ow_status status =
        read_stream(context, source, (image_file){stream, (double)facts.st_size});
    fclose(stream);
    return status;
}

bool source_wants(const image_source *source, const char *values) {
    return ow_text_is(source->parameters, "values", values);
}

enum { DESCRIPTION_SIZE = 128 };

static const char *describe(const image_source *page, char text[DESCRIPTION_SIZE]) {
    static const char *const kinds[] = {"unsigned", "signed", "floating-point"};
    const char *meaning = page->meaning == VALUE_STORED_INDEX ? "palette indices" : "values";
    snprintf(text, DESCRIPTION_SIZE, "%zu x %zu pixels with %u-bit %s %s%s", page->size.at[0],
             page->size.at[1], page->values.bits, kinds[page->values.kind], meaning,
             page->meaning == VALUE_STORED_INVERTED ? " (min-is-white)" : "");
    return text;
}

bool source_matches(const image_source *page, const image_source *first) {
    char a[DESCRIPTION_SIZE], b[DESCRIPTION_SIZE];
    return strcmp(describe(page, a), describe(first, b)) == 0;
}

ow_status source_refuse_mismatch(ow_context *context, const image_source *page, const char *name,
                                 const image_source *first, const char *first_name) {
    char a[DESCRIPTION_SIZE], b[DESCRIPTION_SIZE];
    return OW_REFUSE_FILE(context, page->path, 0, "%s has %s, but %s has %s", name,
                          describe(page, a), first_name, describe(first, b));
}

ow_status source_progress(ow_context *context, const image_source *source, double fraction) {
    return source->is_slice ? OW_OK : ow_progress(context, READING_SHARE * fraction);
}
