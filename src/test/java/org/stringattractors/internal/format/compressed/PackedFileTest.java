package org.stringattractors.internal.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.Compression;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.PackedText;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;
import org.stringattractors.testing.Generators;

class PackedFileTest {
  private static final int PAGE_BYTES = 4100;

  private static byte[] packed(Text text) throws IOException {
    int[] attractor = Compression.attractor(text, Compressor.LZ77).positions();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Compression.pack(text, TextForm.BYTES, 2, attractor).writeTo(file);
    return file.toByteArray();
  }

  private static Text noise(long seed) {
    return Text.of(new Random(seed).ints(30_000, 0, 256).toArray());
  }

  private static Text repetitive() {
    return Text.collection(List.of(Text.of("abcab".repeat(900)), Text.of("cab".repeat(700))));
  }

  private static void assertRefused(byte[] file) {
    assertThatThrownBy(() -> PackedFile.read(new InputBytes("file", file)).check())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("file is ");
  }

  @Test
  void everyFlippedBitAndEveryOtherLengthIsReported() throws IOException {
    byte[] file = packed(repetitive());
    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] damaged = file.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      assertRefused(damaged);
    }
    for (int length = 0; length < file.length + 20; length++) {
      if (length != file.length) {
        assertRefused(Arrays.copyOf(file, length));
      }
    }
  }

  @Test
  void aPageFromAnotherPlaceOrFileIsReported() throws IOException {
    byte[] moved = packed(noise(1));
    System.arraycopy(moved, PAGE_BYTES, moved, 2 * PAGE_BYTES, PAGE_BYTES);
    assertRefused(moved);
    byte[] mixed = packed(noise(1));
    System.arraycopy(packed(noise(2)), PAGE_BYTES, mixed, PAGE_BYTES, PAGE_BYTES);
    assertRefused(mixed);
  }

  @Test
  void aRangeReadsOnlyItsOwnPages(@TempDir Path directory) throws IOException {
    Text text = noise(1);
    byte[] file = packed(text);
    file[3 * PAGE_BYTES + 7]++;
    try (PackedText packed = Compression.open(Files.write(directory.resolve("file"), file))) {
      assertThat(packed.extract(25_000, 25_100).toArray())
          .isEqualTo(Arrays.copyOfRange(text.toArray(), 25_000, 25_100));
      assertThatThrownBy(() -> packed.symbolAt(14_000)).hasMessageContaining("page 4 of 8");
      assertThatThrownBy(() -> packed.symbolAt(30_000))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  /** A writer with a fault of its own gives good checksums, so the tables are checked too. */
  @Property(seed = Generators.SEED, tries = 500)
  void wrongTablesUnderGoodChecksumsGiveATextOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] good = Files.readAllBytes(Path.of("src/test/resources/compressed/format-1.adag"));
    long[] words = new long[good.length / Long.BYTES];
    ByteBuffer.wrap(good).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
    words[ChecksummedPages.PREAMBLE + random.nextInt(words.length - ChecksummedPages.PREAMBLE)] ^=
        1L << random.nextInt(64);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ChecksummedPages.of(words).writeTo(file);
    try {
      PackedText packed = PackedFile.read(new InputBytes("file", file.toByteArray()));
      assertThat(packed.extract(0, packed.length()).length()).isEqualTo(packed.length());
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("is damaged");
    }
  }
}
