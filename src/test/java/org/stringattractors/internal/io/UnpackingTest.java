package org.stringattractors.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;
import static org.stringattractors.testing.Packers.archive;
import static org.stringattractors.testing.Packers.bgzfBlock;
import static org.stringattractors.testing.Packers.joined;
import static org.stringattractors.testing.Packers.pack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.problem.InputException;
import org.stringattractors.testing.Packers;

class UnpackingTest {
  private static final List<String> FORMATS = List.of("gz", "xz", "zst", "bz2", "zip", "tar");
  private static final byte[] CONTENT =
      ">a\nGATTACA\n>b\nGATTTACA\n".getBytes(StandardCharsets.UTF_8);

  static List<String> formats() {
    return FORMATS;
  }

  static List<String> streams() {
    return Packers.STREAMS;
  }

  private static byte[] whole(byte[] file) {
    return Unpacking.fully(new InputBytes("f", file)).bytes();
  }

  private static byte[] streamed(byte[] file) throws IOException {
    try (InputStream in = Unpacking.streaming("f", new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static void assertGives(byte[] file, byte[] content) throws IOException {
    assertThat(whole(file)).isEqualTo(content);
    assertThat(streamed(file)).isEqualTo(content);
  }

  private static void assertRefused(byte[] file, String words) {
    assertThatThrownBy(() -> whole(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
    assertThatThrownBy(() -> streamed(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Property(seed = SEED, tries = 60)
  void layersOfAnyFormatsComeOff(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] content = new byte[random.nextInt(6) == 0 ? 300_000 : random.nextInt(900)];
    for (int i = 0; i < content.length; i++) {
      content[i] = (byte) ('a' + (i < 150_000 ? random.nextInt(4) : 0));
    }
    byte[] file = content;
    for (int layers = 1 + random.nextInt(3); layers > 0; layers--) {
      file =
          joined(
              pack(FORMATS.get(random.nextInt(FORMATS.size())), file), new byte[random.nextInt(7)]);
    }
    assertGives(file, content);
  }

  @ParameterizedTest
  @MethodSource("streams")
  void allMembersCount(String format) throws IOException {
    byte[] member = pack(format, CONTENT);
    assertGives(
        joined(member, pack(format, new byte[0]), new byte[4], member), joined(CONTENT, CONTENT));
  }

  @ParameterizedTest
  @MethodSource("streams")
  void aSecondMemberCutAnywhereIsTruncated(String format) throws IOException {
    byte[] member = pack(format, CONTENT);
    for (int length = 1; length < member.length; length++) {
      assertRefused(joined(member, Arrays.copyOf(member, length)), "truncated");
    }
  }

  @Test
  void anArchiveCutAnywhereIsTruncated() throws IOException {
    byte[] zip = pack("zip", CONTENT);
    for (int length = 4; length < zip.length; length++) {
      assertRefused(Arrays.copyOf(zip, length), "truncated");
    }
    for (int length = 300; length < 1536; length += 4) {
      assertRefused(Arrays.copyOf(pack("tar", CONTENT), length), "truncated");
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void dataAfterTheEndAreRefused(String format) throws IOException {
    assertRefused(joined(pack(format, CONTENT), CONTENT), "is a broken");
    assertRefused(joined(pack(format, CONTENT), new byte[9], CONTENT), "is a broken");
  }

  @Test
  void twoArchivesInOneFileAreRefused() throws IOException {
    assertRefused(joined(pack("zip", CONTENT), pack("zip", CONTENT)), "broken zip");
    assertRefused(joined(pack("tar", CONTENT), pack("tar", CONTENT)), "broken tar");
  }

  @Property(seed = SEED, tries = 1500)
  void aChangedByteGivesTheContentOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    // A tar has no checksum of its content.
    byte[] file = pack(FORMATS.get(random.nextInt(FORMATS.indexOf("tar"))), CONTENT);
    file[10 + random.nextInt(file.length - 10)] = (byte) random.nextInt();
    try {
      assertThat(whole(file)).isEqualTo(CONTENT);
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("^f|dictionary of f");
    }
  }

  @Test
  void bgzfNeedsItsEndBlock() throws IOException {
    byte[] block = bgzfBlock(CONTENT);
    byte[] end = bgzfBlock(new byte[0]);
    assertGives(joined(block, end, block, end), joined(CONTENT, CONTENT));
    assertRefused(block, "truncated");
    assertRefused(joined(block, end, block), "truncated");
    assertRefused(joined(block, pack("gz", CONTENT)), "truncated");
  }

  @Test
  void zstdMayStartWithAFrameToSkip() throws IOException {
    assertGives(
        joined(HexFormat.of().parseHex("502a4d18020000000707"), pack("zst", CONTENT)), CONTENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar"})
  void foldersAndMacMetadataAreNotFiles(String format) throws IOException {
    byte[] file =
        archive(format, CONTENT, "d/", "d/._x.fq", "d/x.fq", "d/.DS_Store", "__MACOSX/d/y");
    InputBytes inner = Unpacking.fully(new InputBytes("f.fa", file));
    assertThat(inner.bytes()).isEqualTo(CONTENT);
    assertThat(inner.fileName()).isEqualTo("d/x.fq");
    assertRefused(archive(format, CONTENT, "d/"), "holds no file");
  }

  @Test
  void aFileThatWasZippedFromAPipeGoesByTheNameOfTheZip() throws IOException {
    assertThat(Unpacking.fully(new InputBytes("f.fa.zip", archive("zip", CONTENT, "-"))).fileName())
        .isEqualTo("f.fa.zip");
  }

  @Test
  void ofSeveralFilesAZipIsRefusedAndATarStays() throws IOException {
    assertRefused(archive("zip", CONTENT, "a.fa", "b.fa"), "2 files: a.fa, b.fa");
    byte[] tar = archive("tar", CONTENT, "a.fa", "b.fa");
    assertThat(Unpacking.fully(new InputBytes("f", pack("xz", tar))).bytes()).isEqualTo(tar);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 65_535})
  void aGzipExtraFieldMayHoldAnything(int length) throws IOException {
    byte[] plain = pack("gz", CONTENT);
    plain[3] = 4;
    byte[] extra = new byte[2 + length];
    Arrays.fill(extra, (byte) 'Z');
    extra[0] = (byte) length;
    extra[1] = (byte) (length >> 8);
    byte[] member =
        joined(Arrays.copyOf(plain, 10), extra, Arrays.copyOfRange(plain, 10, plain.length));
    assertGives(joined(member, member), joined(CONTENT, CONTENT));
    assertRefused(Arrays.copyOf(member, 11 + length), "truncated");
  }

  @Test
  void nestingHasALimit() throws IOException {
    byte[] file = CONTENT;
    for (int layer = 0; layer < 8; layer++) {
      file = pack(layer == 3 ? "zip" : "gz", file);
    }
    assertGives(file, CONTENT);
    assertRefused(pack("gz", file), "more than 8 times");
  }

  @ParameterizedTest
  @CsvSource({
    "377abcaf271c0004, 7z",
    "526172211a0700, RAR",
    "04224d186440, LZ4",
    "1f9d9061, .Z",
    "5d00008000ffffffffffffffff0030, LZMA"
  })
  void formatsThatCannotBeOpenedAreNamed(String start, String name) throws IOException {
    assertRefused(pack("gz", HexFormat.of().parseHex(start)), name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BZh9 is how bzip2 starts", "PK", "CRAM it in", "LZIP", "mustard "})
  void textThatStartsLikeASignatureIsText(String words) throws IOException {
    byte[] text = words.repeat(100).getBytes(StandardCharsets.UTF_8);
    assertGives(text, text);
  }
}
