package org.stringattractors.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.ReadingRequest;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Damage;

class SavedFilesTest {
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  private static InputBytes source(String text) {
    return new InputBytes("f", text.getBytes(StandardCharsets.UTF_8));
  }

  private static Text read(InputKind kind, InputBytes source) {
    return new SymbolReading(kind, null).read(source);
  }

  private static int[] positions(InputBytes source, int length) {
    return PositionList.read(
            "f",
            new ByteArrayInputStream(source.bytes()),
            new PositionList.Frame(Records.whole("f", length), 1, 0),
            notice -> {})
        .stream()
        .toArray();
  }

  private static InputBytes savedAgain(String text, Random random) {
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    Charset charset = Charset.forName(ENCODINGS.get(random.nextInt(ENCODINGS.size())));
    return new InputBytes("f", ("\ufeff" + text.replace("\n", lineEnd)).getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 17 1100",
        "4,17,1100,",
        "[4, 17, 1100]",
        "4;17;1100",
        "x\n4e+00\n1.700000000000000000e+01\n11E2",
        "4.0\n17.00\n1100.0\n",
        "position\n4\n17\n1100",
        "# 2 notes\n\n\"Column1\"\r\n\"4\"\r\n\r\n\"17\"\r\n\"1100\"\r\n",
        "position (from one),,\n4,,\n17,,\n1100,,\n,,\n",
        "my positions\n4 17 1100\n"
      })
  void listsGiveTheirNumbers(String text) {
    assertThat(read(InputKind.INTS, source(text)).toArray()).containsExactly(4, 17, 1100);
    assertThat(positions(source(text), 2000)).containsExactly(3, 16, 1099);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4/17/1,100|line 3: '1,100' may be one number",
        "4, 17, 1,100, 1,200|'1,100' may be one number",
        "\"1,100\"|'1,100' may be one number",
        "1,024|'1,024' may be one number",
        "4,0;17,0|'4,0' may be one number",
        "4/1.000|line 2: '1.000' is not a non-negative integer; write plain digits",
        "4/1\u2009100|thousands separators",
        "1.23E+06|write plain digits",
        "4.5e+00|write plain digits",
        "9e+99|above the limit",
        "4/#REF!/5|line 2: '#REF!' is a spreadsheet error",
        "4.5|write plain digits",
        ",value/0,4/1,17|line 2: '0,4' under the title",
        "index value/1 4/2 17|several columns",
        "id,value/1,4|several columns",
        "NaN/4|'NaN' is not",
        "just words|'just' is not"
      })
  void ambiguousListsNameTheCause(String lines, String cause) {
    InputBytes source = source(lines.replace('/', '\n'));
    assertThatThrownBy(() -> read(InputKind.INTS, source)).hasMessageContaining(cause);
    assertThatThrownBy(() -> positions(source, 2000)).hasMessageContaining(cause);
  }

  @Test
  void aResultSavedAgainWithDecimalPointsIsReadButAFractionIsNot() {
    assertThat(positions(source("{\"format\":1.0,\"base\":0.0,\"positions\":[4.0,7]}"), 9))
        .containsExactly(4, 7);
    assertThatThrownBy(() -> positions(source("{\"base\":0.5,\"positions\":[4]}"), 9))
        .hasMessageContaining("expected an integer, not '0.5'");
  }

  @Test
  void commasThatPlainlySeparateAreAccepted() {
    assertThat(read(InputKind.INTS, source("4,711")).toArray()).containsExactly(4, 711);
    assertThat(read(InputKind.INTS, source("4,711\n5,6")).toArray()).containsExactly(4, 711, 5, 6);
  }

  @Test
  void binaryThatStartsLikeUtf16StaysRaw() {
    InputBytes source = new InputBytes("f", HexFormat.of().parseHex("fffe90640000410001004200"));
    assertThat(ReadingRequest.NONE.settle(source).kind()).isEqualTo(InputKind.BYTES);
  }

  @Test
  void aLegacyCodePageMustBeNamed() {
    Charset legacy = Charset.forName("windows-1252");
    InputBytes source = new InputBytes("f", "café – €".getBytes(legacy));
    assertThatThrownBy(() -> read(InputKind.TEXT, source))
        .hasMessageContaining("not valid UTF-8 at byte 4; name its encoding with --encoding");
    SymbolReading named = new SymbolReading(InputKind.TEXT, legacy);
    assertThat(named.read(source)).isEqualTo(Text.of("café – €"));
    assertThatThrownBy(() -> named.read(source("\ufeffcafé"))).hasMessageContaining("as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aWideEncodingWithNoMarkMustBeNamed(Charset charset) {
    InputBytes source = new InputBytes("f", "4 7".getBytes(charset));
    for (InputKind kind : List.of(InputKind.TEXT, InputKind.INTS)) {
      assertThatThrownBy(() -> read(kind, source))
          .hasMessageContainingAll("zero bytes", "--encoding");
      assertThat(new SymbolReading(kind, charset).read(source))
          .isEqualTo(read(kind, source("4 7")));
    }
  }

  @Property(seed = SEED, tries = 100)
  void savingAgainChangesNothing(@ForAll InputKind kind, @ForAll long seed) {
    if (List.of(InputKind.TEXT, InputKind.FASTA, InputKind.INTS).contains(kind)) {
      assertThat(read(kind, savedAgain(sample(kind), new Random(seed))))
          .isEqualTo(read(kind, source(sample(kind))));
    }
  }

  private static String sample(InputKind kind) {
    return switch (kind) {
      case FASTA -> ">one é\nACGTN\nacg\n\n; note\n>two\nTT-A\n";
      case INTS -> "value\n3\n141\n59 # é\n2,6\n";
      default -> "naïve\n\ud83d\ude00 text\n";
    };
  }

  private static InputBytes damaged(String text, Random random) {
    String edited = Damage.to(text, random);
    InputBytes source = random.nextBoolean() ? source(edited) : savedAgain(edited, random);
    if (source.bytes().length > 0 && random.nextInt(3) == 0) {
      source.bytes()[random.nextInt(source.bytes().length)] = (byte) random.nextInt();
    }
    return source;
  }

  @Property(seed = SEED, tries = 2000)
  void damagedTextsGiveATextOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    InputKind kind =
        List.of(InputKind.TEXT, InputKind.FASTA, InputKind.INTS).get(random.nextInt(3));
    InputBytes source = damaged(sample(kind), random);
    try {
      assertThat(read(kind, source).length()).isLessThanOrEqualTo(source.bytes().length);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("f");
    }
  }

  @Property(seed = SEED, tries = 2000)
  void damagedPositionsAreInRangeOrRefused(@ForAll long seed, @ForAll boolean isResult) {
    String text =
        isResult ? "{\"format\":1,\"base\":1,\"positions\":[3,141]}" : sample(InputKind.INTS);
    try {
      for (int position : positions(damaged(text, new Random(seed)), 200)) {
        assertThat(position).isBetween(0, 199);
      }
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("f");
    }
  }

  @Property(seed = SEED, tries = 60)
  void certificatesSavedAgainStillCheck(@ForAll long seed) throws IOException {
    assertThat(check(savedAgain(certificate(), new Random(seed))).out()).contains("minimum is 21");
  }

  @Test
  void aCertificateInUtf16NeedsItsMark() throws IOException {
    check(new InputBytes("f", certificate().getBytes(StandardCharsets.UTF_16LE)))
        .assertRefused("save it as UTF-8");
  }

  @Property(seed = SEED, tries = 200)
  void damagedCertificatesProveNothingFalse(@ForAll long seed) throws IOException {
    Cli run = check(damaged(certificate(), new Random(seed)));
    assertThat(run.exit()).as(run.err()).isBetween(0, 3);
    assertThat(run.out().contains("the minimum is 21 ")).isEqualTo(run.exit() == 0);
  }

  private static String certificate() throws IOException {
    return Files.readString(Path.of("src/test/resources/certificates/format-1.cert"));
  }

  private static Cli check(InputBytes certificate) {
    String text = "src/test/resources/certificates/format-1.txt";
    return Cli.runWithInput(certificate.bytes(), "check", text, "--certificate", "-");
  }
}
