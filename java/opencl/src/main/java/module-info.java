import org.jspecify.annotations.NullMarked;

/** Adds the algorithm {@code sirg-opencl} to {@code Colorer.named}. It has no API of its own. */
@NullMarked
module io.chromesh.opencl {
  requires static org.jspecify;
  requires com.sun.jna;
  requires io.chromesh.core;
  requires org.bytedeco.opencl;

  provides io.chromesh.color.spi.AlgorithmProvider with
      io.chromesh.opencl.OpenClProvider;
}
