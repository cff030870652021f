package org.stringattractors.internal.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Compression;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Damage;
import org.stringattractors.testing.Generators;

class ListingReaderTest {
  private static final String PARSE =
      "attractor-parse 1\ninput text\nlength 6\ncopy 3 4\nsymbol 97\nsymbol 98\nend\n";
  private static final String PROGRAM =
      "attractor-slp 1\ninput text\nlength 6\nsymbol 97\nsymbol 98\npair 1 2\nrun 3 3\nend\n";

  private static Cli extract(String file) {
    return Cli.runWithInput(file.getBytes(StandardCharsets.UTF_8), "extract", "-");
  }

  @ParameterizedTest
  @ValueSource(strings = {PARSE, PROGRAM})
  void readsFilesAsPeopleSaveThem(String file) throws IOException {
    assertThat(extract(file).out()).isEqualTo("ababab");
    String edited = "\ufeff# mine\n\n" + file.replace(" ", "\t").replace("\n", " # é\r\n\r\n");
    assertThat(Cli.runWithInput(edited.getBytes(StandardCharsets.UTF_16LE), "extract", "-").out())
        .isEqualTo("ababab");
    assertThat(extract(file.replace(' ', ',').toUpperCase(Locale.ROOT)).out()).isEqualTo("ababab");
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    read(file).writeTo(again);
    assertThat(again.toString(StandardCharsets.UTF_8)).isEqualTo(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {PARSE, PROGRAM})
  void everyTruncationIsRefused(String file) {
    for (int length = 0; length < file.length() - 1; length++) {
      String start = file.substring(0, length);
      assertThatThrownBy(() -> read(start)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    extract(PARSE.replace("parse 1", "parse 2")).assertRefused("line 1", "format 2");
    extract(PARSE.replace("text", "tree")).assertRefused("line 2", "'tree'");
    extract(PARSE.replace("length 6", "length 2000000000")).assertRefused("line 3", "at most");
    extract(PARSE.replace("copy 3", "copy 0")).assertRefused("line 4", "source");
    extract(PARSE.replace("copy 3", "copy 1")).assertRefused("no chain of copies");
    extract(PARSE.replace("97", "55296")).assertRefused("line 5", "cannot be written as text");
    extract(PARSE.replace("length 6", "length 7")).assertRefused("line 7", "6 symbols");
    extract(PARSE + PARSE).assertRefused("line 8", "nothing may follow");
    extract(PROGRAM.replace("pair 1 2", "pair 1 3")).assertRefused("line 6", "before it");
    extract(PROGRAM.replace("pair 1 2", "pair 1")).assertRefused("line 6", "two numbers");
    extract(PROGRAM.replace("run", "copy")).assertRefused("line 7", "'copy'");
  }

  @Property(seed = Generators.SEED, tries = 2000)
  void editedFilesGiveATextOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    String file = Damage.to(random.nextBoolean() ? PARSE : PROGRAM, random);
    try {
      CompressedListing listing = read(file);
      Text text =
          listing.parse() != null
              ? Compression.expand(listing.parse())
              : Compression.expand(Objects.requireNonNull(listing.program()));
      assertThat(text.length()).isEqualTo(listing.length());
    } catch (InputException e) {
      assertThat(e.getMessage()).hasLineCount(1);
    }
  }

  private static CompressedListing read(String file) {
    return ListingReader.read(new InputBytes("file", file.getBytes(StandardCharsets.UTF_8)));
  }
}
