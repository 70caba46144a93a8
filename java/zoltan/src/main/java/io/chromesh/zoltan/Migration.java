package io.chromesh.zoltan;

import static io.chromesh.zoltan.Callbacks.required;

import io.chromesh.internal.Checks;
import io.chromesh.zoltan.engine.Group;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One call of {@code Zoltan_Migrate}. It is in Java, so a callback can fail at any step. */
final class Migration {
  private final Group group;
  private final Callbacks callbacks;
  private final Moves exports;

  /** The exports that are packed, by the rank that they go to. */
  private final Moves leaving;

  Migration(Group group, Callbacks callbacks, Moves exports, boolean onlyRankChanges) {
    this.group = group;
    this.callbacks = callbacks;
    this.exports = exports;
    leaving =
        exports.select(
            IntStream.range(0, exports.size())
                .filter(i -> !onlyRankChanges || exports.procs[i] != group.rank())
                .boxed()
                .sorted(Comparator.comparingInt(i -> exports.procs[i]))
                .mapToInt(Integer::intValue));
  }

  void run() {
    Query.PerObjMulti measure = required(callbacks.objSize, "setObjSizeFn or setObjSizeMultiFn");
    Query.PackObjMulti pack = required(callbacks.pack, "setPackObjFn or setPackObjMultiFn");
    Query.UnpackObjMulti unpack =
        required(callbacks.unpack, "setUnpackObjFn or setUnpackObjMultiFn");
    Moves imports = exports.invert(group);
    callbacks.preMigrate.run(imports, exports);

    int[] sizes = sizes(measure);
    Group.Delivery arriving =
        group.route(leaving.procs, leaving.globalIds.clone(), Moves.widen(sizes));
    int[] arrivingSizes = Moves.narrow(arriving.column(1));
    int[] offsets = offsets(arrivingSizes);
    ByteBuffer arrived = ByteBuffer.allocate(offsets[arrivingSizes.length]);
    for (byte[] parcel : group.allToAll(pack(pack, sizes))) {
      arrived.put(parcel);
    }
    group.agree();

    callbacks.midMigrate.run(imports, exports);
    if (arrivingSizes.length > 0) {
      int[] starts = Arrays.copyOf(offsets, arrivingSizes.length);
      unpack.unpack(arriving.column(0), arrivingSizes, starts, arrived.flip());
    }
    group.agree(); // The hook may communicate, and must not wait for a rank that has failed.
    callbacks.postMigrate.run(imports, exports);
  }

  private int[] sizes(Query.PerObjMulti measure) {
    int[] sizes = new int[leaving.size()];
    if (sizes.length > 0) {
      measure.fill(leaving.globalIds.clone(), leaving.localIds.clone(), sizes);
    }
    LocalObjects.refuseNegative(leaving.globalIds, sizes, "bytes");
    return sizes.clone();
  }

  /** The bytes for each rank. */
  private byte[][] pack(Query.PackObjMulti pack, int[] sizes) {
    int[] offsets = offsets(sizes);
    byte[] bytes = new byte[offsets[sizes.length]];
    if (sizes.length > 0) {
      pack.pack(
          leaving.globalIds.clone(),
          leaving.localIds.clone(),
          leaving.parts.clone(),
          sizes.clone(),
          Arrays.copyOf(offsets, sizes.length),
          ByteBuffer.wrap(bytes));
    }
    byte[][] parcels = new byte[group.size()][];
    for (int rank = 0, end = 0; rank < parcels.length; rank++) {
      int start = end;
      while (end < sizes.length && leaving.procs[end] == rank) {
        end++;
      }
      parcels[rank] = Arrays.copyOfRange(bytes, offsets[start], offsets[end]);
    }
    return parcels;
  }

  private static int[] offsets(int[] sizes) {
    int[] offsets = new int[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      offsets[i + 1] = Checks.arrayLength((long) offsets[i] + sizes[i], "bytes to migrate at once");
    }
    return offsets;
  }
}
