package io.chromesh.javacpp.mpi.presets;

import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;
import org.bytedeco.javacpp.tools.Info;
import org.bytedeco.javacpp.tools.InfoMap;
import org.bytedeco.javacpp.tools.InfoMapper;

/**
 * Maps the part of {@code mpi.h} that Chromesh needs.
 *
 * <p>Handles are {@code long} values. Message buffers are direct byte buffers, read from their
 * position; blocking calls also take {@code int[]} and {@code long[]}, which are copied.
 */
@Properties(
    value = @Platform(include = {"mpi.h", "mpi_lifecycle.h"}),
    target = "io.chromesh.javacpp.mpi",
    global = "io.chromesh.javacpp.mpi.global.mpi")
@NoException
public class MpiPreset implements InfoMapper {
  private static final String FUNCTIONS =
      anyOf(
          "Init Initialized Finalized Finalize Abort Query_thread Is_thread_main Error_string",
          "Comm_rank Comm_size Comm_dup Comm_split Comm_free Comm_test_inter",
          "Comm_c2f Comm_f2c Comm_set_errhandler",
          "Barrier Ibarrier Bcast Allreduce Iallreduce Exscan Gather Gatherv Scatter Scatterv",
          "Allgather Allgatherv Alltoall Alltoallv",
          "Send Recv Isend Issend Irecv Probe Iprobe Get_count Cancel",
          "Wait Waitall Waitany Test Testall Testany");

  private static final String INTEGERS = "SUCCESS ANY_SOURCE ANY_TAG UNDEFINED MAX_ERROR_STRING";
  private static final String COMMUNICATORS = "COMM_WORLD COMM_SELF COMM_NULL";
  private static final String DATATYPES = "BYTE INT INT64_T FLOAT DOUBLE";
  private static final String OPERATIONS = "MIN MAX SUM LAND LOR BOR";

  /** Called by JavaCPP. */
  public MpiPreset() {}

  @Override
  public void map(InfoMap infoMap) {
    String declaration = "OMPI_DECLSPEC +\\w+ +" + FUNCTIONS + " *\\(";
    String constants =
        anyOf(INTEGERS, COMMUNICATORS, DATATYPES, OPERATIONS, "REQUEST_NULL ERRORS_RETURN");
    infoMap
        // Pairs of a first and a last line to keep, then one pattern for single lines.
        .put(
            new Info("mpi.h")
                .linePatterns(
                    declaration + "[^;]*",
                    ".*;.*",
                    "struct ompi_status_public_t \\{",
                    "\\};",
                    declaration + ".*;.*|#define " + constants + "\\s.*"))
        .put(new Info("OMPI_DECLSPEC").cppTypes().annotations())
        .put(new Info("ompi_status_public_t", "MPI_Status").pointerTypes("MPI_Status"))
        .put(new Info("ompi_status_public_t::_cancelled", "ompi_status_public_t::_ucount").skip())
        .put(
            new Info("MPI_Comm", "MPI_Datatype", "MPI_Op", "MPI_Request", "MPI_Errhandler")
                .cast()
                .valueTypes("long")
                .pointerTypes("long[]"))
        .put(new Info("MPI_Fint").cast().valueTypes("int"))
        .put(new Info("int").valueTypes("int").pointerTypes("int[]"))
        .put(new Info("char").cast().valueTypes("byte").pointerTypes("byte[]"))
        .put(new Info("void").valueTypes("void").pointerTypes("ByteBuffer", "int[]", "long[]"))
        .put(constants("int", INTEGERS))
        .put(constants("MPI_Comm", COMMUNICATORS))
        .put(constants("MPI_Datatype", DATATYPES))
        .put(constants("MPI_Op", OPERATIONS))
        .put(constants("MPI_Request", "REQUEST_NULL"))
        .put(constants("MPI_Errhandler", "ERRORS_RETURN"));
  }

  private static Info constants(String type, String names) {
    return new Info(names.replaceAll("\\w+", "MPI_$0").split(" ")).cppTypes(type).translate(false);
  }

  private static String anyOf(String... names) {
    return "MPI_(" + String.join(" ", names).replace(' ', '|') + ")";
  }
}
