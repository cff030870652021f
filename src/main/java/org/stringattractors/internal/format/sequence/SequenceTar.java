package org.stringattractors.internal.format.sequence;

import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.Archives;
import org.stringattractors.internal.io.InputBytes;

/** Tells a tar of sequence files from one, such as of source code, whose bytes are the text. */
final class SequenceTar {
  private SequenceTar() {}

  /** A README and checksums may lie beside the sequences, as a sample may among source code. */
  static Optional<String> refusal(InputBytes source) {
    List<Archives.Member> all = Archives.firstMembers(source);
    List<Archives.Member> found = all.stream().filter(SequenceTar::isSequence).toList();
    if (found.isEmpty() || (2 * found.size() < all.size() && 2 * sizeOf(found) < sizeOf(all))) {
      return Optional.empty();
    }
    return Optional.of(
        "is a tar of sequence files, such as "
            + Quoting.quote(found.get(0).name())
            + "; join them into one collection, as 'tar -xOf' does, or give --input bytes for its raw bytes");
  }

  private static boolean isSequence(Archives.Member member) {
    Sample sample = Sample.of(member.start());
    return InputKind.ofFileName(member.name()).filter(InputKind::isSequence).isPresent()
        || SequenceLook.of(sample).isPresent()
        || ForeignFormat.byHeading(sample).isPresent();
  }

  private static long sizeOf(List<Archives.Member> members) {
    return members.stream().mapToLong(Archives.Member::size).sum();
  }
}
