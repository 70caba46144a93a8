package io.chromesh.zoltan;

import java.util.List;
import java.util.Optional;

/**
 * What {@code Zoltan_LB_Eval} reports, in Zoltan's single precision. All ranks get the same, except
 * for {@link Load#local}.
 *
 * @param objects the number of objects in the parts
 * @param weights each of the first five object weights
 * @param graph present if graph callbacks are registered
 * @param hypergraph present if hypergraph callbacks are registered; otherwise, if graph callbacks
 *     are, it is about the hyperedges that join each object with its neighbors
 */
public record Evaluation(
    Load objects,
    List<Load> weights,
    Optional<GraphCut> graph,
    Optional<HypergraphCut> hypergraph) {
  /**
   * A figure that each part has, up to the last that is not empty.
   *
   * @param sum the total of all parts
   * @param min the least of a part
   * @param max the most of a part
   * @param mean the mean of the parts
   */
  public record Spread(double sum, double min, double max, double mean) {}

  /**
   * Something that is balanced.
   *
   * @param local how much of it is on this rank
   * @param perPart how much of it is in the parts
   * @param imbalance the most that a part has over its target, so 1 is perfect. It is infinite if
   *     objects are in a part beyond those that the parameters ask for
   */
  public record Load(double local, Spread perPart, double imbalance) {}

  /**
   * The edges between parts. As in C, each counts in both of its parts, so twice in a sum.
   *
   * @param edges their number
   * @param weights each of their first five weights
   * @param boundaryObjects the objects that have one
   * @param neighborParts the parts to which a part has one, counted on each rank with its objects
   */
  public record GraphCut(
      Spread edges, List<Spread> weights, Spread boundaryObjects, Spread neighborParts) {}

  /**
   * The hyperedges that join several parts.
   *
   * @param connectivity the sum of their weights, each times its number of parts less one
   * @param hyperedges the sum of their weights
   */
  public record HypergraphCut(double connectivity, double hyperedges) {}
}
