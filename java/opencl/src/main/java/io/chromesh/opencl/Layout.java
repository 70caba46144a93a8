package io.chromesh.opencl;

/**
 * How a list is spread over work items.
 *
 * @param blocked whether each work item takes a stretch of the list, and not every so many entries
 * @param groupSize the work items in a group, if the kernels allow so many
 * @param groups the most groups in a launch
 */
record Layout(boolean blocked, int groupSize, int groups) {
  /** Enough groups to keep every compute unit full. */
  static Layout of(boolean cpu, int computeUnits) {
    return new Layout(cpu, cpu ? 16 : 256, 8 * computeUnits);
  }
}
