package org.stringattractors.internal.certificate.check;

/** A certificate is garbled, or a claim in it is not proved. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  Rejection(int line, String what) {
    this("line " + line + ": " + what);
  }

  /** For a fault of no one line. The place in our code is of no interest. */
  Rejection(String what) {
    super(what, null, false, false);
  }
}
