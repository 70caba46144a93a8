package io.chromesh.zoltan;

/**
 * Zoltan's query functions: {@code ZOLTAN_EDGE_LIST_MULTI_FN} is {@link EdgeListMulti}, and so on.
 *
 * <p>Each keeps its C arguments in their order, less {@code data} (a lambda captures it), {@code
 * ierr} (throw instead), the sizes of ids, and counts that are the length of an array. A global id
 * is any {@code long}, and a local id any {@code int}. Arrays come in the exact size to fill.
 * Callbacks run on the caller's thread before any native code, and their exceptions pass through.
 */
public final class Query {
  private Query() {}

  /** Counts this rank's objects. */
  @FunctionalInterface
  public interface NumObj {
    int get();
  }

  /** Lists this rank's objects. Local ids start as 0, 1, 2 and may be left so. */
  @FunctionalInterface
  public interface ObjList {
    void fill(long[] globalIds, int[] localIds, int weightDim, float[] weights);
  }

  /** Gives one number for an object: its count of edges, or its part. */
  @FunctionalInterface
  public interface PerObj {
    int get(long globalId, int localId);
  }

  /** Gives one number for each object: its count of edges, or its part. */
  @FunctionalInterface
  public interface PerObjMulti {
    void fill(long[] globalIds, int[] localIds, int[] numbers);
  }

  /** Lists the neighbors of an object. Their ranks need not be filled in. */
  @FunctionalInterface
  public interface EdgeList {
    void fill(
        long globalId,
        int localId,
        long[] neighborIds,
        int[] neighborProcs,
        int weightDim,
        float[] weights);
  }

  /** Lists the neighbors of each object in turn. Their ranks need not be filled in. */
  @FunctionalInterface
  public interface EdgeListMulti {
    void fill(
        long[] globalIds,
        int[] localIds,
        int[] numEdges,
        long[] neighborIds,
        int[] neighborProcs,
        int weightDim,
        float[] weights);
  }

  /** What the lists of a hypergraph are. */
  public enum Format {
    /** Each list is a hyperedge, and its pins are objects. */
    COMPRESSED_EDGE,
    /** Each list is an object, and its pins are hyperedges: an element and its nodes. */
    COMPRESSED_VERTEX
  }

  /**
   * The size of a hypergraph.
   *
   * @param numLists the number of lists
   * @param numPins the number of pins in all lists
   * @param format what the lists are
   */
  public record HgSize(int numLists, int numPins, Format format) {}

  /** Tells the size of this rank's share of the hypergraph. */
  @FunctionalInterface
  public interface HgSizeCs {
    HgSize get();
  }

  /** Gives the id of each list, the position of its first pin, and all pins. */
  @FunctionalInterface
  public interface HgCs {
    void fill(Format format, long[] listIds, int[] listStarts, long[] pinIds);
  }

  /** Counts the hyperedges that have weights. The others weigh 1. */
  @FunctionalInterface
  public interface HgSizeEdgeWts {
    int get();
  }

  /** Weighs hyperedges, which have no local ids. */
  @FunctionalInterface
  public interface HgEdgeWts {
    void fill(int weightDim, long[] edgeIds, float[] weights);
  }

  /** Tells the number of coordinates of an object, from 1 to 3. */
  @FunctionalInterface
  public interface NumGeom {
    int get();
  }

  /** Places an object. */
  @FunctionalInterface
  public interface Geom {
    void fill(long globalId, int localId, double[] coordinates);
  }

  /** Places each object in turn. */
  @FunctionalInterface
  public interface GeomMulti {
    void fill(long[] globalIds, int[] localIds, int numDim, double[] coordinates);
  }
}
