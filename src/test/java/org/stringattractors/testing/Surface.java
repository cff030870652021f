package org.stringattractors.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Compares what the product offers with the list that is on record. */
public final class Surface {
  private Surface() {}

  /** Leaves the current list under target, to be copied over the record after an addition. */
  public static void assertRecorded(Path record, List<String> found) throws IOException {
    Path current =
        Files.write(
            Path.of("target").resolve(record.getFileName()), found.stream().sorted().toList());
    List<String> recorded = Files.readAllLines(record);
    assertThat(found).as("nothing in %s may go or change", record).containsAll(recorded);
    assertThat(recorded)
        .as("if users need the additions, copy %s to %s", current, record)
        .containsAll(found);
  }
}
