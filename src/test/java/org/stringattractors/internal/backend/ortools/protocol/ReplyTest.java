package org.stringattractors.internal.backend.ortools.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.testing.Generators;

class ReplyTest {
  @Property(seed = Generators.SEED, tries = 100)
  void onlyAWholeReplyIsReadAmongOtherOutput(@ForAll String banner, @ForAll int[] numbers) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    out.print(banner);
    Reply.of(Reply.Kind.COVER, numbers).printTo(out);
    List<String> lines = bytes.toString(StandardCharsets.UTF_8).lines().toList();
    assertThat(lines.stream().flatMap(line -> Reply.parse(line).stream()).map(Reply::numbers))
        .containsExactly(numbers);
    String last = lines.get(lines.size() - 1);
    for (int length = 0; length < last.length(); length++) {
      assertThat(Reply.parse(last.substring(0, length))).isEmpty();
    }
  }
}
