/** Its classes are two of Chromesh's examples, which scripts/test-release copies in. */
module org.example.job {
  requires io.chromesh.zoltan;
}
