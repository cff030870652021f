package org.stringattractors.internal.verify;

import java.util.Optional;
import java.util.function.Supplier;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Verification;

/** A verifier's answer: valid unless it holds a missed substring, or a missed path of a graph. */
public record Verdict(Optional<Substring> witness, Optional<int[]> path) implements Verification {
  public Verdict(Optional<Substring> witness) {
    this(witness, Optional.empty());
  }

  @Override
  public boolean isValid() {
    return witness.isEmpty();
  }

  @Override
  public Optional<int[]> graphPath() {
    return path.map(int[]::clone);
  }

  /** Adds the positions that can be dropped, which are sought only in an attractor. */
  public Minimality withRedundant(Supplier<int[]> search) {
    return new MinimalityVerdict(witness, path, isValid() ? search.get() : new int[0]);
  }
}
