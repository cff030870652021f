package org.stringattractors.internal.format.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.problem.InputException;
import org.stringattractors.testing.Generators;

class PositionListTest {
  private static final int LENGTH = 500;
  private static final int CHUNK = 64;
  private static final PositionList.Frame FRAME =
      new PositionList.Frame(Records.whole("p", LENGTH), 1, 0);

  private static int[] read(byte[] bytes) throws IOException {
    return PositionList.read("p", new ByteArrayInputStream(bytes), FRAME, notice -> {}, CHUNK)
        .stream()
        .toArray();
  }

  private static String file(Random random, int[] positions) {
    int form = random.nextInt(6);
    String separator = List.of(",", ", ", "\r\n", " # 7, é\r", ";\t", ",\n").get(form);
    String list =
        Arrays.stream(positions)
            .mapToObj(p -> Integer.toString(form == 5 ? p : p + 1))
            .collect(Collectors.joining(separator));
    return switch (form) {
      case 0 -> "{\"format\":1,\"other\":{\"base\":0},\"positions\":[" + list + "]}\n";
      case 1 -> "[" + list + "]";
      case 2 -> "position\r\n" + list;
      case 5 -> "{\"positions\":[" + list + "],\"base\":0}";
      default -> list;
    };
  }

  @Property(seed = SEED, tries = 400)
  void readsEveryFormAcrossChunks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int[] positions = Generators.subset(random, LENGTH, random.nextDouble());
    String text = (random.nextBoolean() ? "\ufeff" : "") + file(random, positions);
    Charset charset =
        text.startsWith("\ufeff") && random.nextBoolean()
            ? StandardCharsets.UTF_16LE
            : StandardCharsets.UTF_8;
    assertThat(read(text.getBytes(charset))).isEqualTo(positions);
  }

  @Property(seed = SEED, tries = 1500)
  void damageGivesWhatOneChunkGivesOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes =
        file(random, Generators.subset(random, LENGTH, 0.1)).getBytes(StandardCharsets.UTF_8);
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 256 : 64);
    int[] positions;
    try {
      positions = read(bytes);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("p");
      return;
    }
    assertThat(positions)
        .isEqualTo(
            PositionList.read("p", new ByteArrayInputStream(bytes), FRAME, notice -> {}).stream()
                .toArray());
  }

  @Test
  void labelsOfRRunOnAcrossChunks() throws IOException {
    String printed =
        IntStream.range(0, 100)
            .mapToObj(i -> "[%s] %s %s\n".formatted(2 * i + 1, 301 + 2 * i, 302 + 2 * i))
            .collect(Collectors.joining());
    assertThat(read(printed.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(IntStream.range(300, 500).toArray());
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, zero bytes", "UTF-16BE, zero bytes", "windows-1252, not valid UTF-8"})
  void noEncodingIsGuessed(Charset charset, String cause) {
    assertThatThrownBy(() -> read("4 # é\n7".getBytes(charset)))
        .hasMessageContainingAll(cause, "save it as UTF-8");
  }

  @Test
  void lateFaultsAreNamed() {
    String good = "12\r\n".repeat(100);
    assertThatThrownBy(() -> read((good + "x").getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("line 101");
    assertThatThrownBy(() -> read((good + "501").getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("position 501 is out of range");
  }
}
