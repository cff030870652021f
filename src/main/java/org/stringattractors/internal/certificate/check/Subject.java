package org.stringattractors.internal.certificate.check;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.audit.AuditedOrder;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;

/**
 * The text or tree that a certificate is checked against.
 *
 * @param symbols the text, or the labels of the tree
 */
public record Subject(Text symbols, @Nullable Tree tree) {
  public static Subject of(Text text) {
    return new Subject(text, null);
  }

  public static Subject of(Tree tree) {
    return new Subject(tree.labels(), tree);
  }

  public boolean isTree() {
    return tree != null;
  }

  /** Returns the number of positions. */
  public int size() {
    return symbols.length();
  }

  public String hash() {
    return tree == null ? TextHash.of(symbols) : TextHash.of(tree);
  }

  AuditedOrder sort(Problem problem) {
    Workers workers = Workers.onAllCores();
    return tree == null ? AuditedOrder.of(problem, workers) : AuditedOrder.of(tree, workers);
  }
}
