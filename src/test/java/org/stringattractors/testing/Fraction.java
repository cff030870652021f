package org.stringattractors.testing;

import java.math.BigInteger;

/** An exact rational number, in lowest terms and with a positive denominator. */
record Fraction(BigInteger top, BigInteger bottom) {
  static final Fraction ZERO = parse("0");
  static final Fraction ONE = parse("1");

  Fraction {
    BigInteger divisor = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    top = top.divide(divisor);
    bottom = bottom.divide(divisor);
  }

  static Fraction parse(String word) {
    String[] parts = word.split("/", 2);
    return new Fraction(
        new BigInteger(parts[0]), parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]));
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  Fraction times(Fraction other) {
    return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  /** Returns -1, 0 or 1 as this is less than, equal to or more than the other. */
  int against(Fraction other) {
    return top.multiply(other.bottom).subtract(other.top.multiply(bottom)).signum();
  }

  boolean isInteger() {
    return bottom.equals(BigInteger.ONE);
  }

  /** Rounds up for a positive direction, and otherwise down. */
  Fraction rounded(int direction) {
    Fraction floor = new Fraction(top.subtract(top.mod(bottom)), bottom);
    return direction > 0 && !isInteger() ? floor.plus(ONE) : floor;
  }
}
