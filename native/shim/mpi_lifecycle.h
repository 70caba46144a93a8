/* Starts and ends MPI in a way that a JVM survives. */
#ifndef CHROMESH_MPI_LIFECYCLE_H
#define CHROMESH_MPI_LIFECYCLE_H

#include <mpi.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Whether mpirun or a batch system started this process as a rank. Does not start MPI. */
int chromesh_mpi_launched(void);

/*
 * Starts MPI unless it has been started, and returns an MPI error code. Signal handlers stay as
 * they were. If this call started it, MPI is finalized when a launched process exits with status 0.
 * The caller must keep concurrent calls apart, and must not call after MPI_Finalize.
 */
int chromesh_mpi_start(void);

#ifdef __cplusplus
}
#endif

#endif
