package io.chromesh.zoltan.internal;

import io.chromesh.color.spi.Algorithm;
import io.chromesh.color.spi.AlgorithmProvider;
import io.chromesh.partition.Partitioner;
import io.chromesh.partition.PartitionerProvider;
import io.chromesh.zoltan.Phg;
import io.chromesh.zoltan.engine.Method;
import io.chromesh.zoltan.engine.MethodPartitioner;
import io.chromesh.zoltan.engine.NativeColorer;
import java.util.List;

/** Offers Zoltan's partitioners and its colorer by name. */
public final class ZoltanProvider implements PartitionerProvider, AlgorithmProvider {
  @Override
  public List<Partitioner> partitioners() {
    return List.of(
        Phg.standard(),
        new MethodPartitioner(Method.SCOTCH),
        new MethodPartitioner(Method.RCB),
        new MethodPartitioner(Method.RIB),
        new MethodPartitioner(Method.HSFC));
  }

  @Override
  public List<Algorithm> algorithms() {
    return List.of(new NativeColorer());
  }
}
