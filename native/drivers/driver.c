/*
 * Calls Zoltan and METIS as a plain C program would, to check and time the Java API against. It
 * shares no code with the shim, checks nothing, and runs alone or under mpirun.
 *
 *   driver DIRECTORY JOB...
 *
 * input.h describes the directory. Each job is one argument:
 *
 *   "partition NAME=VALUE..."   Zoltan_LB_Partition with those parameters
 *   "color NAME=VALUE..."       Zoltan_Color
 *   "metis PARTS"               METIS_PartGraphKway with default options, on the whole graph
 *
 * Job K, from 0, writes an int for each object to the file result.K there, and prints "seconds S".
 */
#include <err.h>
#include <metis.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "queries.h"

static void require(int status, const char *what) {
  if (status != ZOLTAN_OK && status != ZOLTAN_WARN) {
    errx(1, "%s: status %d", what, status);
  }
}

static struct Zoltan_Struct *create(input *in, char *settings) {
  struct Zoltan_Struct *zoltan = Zoltan_Create(MPI_COMM_WORLD);
  Zoltan_Set_Param(zoltan, "DEBUG_LEVEL", "0");
  Zoltan_Set_Param(zoltan, "RETURN_LISTS", "PARTS");
  /* The seed of a fresh process, so that a job does not depend on those before it. */
  Zoltan_Set_Param(zoltan, "SEED", "123456789");
  while (settings) {
    char *value = strsep(&settings, " ");
    char *name = strsep(&value, "=");
    if (!value || Zoltan_Set_Param(zoltan, name, value) != ZOLTAN_OK) {
      errx(2, "Zoltan refuses the setting of %s", name);
    }
  }
  register_queries(zoltan, in);
  return zoltan;
}

static void partition(input *in, char *settings, int *result) {
  struct Zoltan_Struct *zoltan = create(in, settings);
  int changes, gid_words, lid_words;
  struct {
    int count;
    ZOLTAN_ID_PTR gids, lids;
    int *ranks, *parts;
  } imports, all;
  require(Zoltan_LB_Partition(zoltan, &changes, &gid_words, &lid_words, &imports.count,
                              &imports.gids, &imports.lids, &imports.ranks, &imports.parts,
                              &all.count, &all.gids, &all.lids, &all.ranks, &all.parts),
          "Zoltan_LB_Partition");
  for (int i = 0; i < all.count; i++) {
    result[all.lids[i]] = all.parts[i];
  }
  Zoltan_LB_Free_Part(&all.gids, &all.lids, &all.ranks, &all.parts);
  Zoltan_Destroy(&zoltan);
}

static void color(input *in, char *settings, int *result) {
  struct Zoltan_Struct *zoltan = create(in, settings);
  int *ids = new_ints(in->own.count);
  int *colors = new_ints(in->own.count);
  for (int i = 0; i < in->own.count; i++) {
    ids[i] = value_or(in->ids, in->own.values[i], in->own.values[i]);
  }
  require(Zoltan_Color(zoltan, 1, in->own.count, (ZOLTAN_ID_PTR)ids, colors), "Zoltan_Color");
  for (int i = 0; i < in->own.count; i++) {
    result[in->own.values[i]] = colors[i];
  }
  free(ids);
  free(colors);
  Zoltan_Destroy(&zoltan);
}

static void metis(input *in, idx_t parts, int *result) {
  idx_t constraints = in->weights.values ? in->weights.count / in->graph.count : 1;
  idx_t cut;
  if (METIS_PartGraphKway(&in->graph.count, &constraints, in->graph.offsets, in->graph.values,
                          in->weights.values, NULL, in->edge_weights.values, &parts, NULL, NULL,
                          NULL, &cut, result) != METIS_OK) {
    errx(1, "METIS_PartGraphKway failed");
  }
}

/* Fills in the results of this rank's objects at least. */
static void run(input *in, char *job, int *result) {
  const char *verb = strsep(&job, " ");
  if (strcmp(verb, "partition") == 0) {
    partition(in, job, result);
  } else if (strcmp(verb, "color") == 0) {
    color(in, job, result);
  } else if (strcmp(verb, "metis") == 0 && job) {
    metis(in, atoi(job), result);
  } else {
    errx(2, "unknown job '%s'", verb);
  }
}

static void save(int job, const int *result, size_t count) {
  char name[32];
  snprintf(name, sizeof name, "result.%d", job);
  FILE *file = fopen(name, "wb");
  if (!file || fwrite(result, sizeof *result, count, file) != count || fclose(file) != 0) {
    err(1, "%s", name);
  }
}

int main(int argc, char **argv) {
  if (argc < 3 || chdir(argv[1]) != 0) {
    errx(2, "usage: driver DIRECTORY JOB...");
  }
  float version;
  int rank, ranks;
  require(Zoltan_Initialize(argc, argv, &version), "Zoltan_Initialize");
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  input in = read_input(rank, ranks);
  for (int job = 0; job < argc - 2; job++) {
    int *result = new_ints(in.graph.count);
    double start = MPI_Wtime();
    run(&in, argv[job + 2], result);
    double seconds = MPI_Wtime() - start;
    MPI_Allreduce(MPI_IN_PLACE, result, in.graph.count, MPI_INT, MPI_MAX, MPI_COMM_WORLD);
    if (rank == 0) {
      save(job, result, in.graph.count);
      printf("seconds %.6f\n", seconds);
    }
    free(result);
  }
  return MPI_Finalize();
}
