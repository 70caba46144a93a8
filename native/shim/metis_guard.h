/*
 * METIS's functions, made safe for a JVM: they print nothing, leave signal handlers alone, and give
 * the same result whatever other threads do. Arguments and results are those of the METIS function
 * of the same name, and are not checked here. Indices count from 0, so inputs are not written to.
 */
#ifndef CHROMESH_METIS_GUARD_H
#define CHROMESH_METIS_GUARD_H

#include <metis.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Another thread may set this. The call then frees its memory and returns an error, soon after. */
typedef int chromesh_cancel_flag;

/* METIS_PartGraphRecursive or METIS_PartGraphKway, as options[METIS_OPTION_PTYPE] says. */
int chromesh_metis_part_graph(idx_t nvtxs, idx_t ncon, const idx_t *xadj, const idx_t *adjncy,
                              const idx_t *vwgt, const idx_t *vsize, const idx_t *adjwgt,
                              idx_t nparts, const real_t *tpwgts, const real_t *ubvec,
                              const idx_t *options, idx_t *part,
                              const chromesh_cancel_flag *canceled);

int chromesh_metis_part_mesh_nodal(idx_t ne, idx_t nn, const idx_t *eptr, const idx_t *eind,
                                   idx_t nparts, const real_t *tpwgts, const idx_t *options,
                                   idx_t *epart, idx_t *npart,
                                   const chromesh_cancel_flag *canceled);

int chromesh_metis_node_nd(idx_t nvtxs, const idx_t *xadj, const idx_t *adjncy, const idx_t *vwgt,
                           const idx_t *options, idx_t *perm, idx_t *iperm,
                           const chromesh_cancel_flag *canceled);

#ifdef __cplusplus
}
#endif

#endif
