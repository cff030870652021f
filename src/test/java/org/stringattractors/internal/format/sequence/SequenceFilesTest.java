package org.stringattractors.internal.format.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Damage;

class SequenceFilesTest {
  private static final Text CLEAN =
      Text.collection(List.of(Text.of("GATTACA?"), Text.of(""), Text.of("NNAC-")));
  private static final Map<InputKind, String> SAMPLES =
      Map.of(
          InputKind.FASTA, ">one x\ngatt\n! note\nACA?\n>two\n> three\nNN AC-\n",
          InputKind.FASTQ,
              "@one x\ngatt\nACA?\n+one x\n@III\n+III\n@two\n\n+\n\n@three\nNNAC-\n+\n@@@@@\n",
          InputKind.GENBANK,
              "LOCUS  one  8 bp\nCOMMENT  a\n  ORIGIN of it\n  LOCUS too\nORIGIN\n  1 gatt\n  5 aca?\n//\nLOCUS two\nORIGIN\n//\nLOCUS three 5 aa\nORIGIN \n 1 nn ac-\n//\n");

  private final List<String> notices = new ArrayList<>();

  private NamedText read(InputKind kind, byte[] bytes) {
    return new SymbolReading(kind, null, SymbolReading.Flag.KEEP_GAPS)
        .readNamed(new InputBytes("f", bytes, "f", notices::add));
  }

  private NamedText read(InputKind kind, String text) {
    return read(kind, text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @EnumSource(names = {"FASTA", "FASTQ", "GENBANK"})
  void howeverItIsSavedItGivesTheCleanRecords(InputKind kind) {
    for (String title : List.of("", "\n", "Exported on day 3, é\n\n")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", " \n\n")) {
        for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
          notices.clear();
          NamedText read =
              read(
                  kind,
                  (title + SAMPLES.get(kind))
                      .replace("\n", lineEnd)
                      .getBytes(Charset.forName(encoding)));
          assertThat(read.text()).isEqualTo(CLEAN);
          assertThat(IntStream.range(0, 3).mapToObj(read.records()::name))
              .containsExactly("one", "two", "three");
          assertThat(notices.isEmpty()).isEqualTo(title.isBlank());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FASTA", "FASTQ", "GENBANK"})
  void joinedFilesMayEachHaveAByteOrderMark(InputKind kind) {
    assertThat(read(kind, ("\ufeff" + SAMPLES.get(kind)).repeat(2)).text())
        .isEqualTo(read(kind, SAMPLES.get(kind).repeat(2)).text());
  }

  @Test
  void aNoBreakSpaceAmongBasesIsABlank() {
    assertThat(read(InputKind.FASTA, ">a\n\u00a0GAT\u00a0TACA\u00a0").text())
        .isEqualTo(Text.of("GATTACA"));
  }

  @Test
  void aCutFastqRecordIsTruncated() {
    String record = "@r\nACGT\nAC\n+\n@III\nII";
    for (int length = 1; length < record.length(); length++) {
      String file = record + "\n" + record.substring(0, length);
      assertThatThrownBy(() -> read(InputKind.FASTQ, file)).hasMessageContaining("truncated");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "FASTA|>a/ACGT/>b x/AC/G1T|line 5: '1' is not a base (record 'b', offset 4)",
        "FASTA|ACGTTGCA/>b/AC|line 1: the first FASTA header comes after text that is no title",
        "FASTA|>a/AC–GT|'–' is not a base, but a dash",
        "FASTA|>DL;a/sample/ACGT*|is PIR",
        "FASTA|>a/ACGT>b/AC|a header must start its line",
        "FASTA|@r/MKVL/+/>III|give --input fastq",
        "FASTQ|>a/ACGT|give --input fasta",
        "FASTQ|@a/ACGT/+/III/@b/ACGT/+/IIII|record 'a' is truncated or damaged",
        "FASTQ|@a/ACGT/+/IIII/####|line 5: expected a FASTQ header",
        "FASTQ|@a/ACGT/@b/ACGT/+/IIII|record 'a' is truncated",
        "FASTQ|ACGT/+/IIII/@b/ACGT/+/IIII|no title",
        "GENBANK|LOCUS a 4 bp/ORIGIN/ 1 acgt|record 'a' is truncated",
        "GENBANK|LOCUS a 5 bp/ORIGIN/ 1 acgt/==|has 4 symbols, but its LOCUS line says 5",
        "GENBANK|LOCUS a 5 bp/CONTIG join(b:1..5)/==|holds no sequence"
      })
  void faultsAreNamed(InputKind kind, String lines, String message) {
    assertThatThrownBy(() -> read(kind, lines.replace('/', '\n').replace('=', '/')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(notices).isEmpty();
  }

  @Test
  void joinedReleasesOfGenBankMayEachHaveATitle() {
    String release =
        "GB1.SEQ  Genetic Sequence Data Bank\n  1 loci\nLOCUS a 2 bp\nORIGIN\n 1 ac\n//\n";
    assertThat(read(InputKind.GENBANK, release.repeat(2)).text())
        .isEqualTo(Text.collection(List.of(Text.of("AC"), Text.of("AC"))));
    assertThatThrownBy(() -> read(InputKind.GENBANK, release + release.replace("LOCUS", "")))
        .hasMessageContaining("expected a GenBank record");
  }

  @Test
  void aFastqRecordWithNoQualitiesNeverSwallowsTheNext() {
    for (int length = 1; length < 40; length++) {
      for (String next : List.of("@r2\nACGT\n+\nIIII\n", "@r22\nACGT\n+\n@III\n")) {
        String file = "@r1\n" + "A".repeat(length) + "\n+\n" + next + next;
        assertThatThrownBy(() -> read(InputKind.FASTQ, file)).isInstanceOf(InputException.class);
      }
    }
  }

  @Property(seed = SEED, tries = 200)
  void offsetsAreThoseOfTheFileWithItsGaps(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder file = new StringBuilder();
    List<Integer> offsets = new ArrayList<>();
    for (int record = 0; record < 3; record++) {
      file.append(">r\n");
      double gapShare = random.nextDouble() * 1.2;
      for (int offset = 0, width = random.nextInt(200); offset < width; offset++) {
        boolean isGap = random.nextDouble() < gapShare;
        file.append(isGap ? '-' : 'A');
        offsets.addAll(isGap ? List.of() : List.of(offset));
      }
      file.append('\n');
    }
    NamedText read =
        new SymbolReading(InputKind.FASTA, null)
            .readNamed(new InputBytes("f", file.toString().getBytes(StandardCharsets.UTF_8)));
    assertThat(IntStream.range(0, read.text().length()).mapToObj(read.records()::offsetOf).toList())
        .isEqualTo(offsets);
  }

  @ParameterizedTest
  @CsvSource({
    "a.FAA, FASTA",
    "a.mfa.bgz, FASTA",
    "a.fq.zst, FASTQ",
    "a.fastq.gz.zip, FASTQ",
    "d.fa/a.gbff.xz, GENBANK"
  })
  void theNameChoosesTheKind(String name, InputKind kind) {
    assertThat(InputKind.ofFileName(name)).contains(kind);
  }

  @Property(seed = SEED, tries = 3000)
  void aDamagedFileGivesRecordsOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    InputKind kind =
        List.of(InputKind.FASTA, InputKind.FASTQ, InputKind.GENBANK).get(random.nextInt(3));
    try {
      NamedText read = read(kind, Damage.to(SAMPLES.get(kind), random));
      assertThat(read.records().length()).isEqualTo(read.text().length());
      assertThat(read.records().count()).isEqualTo(read.text().recordCount());
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("f");
    }
  }
}
