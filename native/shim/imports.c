#include "imports.h"

#include <dlfcn.h>
#include <link.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

typedef struct {
  const struct link_map *library;
  uintptr_t slot;
  bool read_only;
} slot_query;

static uintptr_t page_of(uintptr_t address) {
  return address & ~((uintptr_t)sysconf(_SC_PAGESIZE) - 1);
}

/* The dynamic linker write-protects the whole pages of a library's RELRO segment. */
static int find_protection(struct dl_phdr_info *object, size_t size, void *data) {
  (void)size;
  slot_query *query = data;
  for (int i = 0; object->dlpi_addr == query->library->l_addr && i < object->dlpi_phnum; i++) {
    const Elf64_Phdr *segment = &object->dlpi_phdr[i];
    uintptr_t start = object->dlpi_addr + segment->p_vaddr;
    if (segment->p_type == PT_GNU_RELRO && query->slot >= page_of(start) &&
        query->slot < page_of(start + segment->p_memsz)) {
      query->read_only = true;
    }
  }
  return query->read_only;
}

static bool write_slot(const struct link_map *library, uintptr_t slot, any_function value) {
  slot_query query = {library, slot, false};
  dl_iterate_phdr(find_protection, &query);
  void *page = (void *)page_of(slot);
  if (query.read_only && mprotect(page, 1, PROT_READ | PROT_WRITE) != 0) {
    return false;
  }
  *(any_function *)slot = value;
  if (query.read_only) {
    mprotect(page, 1, PROT_READ);
  }
  return true;
}

/* An entry of the dynamic section, or 0. In glibc, those that are addresses are absolute. */
static uintptr_t dynamic_entry(const struct link_map *library, Elf64_Sxword tag) {
  for (const Elf64_Dyn *entry = library->l_ld; entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag == tag) {
      return entry->d_un.d_ptr;
    }
  }
  return 0;
}

static bool redirect_in_table(const struct link_map *library, Elf64_Sxword table_tag,
                              Elf64_Sxword size_tag, const char *name, any_function replacement) {
  const Elf64_Sym *symbols = (const Elf64_Sym *)dynamic_entry(library, DT_SYMTAB);
  const char *names = (const char *)dynamic_entry(library, DT_STRTAB);
  const Elf64_Rela *table = (const Elf64_Rela *)dynamic_entry(library, table_tag);
  size_t count = dynamic_entry(library, size_tag) / sizeof *table;
  bool redirected = false;
  for (size_t i = 0; i < count; i++) {
    if (strcmp(names + symbols[ELF64_R_SYM(table[i].r_info)].st_name, name) == 0) {
      redirected |= write_slot(library, library->l_addr + table[i].r_offset, replacement);
    }
  }
  return redirected;
}

bool redirect_import(any_function resident, const char *name, any_function replacement) {
  Dl_info unused;
  struct link_map *library;
  if (!dladdr1((void *)resident, &unused, (void **)&library, RTLD_DL_LINKMAP)) {
    return false;
  }
  /* Calls are listed in the first table, or in the second when compiled with -fno-plt. */
  bool through_stubs = redirect_in_table(library, DT_JMPREL, DT_PLTRELSZ, name, replacement);
  bool direct = redirect_in_table(library, DT_RELA, DT_RELASZ, name, replacement);
  return through_stubs || direct;
}
