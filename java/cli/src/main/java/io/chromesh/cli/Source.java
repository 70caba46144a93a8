package io.chromesh.cli;

import io.chromesh.Problem;
import io.chromesh.Topology;
import io.chromesh.io.Input;

/** A file that has been read, its objects as the options chose them, and the problem they pose. */
record Source(Input input, Topology topology, Problem problem, double seconds) {}
