package io.chromesh.zoltan;

import static java.util.Objects.requireNonNull;

import io.chromesh.color.Colorer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Zoltan's C interface in Java: register {@linkplain Query query functions}, set parameters by
 * their usual names, then partition and color.
 *
 * <pre>{@code
 * try (Zoltan zoltan = Zoltan.create()) {
 *   zoltan.setParam("LB_METHOD", "GRAPH").setParam("NUM_GLOBAL_PARTS", "8");
 *   zoltan.setNumObjFn(...).setObjListFn(...).setNumEdgesFn(...).setEdgeListFn(...);
 *   LoadBalance balance = zoltan.partition();
 *   int[] colors = zoltan.color();
 * }
 * }</pre>
 *
 * <p>Every call runs the callbacks anew and validates their answers before native code sees them.
 * Bad answers and parameters throw {@link IllegalArgumentException}, a missing callback or use
 * after {@link #close} {@link IllegalStateException}, and a missing native library {@link
 * io.chromesh.UnavailableException}. Of a query's single and multi forms, the one set last counts.
 *
 * <p>Results depend only on the answers and the parameters. An instance belongs to one thread at a
 * time. Any number of instances may be in use at once, and their native calls take turns.
 */
public final class Zoltan implements AutoCloseable {
  private final Parameters parameters = new Parameters();

  /** Null once closed. */
  private @Nullable Callbacks callbacks = new Callbacks();

  private @Nullable LoadBalance latest;

  private Zoltan() {}

  /** {@code Zoltan_Create} for this process alone. Native libraries load when a call needs them. */
  public static Zoltan create() {
    return new Zoltan();
  }

  /**
   * {@code Zoltan_Set_Param}. Case does not matter, and the value {@code DEFAULT} unsets.
   *
   * @throws IllegalArgumentException for an unknown name or a bad value, suggesting a near one
   */
  public Zoltan setParam(String name, String value) {
    callbacks();
    parameters.set(name, value);
    return this;
  }

  /** Registers {@code ZOLTAN_NUM_OBJ_FN}. */
  public Zoltan setNumObjFn(Query.NumObj callback) {
    callbacks().numObj = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_OBJ_LIST_FN}. */
  public Zoltan setObjListFn(Query.ObjList callback) {
    callbacks().objList = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_PART_FN}. */
  public Zoltan setPartFn(Query.PerObj callback) {
    callbacks().part = Callbacks.multi(requireNonNull(callback));
    return this;
  }

  /** Registers {@code ZOLTAN_PART_MULTI_FN}. */
  public Zoltan setPartMultiFn(Query.PerObjMulti callback) {
    callbacks().part = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_NUM_EDGES_FN}. */
  public Zoltan setNumEdgesFn(Query.PerObj callback) {
    callbacks().numEdges = Callbacks.multi(requireNonNull(callback));
    return this;
  }

  /** Registers {@code ZOLTAN_NUM_EDGES_MULTI_FN}. */
  public Zoltan setNumEdgesMultiFn(Query.PerObjMulti callback) {
    callbacks().numEdges = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_EDGE_LIST_FN}. */
  public Zoltan setEdgeListFn(Query.EdgeList callback) {
    callbacks().edgeList = Callbacks.multi(requireNonNull(callback));
    return this;
  }

  /** Registers {@code ZOLTAN_EDGE_LIST_MULTI_FN}. */
  public Zoltan setEdgeListMultiFn(Query.EdgeListMulti callback) {
    callbacks().edgeList = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_HG_SIZE_CS_FN}. */
  public Zoltan setHgSizeCsFn(Query.HgSizeCs callback) {
    callbacks().hgSizeCs = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_HG_CS_FN}. */
  public Zoltan setHgCsFn(Query.HgCs callback) {
    callbacks().hgCs = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_HG_SIZE_EDGE_WTS_FN}. */
  public Zoltan setHgSizeEdgeWtsFn(Query.HgSizeEdgeWts callback) {
    callbacks().hgSizeEdgeWts = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_HG_EDGE_WTS_FN}. */
  public Zoltan setHgEdgeWtsFn(Query.HgEdgeWts callback) {
    callbacks().hgEdgeWts = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_NUM_GEOM_FN}. */
  public Zoltan setNumGeomFn(Query.NumGeom callback) {
    callbacks().numGeom = requireNonNull(callback);
    return this;
  }

  /** Registers {@code ZOLTAN_GEOM_FN}. */
  public Zoltan setGeomFn(Query.Geom callback) {
    callbacks().geom = Callbacks.multi(requireNonNull(callback));
    return this;
  }

  /** Registers {@code ZOLTAN_GEOM_MULTI_FN}. */
  public Zoltan setGeomMultiFn(Query.GeomMulti callback) {
    callbacks().geom = requireNonNull(callback);
    return this;
  }

  /**
   * {@code Zoltan_LB_Partition}. Unless {@code LB_METHOD} is NONE, no part stays empty while
   * another has objects to spare.
   */
  public LoadBalance partition() {
    latest = Balancer.partition(callbacks(), parameters);
    return latest;
  }

  /** The colors of all of this rank's objects, from 1, in the order of the object list. */
  public int[] color() {
    return new ColoringCall(callbacks(), parameters, null).color();
  }

  /**
   * {@code Zoltan_Color}: the colors of the given objects, from 1. {@code COLORING_PACKAGE} chooses
   * between JAVA, the default, which runs on all processors, and the native ZOLTAN.
   */
  public int[] color(long[] globalIds) {
    return new ColoringCall(callbacks(), parameters, globalIds.clone()).color();
  }

  /**
   * Colors all objects with {@link Colorer#auto}, with the parallel framework as the parameters
   * describe it, and with {@code Zoltan_Color}. The framework uses the parts of the latest {@link
   * #partition}, if that had the same objects.
   */
  public Comparison compareColorings() {
    ColoringCall call = new ColoringCall(callbacks(), parameters, null);
    return call.compare(List.of(call.auto(), call.framework()), latest);
  }

  /** Sets these colorers beside {@code Zoltan_Color}. All solve {@code COLORING_PROBLEM}. */
  public Comparison compareColorings(Colorer... colorers) {
    return new ColoringCall(callbacks(), parameters, null).compare(List.of(colorers), latest);
  }

  /** {@code Zoltan_Destroy}. Results stay valid, and closing again does nothing. */
  @Override
  public void close() {
    callbacks = null;
    latest = null;
  }

  private Callbacks callbacks() {
    if (callbacks == null) {
      throw new IllegalStateException("this Zoltan is closed");
    }
    return callbacks;
  }
}
