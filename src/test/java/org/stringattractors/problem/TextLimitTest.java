package org.stringattractors.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of these would overflow an int or fill the heap if it were not refused first. */
class TextLimitTest {
  @ParameterizedTest
  @ValueSource(ints = {1001, 2148, 4295})
  void recordsThatAreTooLongTogetherAreRefused(int millions) {
    String message = "the text has " + millions + "000000 symbols; the limit is 1000000000";
    List<Text> records = Collections.nCopies(millions, Text.of(new byte[1_000_000]));
    assertThatThrownBy(() -> Text.collection(records))
        .isInstanceOf(InputException.class)
        .hasMessage(message);
    int[] lengths = records.stream().mapToInt(Text::length).toArray();
    assertThatThrownBy(() -> Text.ofBytes(lengths, symbols -> {}))
        .isInstanceOf(InputException.class)
        .hasMessage(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {1001, 2148, 4295})
  void tooManyRecordsAreRefusedEvenIfEmpty(int millions) {
    List<Text> parts =
        Collections.nCopies(millions, Text.ofBytes(new int[1_000_000], symbols -> {}));
    assertThatThrownBy(() -> Text.collection(parts))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(millions + "000000 records");
  }

  /** Circular positions run to twice the length, and so do symbols with their separators. */
  @Test
  void twiceTheLimitFitsInAnArray() {
    assertThat(2L * Text.MAX_LENGTH).isLessThan(Integer.MAX_VALUE - 8);
  }
}
