/** Side-by-side measurements, started by {@code scripts/bench}. */
@NullMarked
package io.chromesh.bench;

import org.jspecify.annotations.NullMarked;
