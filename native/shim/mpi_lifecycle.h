/* Starts and ends MPI in a way that a JVM survives. */
#ifndef CHROMESH_MPI_LIFECYCLE_H
#define CHROMESH_MPI_LIFECYCLE_H

#include <mpi.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Starts MPI unless it has been started, and returns an MPI error code. Signal handlers stay as
 * they were. If this call started it, MPI is finalized when a process that was `launched` as a
 * rank exits with status 0. The caller must keep concurrent calls apart, and must not call
 * after MPI_Finalize.
 */
int chromesh_mpi_start(int launched);

#ifdef __cplusplus
}
#endif

#endif
