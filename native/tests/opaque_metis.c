/*
 * A METIS whose imports the shim cannot reach. It forwards to the real library, which it opens
 * privately, so that this uses the process's own signals and random numbers.
 */
#include <dlfcn.h>
#include <metis.h>

#define REAL(function) ((__typeof__(&function))dlsym(dlopen(REAL_METIS, RTLD_NOW), #function))

#define FORWARD_GRAPH_CALL(function)                                                           \
  int function(idx_t *nvtxs, idx_t *ncon, idx_t *xadj, idx_t *adjncy, idx_t *vwgt,             \
               idx_t *vsize, idx_t *adjwgt, idx_t *nparts, real_t *tpwgts, real_t *ubvec,      \
               idx_t *options, idx_t *objective, idx_t *part) {                                \
    return REAL(function)(nvtxs, ncon, xadj, adjncy, vwgt, vsize, adjwgt, nparts, tpwgts,      \
                          ubvec, options, objective, part);                                    \
  }

FORWARD_GRAPH_CALL(METIS_PartGraphKway)
FORWARD_GRAPH_CALL(METIS_PartGraphRecursive)
