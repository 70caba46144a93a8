/* A peer is a program that colors one graph whenever the benchmark asks: PEER GRAPH COLORS [MODE].
 *
 * GRAPH holds native ints: the number of vertices, the offsets, and the neighbors. For each line
 * "color" on standard input, the peer colors from scratch and prints "seconds S". For each line
 * "save", it writes its latest colors to COLORS and prints "saved". */
#ifndef CHROMESH_PEER_H
#define CHROMESH_PEER_H

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  int vertices;
  int max_degree;
  const int *offsets;
  const int *neighbors;
} peer_graph;

/* Each peer defines this. It fills `colors` from 0, and returns the seconds that count. */
double peer_color(const peer_graph *graph, const char *mode, int *colors);

double peer_now(void);

/* Zeroed ints. Ends the program if there is no memory. */
int *peer_ints(long count);

/* Answers the benchmark until standard input ends. */
int peer_serve(int argc, char **argv);

#ifdef __cplusplus
}
#endif

#endif
