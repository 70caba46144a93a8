#include "mpi_lifecycle.h"

#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "signal_handlers.h"

/* Open MPI's plugins expect its symbols in the global scope, where Java does not put them. */
static void make_symbols_global(void) {
  Dl_info library;
  if (dladdr((void *)MPI_Init_thread, &library)) {
    dlopen(library.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL);
  }
}

/* The user's own settings win over all of these. */
static void set_defaults(bool launched) {
  /* Probing OpenCL devices loads LLVM, whose SIGFPE handler makes 7 / 0 equal 7. */
  setenv("HWLOC_COMPONENTS", "-opencl", 0);
  setenv("OMPI_MCA_opal_signal", "", 0);
  if (!launched) {
    /* A lone process needs no daemon, no network and no files. */
    setenv("OMPI_MCA_ess_singleton_isolated", "1", 0);
    setenv("OMPI_MCA_orte_create_session_dirs", "0", 0);
    setenv("OMPI_MCA_btl", "self", 0);
    setenv("OMPI_MCA_pml", "ob1", 0);
    setenv("OMPI_MCA_osc", "^ucx", 0);
  }
}

static size_t count_variables(void) {
  size_t count = 0;
  while (environ && environ[count]) {
    count++;
  }
  return count;
}

/* New variables are appended to the environment, so those from index `kept` on are the new ones. */
static void remove_new_variables(size_t kept) {
  for (size_t i = count_variables(); i > kept; i--) {
    char *name = strndup(environ[i - 1], strcspn(environ[i - 1], "="));
    if (name) {
      unsetenv(name);
      free(name);
    }
  }
}

/*
 * MPI_Finalize waits for every rank. A failing rank must not wait for ranks that are waiting for
 * it: it just exits, and the launcher then ends the job.
 */
static void finalize_on_success(int status, void *unused) {
  (void)unused;
  int finalized;
  if (status == 0 && MPI_Finalized(&finalized) == MPI_SUCCESS && !finalized) {
    MPI_Finalize();
  }
}

int chromesh_mpi_start(int launched) {
  int started;
  MPI_Initialized(&started);
  if (started) {
    return MPI_SUCCESS;
  }
  size_t variables = count_variables();
  make_symbols_global();
  set_defaults(launched);

  signal_handlers handlers;
  int thread_level;
  save_signal_handlers(&handlers);
  int status = MPI_Init_thread(NULL, NULL, MPI_THREAD_MULTIPLE, &thread_level);
  restore_signal_handlers(&handlers);

  if (!launched) {
    /* An mpirun that this process starts later must not inherit the settings of a lone process. */
    remove_new_variables(variables);
  }
  if (status != MPI_SUCCESS) {
    return status;
  }
  MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN);
  MPI_Comm_set_errhandler(MPI_COMM_SELF, MPI_ERRORS_RETURN);
  /* A lone process has nothing to release, and may exit while another thread is inside MPI. */
  if (launched) {
    on_exit(finalize_on_success, NULL);
  }
  return MPI_SUCCESS;
}
