#include "zoltan_output.h"

#include <stdarg.h>
#include <stdio.h>
#include <zoltan.h>

#include "imports.h"

static char text[4096];
static size_t length;

/* A host program's own Zoltan calls print as usual. */
static _Thread_local bool capturing;

static int print(FILE *stream, const char *format, va_list arguments) {
  if (!capturing || (stream != stdout && stream != stderr)) {
    return vfprintf(stream, format, arguments);
  }
  int written = vsnprintf(text + length, sizeof text - length, format, arguments);
  if (written > 0) {
    length = length + written < sizeof text ? length + written : sizeof text - 1;
  }
  return written;
}

#define PRINT_TO(stream)                          \
  va_list arguments;                              \
  va_start(arguments, format);                    \
  int written = print(stream, format, arguments); \
  va_end(arguments);                              \
  return written

static int our_printf(const char *format, ...) { PRINT_TO(stdout); }

static int our_fprintf(FILE *stream, const char *format, ...) { PRINT_TO(stream); }

static int our_printf_chk(int level, const char *format, ...) {
  (void)level;
  PRINT_TO(stdout);
}

static int our_fprintf_chk(FILE *stream, int level, const char *format, ...) {
  (void)level;
  PRINT_TO(stream);
}

/* Compilers turn simple formats into the next three. */
static int our_puts(const char *line) { return our_printf("%s\n", line); }

static int our_putchar(int character) { return our_printf("%c", character) < 0 ? EOF : character; }

static size_t our_fwrite(const void *bytes, size_t size, size_t count, FILE *stream) {
  if (!capturing || (stream != stdout && stream != stderr)) {
    return fwrite(bytes, size, count, stream);
  }
  our_printf("%.*s", (int)(size * count), (const char *)bytes);
  return count;
}

void chromesh_zoltan_capture(void) {
  static bool redirected;
  if (!redirected) {
    any_function zoltan = (any_function)Zoltan_Create;
    redirect_import(zoltan, "printf", (any_function)our_printf);
    redirect_import(zoltan, "fprintf", (any_function)our_fprintf);
    redirect_import(zoltan, "__printf_chk", (any_function)our_printf_chk);
    redirect_import(zoltan, "__fprintf_chk", (any_function)our_fprintf_chk);
    redirect_import(zoltan, "puts", (any_function)our_puts);
    redirect_import(zoltan, "putchar", (any_function)our_putchar);
    redirect_import(zoltan, "fwrite", (any_function)our_fwrite);
    redirected = true;
  }
  length = 0;
  text[0] = '\0';
  capturing = true;
}

const char *chromesh_zoltan_release(void) {
  capturing = false;
  return text;
}
