// Kokkos Kernels' vertex-based coloring with bit sets, on the default back end.
#include <KokkosGraph_Distance1Color.hpp>
#include <KokkosKernels_Handle.hpp>
#include <Kokkos_Core.hpp>

#include "peer.h"

using Execution = Kokkos::DefaultHostExecutionSpace;
using Memory = Execution::memory_space;
using Handle =
    KokkosKernels::Experimental::KokkosKernelsHandle<int, int, double, Execution, Memory, Memory>;
using Ints = Kokkos::View<const int *, Memory>;

double peer_color(const peer_graph *graph, const char *, int *colors) {
  Ints offsets(graph->offsets, graph->vertices + 1);
  Ints neighbors(graph->neighbors, graph->offsets[graph->vertices]);
  Handle handle;
  handle.create_graph_coloring_handle(KokkosGraph::COLORING_VBBIT);
  double start = peer_now();
  KokkosGraph::Experimental::graph_color(&handle, graph->vertices, graph->vertices, offsets,
                                         neighbors);
  double seconds = peer_now() - start;
  auto found = handle.get_graph_coloring_handle()->get_vertex_colors();
  for (int v = 0; v < graph->vertices; v++) {
    colors[v] = found(v) - 1;
  }
  return seconds;
}

int main(int argc, char **argv) {
  Kokkos::ScopeGuard kokkos;
  return peer_serve(argc, argv);
}
