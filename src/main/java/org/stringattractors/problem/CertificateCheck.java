package org.stringattractors.problem;

import java.util.Optional;

/** What checking a certificate established. Only the library implements it. */
public interface CertificateCheck {
  /** Returns whether all that the certificate claims is true. Its bounds may still differ. */
  boolean isAccepted();

  /** Returns the line at fault and what is wrong with it, if the certificate is rejected. */
  Optional<String> rejection();

  /**
   * Returns the problem that the certificate is about, if it is accepted. That of a tree is stated
   * {@linkplain TreeProblem#onLabels on its labels}.
   */
  Optional<Problem> problem();

  /** Returns the size of the verified attractor, or 0 if the certificate is rejected. */
  int size();

  /** Returns the proved lower bound, or 0 if the certificate is rejected. */
  int lowerBound();
}
