package org.stringattractors.internal.cover.simplex;

import java.util.Arrays;

/**
 * A basis of the relaxation, with its values. Variables are the columns and then a slack for each
 * row; the basic ones each have a row as their <i>place</i>.
 */
public final class Basis {
  static final int NOT_BASIC = -1;

  final int[] variables;
  final int[] places;
  final double[] values;

  /** For each place, the squared length of its row of the inverse. */
  final double[] norms;

  final double[] reducedCosts;
  double objective;
  Etas inverse = new Etas();

  // How long the inverse was when it was last made anew, and when this basis was copied.
  int freshEtas;
  private int etasWhenCopied;

  /** Makes all slacks basic. */
  Basis(int rows, int columns) {
    variables = new int[rows];
    places = new int[columns + rows];
    Arrays.setAll(variables, row -> columns + row);
    Arrays.setAll(places, variable -> Math.max(NOT_BASIC, variable - columns));
    values = new double[rows];
    norms = new double[rows];
    Arrays.fill(norms, 1);
    reducedCosts = new double[columns + rows];
  }

  private Basis(Basis other) {
    variables = other.variables.clone();
    places = other.places.clone();
    values = other.values.clone();
    norms = other.norms.clone();
    reducedCosts = other.reducedCosts.clone();
    objective = other.objective;
    inverse = other.inverse;
    freshEtas = other.freshEtas;

    etasWhenCopied = inverse.count();
  }

  /** Returns a copy, which stays good until an earlier copy is resumed. */
  Basis saved() {
    return new Basis(this);
  }

  /** Returns a basis that goes on from this copy. */
  Basis resumed() {
    inverse.cutTo(etasWhenCopied);
    return new Basis(this);
  }

  int updates() {
    return inverse.count() - freshEtas;
  }
}
