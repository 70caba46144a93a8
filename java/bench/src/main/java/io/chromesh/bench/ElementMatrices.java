package io.chromesh.bench;

import io.chromesh.IndexLists;
import io.chromesh.Mesh;
import io.chromesh.Vectors;
import java.util.Arrays;

/** One thread's scratch, and the matrices of linear tetrahedra and trilinear hexahedra. */
final class ElementMatrices {
  private static final double LAMBDA = 1.2;
  private static final double MU = 0.8;

  /** The signs of a hexahedron's corners along each axis. */
  private static final int[] CORNERS = {
    -1, -1, -1, 1, -1, -1, 1, 1, -1, -1, 1, -1, -1, -1, 1, 1, -1, 1, 1, 1, 1, -1, 1, 1
  };

  private final IndexLists elements;
  private final Vectors positions;
  private final int nodes;

  /** At each quadrature point, the reference gradients of the shape functions. */
  private final double[][] points;

  private final double[] center;
  private final double[] unitMass;
  private final double[] corners;
  private final double[] jacobian = new double[9];
  private final double[] gradients;
  private final double[] local;

  ElementMatrices(Mesh mesh) {
    this.elements = mesh.elements();
    this.positions = mesh.nodeCoordinates().orElseThrow();
    this.nodes = elements.length(0);
    this.corners = new double[3 * nodes];
    this.gradients = new double[3 * nodes];
    this.local = new double[9 * nodes * nodes];
    this.unitMass = new double[nodes * nodes];
    if (nodes == 4) {
      this.center = new double[] {-1, -1, -1, 1, 0, 0, 0, 1, 0, 0, 0, 1};
      this.points = new double[][] {center};
      Arrays.setAll(unitMass, k -> (k / 4 == k % 4 ? 2 : 1) / 120.0);
    } else {
      this.center = hexahedronGradients(0, 0);
      this.points = new double[8][];
      Arrays.setAll(points, point -> hexahedronGradients(point, 1 / Math.sqrt(3)));
      Arrays.setAll(unitMass, k -> hexahedronMass(k / 8, k % 8));
    }
  }

  /** The mass matrix of an affine element: about the cheapest kernel that there is. */
  double[] mass(int element) {
    load(element);
    double scale = Math.abs(determinant(center));
    for (int k = 0; k < unitMass.length; k++) {
      local[k] = scale * unitMass[k];
    }
    return local;
  }

  /** The stiffness matrix of isotropic linear elasticity. */
  double[] elasticity(int element) {
    load(element);
    Arrays.fill(local, 0);
    for (double[] reference : points) {
      double determinant = determinant(reference);
      transform(reference, determinant);
      addPoint(Math.abs(determinant) / (nodes == 4 ? 6 : 1));
    }
    int size = gradients.length;
    for (int row = 1; row < size; row++) {
      for (int column = 0; column < row; column++) {
        local[row * size + column] = local[column * size + row];
      }
    }
    return local;
  }

  private void load(int element) {
    for (int a = 0; a < nodes; a++) {
      int node = elements.get(elements.start(element) + a);
      corners[3 * a] = positions.get(node, 0);
      corners[3 * a + 1] = positions.get(node, 1);
      corners[3 * a + 2] = positions.get(node, 2);
    }
  }

  private double determinant(double[] reference) {
    for (int i = 0; i < 3; i++) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int a = 0; a < corners.length; a += 3) {
        x += corners[a + i] * reference[a];
        y += corners[a + i] * reference[a + 1];
        z += corners[a + i] * reference[a + 2];
      }
      jacobian[3 * i] = x;
      jacobian[3 * i + 1] = y;
      jacobian[3 * i + 2] = z;
    }
    return jacobian[0] * cofactor(0, 0)
        + jacobian[1] * cofactor(0, 1)
        + jacobian[2] * cofactor(0, 2);
  }

  private double cofactor(int i, int j) {
    int below = 3 * ((i + 1) % 3);
    int above = 3 * ((i + 2) % 3);
    return jacobian[below + (j + 1) % 3] * jacobian[above + (j + 2) % 3]
        - jacobian[below + (j + 2) % 3] * jacobian[above + (j + 1) % 3];
  }

  private void transform(double[] reference, double determinant) {
    for (int i = 0; i < 3; i++) {
      double x = cofactor(i, 0) / determinant;
      double y = cofactor(i, 1) / determinant;
      double z = cofactor(i, 2) / determinant;
      for (int a = 0; a < gradients.length; a += 3) {
        gradients[a + i] = x * reference[a] + y * reference[a + 1] + z * reference[a + 2];
      }
    }
  }

  /** Adds to the upper half only. */
  private void addPoint(double volume) {
    int size = gradients.length;
    for (int a = 0; a < size; a += 3) {
      for (int b = a; b < size; b += 3) {
        double x = volume * gradients[b];
        double y = volume * gradients[b + 1];
        double z = volume * gradients[b + 2];
        double shear = MU * (gradients[a] * x + gradients[a + 1] * y + gradients[a + 2] * z);
        for (int i = 0; i < 3; i++) {
          int row = (a + i) * size + b;
          double first = LAMBDA * gradients[a + i];
          double second = MU * volume * gradients[b + i];
          local[row] += first * x + second * gradients[a];
          local[row + 1] += first * y + second * gradients[a + 1];
          local[row + 2] += first * z + second * gradients[a + 2];
          local[row + i] += shear;
        }
      }
    }
  }

  /** The gradients at {@code scale} times a corner. */
  private static double[] hexahedronGradients(int corner, double scale) {
    double[] result = new double[CORNERS.length];
    for (int k = 0; k < result.length; k++) {
      result[k] = CORNERS[k] / 8.0;
      for (int axis = 0; axis < 3; axis++) {
        if (axis != k % 3) {
          result[k] *= 1 + scale * CORNERS[3 * corner + axis] * CORNERS[k - k % 3 + axis];
        }
      }
    }
    return result;
  }

  private static double hexahedronMass(int a, int b) {
    double mass = 1;
    for (int axis = 0; axis < 3; axis++) {
      mass *= CORNERS[3 * a + axis] == CORNERS[3 * b + axis] ? 2 / 3.0 : 1 / 3.0;
    }
    return mass;
  }
}
