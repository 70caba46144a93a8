package io.chromesh.io;

import io.chromesh.Graph;
import io.chromesh.IndexLists;
import java.io.IOException;

/** Writes the edges of a graph. */
final class GraphWriters {
  private GraphWriters() {}

  static void metis(Graph graph, TextSink out) throws IOException {
    out.number(graph.size()).number(graph.edgeCount()).endLine();
    for (int v = 0; v < graph.size(); v++) {
      out.list(graph.neighbors(), v).endLine();
    }
  }

  static void dimacs(Graph graph, TextSink out) throws IOException {
    out.word("p edge").number(graph.size()).number(graph.edgeCount()).endLine();
    lowerTriangle(graph.neighbors(), "e", out);
  }

  static void matrixMarket(Graph graph, TextSink out) throws IOException {
    out.word("%%MatrixMarket matrix coordinate pattern symmetric").endLine();
    out.number(graph.size()).number(graph.size()).number(graph.edgeCount()).endLine();
    lowerTriangle(graph.neighbors(), "", out);
  }

  private static void lowerTriangle(IndexLists neighbors, String tag, TextSink out)
      throws IOException {
    for (int v = 0; v < neighbors.size(); v++) {
      for (int k = neighbors.start(v); k < neighbors.end(v); k++) {
        if (neighbors.get(k) < v) {
          (tag.isEmpty() ? out : out.word(tag))
              .number(v + 1L)
              .number(neighbors.get(k) + 1L)
              .endLine();
        }
      }
    }
  }
}
