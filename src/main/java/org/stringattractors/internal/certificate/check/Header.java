package org.stringattractors.internal.certificate.check;

import java.io.IOException;
import java.util.Arrays;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;

/**
 * What the lines before the attractor say, once they are known to be about the subject.
 *
 * @param problem for a tree, on its labels
 */
record Header(int format, Problem problem) {
  static Header read(WordScanner words, Subject subject) throws IOException, Rejection {
    String format = words.expect("attractor-certificate").word();
    if (!format.equals("1") && !format.equals("2") && !format.equals("3")) {
      throw words.reject("this version cannot read format " + format);
    }
    if (subject.isTree() && !format.equals("2")) {
      throw words.reject("format " + format + " is for texts, and this input is a tree");
    }
    // How the input was read is a hint for the caller: the hash decides.
    words.expect("input");
    while (!words.atLineEnd()) {
      words.word();
    }
    readIdentity(words, subject);
    return new Header(Integer.parseInt(format), readProblem(words, subject, format.equals("3")));
  }

  private static void readIdentity(WordScanner words, Subject subject)
      throws IOException, Rejection {
    String keyword = words.keyword();
    if (!keyword.equals(subject.isTree() ? "edges" : "length")) {
      throw words.reject(
          switch (keyword) {
            case "edges" -> "it is for a tree, and this input is a text";
            case "length" -> "it is for a text, and this input is a tree";
            default -> "expected 'length' or 'edges', not '" + keyword + "'";
          });
    }
    int size = words.number("the size", 0, Integer.MAX_VALUE);
    if (size != subject.size()) {
      String stated =
          subject.isTree() ? "tree of " + size + " edges" : "text of " + size + " symbols";
      throw words.reject("it is for a " + stated + ", and this one has " + subject.size());
    }
    if (!words.expect("sha256").word().equals(subject.hash())) {
      throw words.reject(
          "it is for another " + (subject.isTree() ? "tree" : "text") + ": the hashes differ");
    }
  }

  private static Problem readProblem(WordScanner words, Subject subject, boolean namesDna)
      throws IOException, Rejection {
    Problem problem = Problem.of(subject.symbols());
    if (!words.expect("k").word().equals("none")) {
      problem = problem.withK(words.lastWordAsNumber("k", 1, Integer.MAX_VALUE));
    }
    if (words.expect("sharp").yesOrNo()) {
      if (subject.isTree()) {
        throw words.reject("the problem of a tree cannot be sharp");
      }
      problem = problem.withSharpK(problem.k().orElseThrow(() -> words.reject("sharp needs a k")));
    }
    boolean circular = words.expect("circular").yesOrNo();
    if (circular && (subject.isTree() || subject.symbols().recordCount() > 1)) {
      throw words.reject((subject.isTree() ? "a tree" : "a collection") + " cannot be circular");
    }
    problem = problem.withCircular(circular);
    return (namesDna ? readDna(words, problem) : problem)
        .withIncluded(words.expect("include").positions(subject.size()))
        .withExcluded(words.expect("exclude").positions(subject.size()));
  }

  private static Problem readDna(WordScanner words, Problem problem) throws IOException, Rejection {
    boolean acgt = words.expect("acgt").yesOrNo();
    boolean bothStrands = words.expect("both-strands").yesOrNo();
    try {
      return problem.withAcgt(acgt).withBothStrands(bothStrands);
    } catch (InputException e) {
      throw words.reject(String.valueOf(e.getMessage()));
    }
  }

  /** Rejects the certificate unless its problem is this one, but for a largest size. */
  void requireAbout(Problem asked) throws Rejection {
    require(problem.k().equals(asked.k()), "k " + kOf(problem), "k " + kOf(asked));
    requireFlag("sharp", problem.isSharp(), asked.isSharp());
    requireFlag("circular", problem.isCircular(), asked.isCircular());
    requireFlag("acgt", problem.isAcgt(), asked.isAcgt());
    requireFlag("both-strands", problem.isBothStrands(), asked.isBothStrands());
    requirePositions("included", problem.included(), asked.included());
    requirePositions("excluded", problem.excluded(), asked.excluded());
  }

  private static String kOf(Problem problem) {
    return problem.k().isPresent() ? Integer.toString(problem.k().getAsInt()) : "none";
  }

  private static void requireFlag(String name, boolean stated, boolean asked) throws Rejection {
    require(stated == asked, name + (stated ? " yes" : " no"), name + (asked ? " yes" : " no"));
  }

  private static void requirePositions(String how, int[] stated, int[] asked) throws Rejection {
    require(
        Arrays.equals(stated, asked),
        stated.length + " " + how + (stated.length == 1 ? " position" : " positions"),
        stated.length == asked.length ? "another choice" : Integer.toString(asked.length));
  }

  private static void require(boolean isSame, String stated, String asked) throws Rejection {
    if (!isSame) {
      throw new Rejection(
          "it is about another problem: it has " + stated + ", and you asked for " + asked);
    }
  }
}
