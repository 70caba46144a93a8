// ColPack's ordering and coloring, without building its graph. MODE is an ordering or DISTANCE_TWO.
#include <ColPack/ColPackHeaders.h>

#include <algorithm>
#include <string>

#include "peer.h"

namespace {

struct LoadedGraph : ColPack::GraphColoringInterface {
  explicit LoadedGraph(const peer_graph &graph) : GraphColoringInterface(SRC_WAIT) {
    m_vi_Vertices.assign(graph.offsets, graph.offsets + graph.vertices + 1);
    m_vi_Edges.assign(graph.neighbors, graph.neighbors + graph.offsets[graph.vertices]);
    m_i_MaximumVertexDegree = graph.max_degree;
  }
};

}  // namespace

double peer_color(const peer_graph *graph, const char *mode, int *colors) {
  LoadedGraph loaded(*graph);
  double start = peer_now();
  if (std::string(mode) == "DISTANCE_TWO") {
    loaded.DistanceTwoColoring("NATURAL");
  } else {
    loaded.DistanceOneColoring(mode);
  }
  double seconds = peer_now() - start;
  std::copy_n(loaded.GetVertexColorsPtr()->begin(), graph->vertices, colors);
  return seconds;
}

int main(int argc, char **argv) { return peer_serve(argc, argv); }
