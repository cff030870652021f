package org.stringattractors.internal.format.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.io.AsciiOutput;
import org.stringattractors.testing.Generators;

class MpsWriterTest {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Generators.matrices(12, 12);
  }

  @Property(seed = Generators.SEED, tries = 200)
  void theFileDoesNotDependOnTheNumberOfPasses(@ForAll("matrices") Matrix matrix)
      throws IOException {
    String whole = written(matrix, MpsWriter.ENTRIES_PER_PASS);

    assertThat(whole.lines().filter(line -> line.matches(" +x\\d+ +r\\d+ +1")))
        .hasSize(matrix.entryCount());
    assertThat(List.of(written(matrix, 1), written(matrix, 7))).containsOnly(whole);
  }

  private static String written(Matrix matrix, int entriesPerPass) throws IOException {
    CoverModel model =
        new CoverModel(
            matrix.rowCount(),
            matrix.columnCount(),
            matrix::columnsOf,
            OptionalInt.empty(),
            List.of());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AsciiOutput out = new AsciiOutput(bytes);
    new MpsWriter(model, out, entriesPerPass).write();
    out.drain();
    return bytes.toString(StandardCharsets.US_ASCII);
  }
}
