package org.stringattractors.internal.format.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

class NumberTableTest {
  private final List<String> notices = new ArrayList<>();

  private int[] positions(String lines, int column) {
    byte[] bytes = lines.replace("/", "\r\n").getBytes(StandardCharsets.UTF_16);
    PositionList.Frame frame = new PositionList.Frame(Records.whole("text", 12), 1, column);
    return PositionList.read("f", new ByteArrayInputStream(bytes), frame, notices::add).stream()
        .map(position -> position + 1)
        .toArray();
  }

  private int[] symbols(String lines, int column) {
    return NumberTable.ofSymbols(new InputBytes("f", new byte[0], "f", notices::add), column)
        .read(lines.replace('/', '\n'), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "An attractor//position/4/7/11",
        "Run 3 of 2024-05-01, by position//4/7/11",
        "Run 3,,/,,/4,7,11",
        "sep=;/position/4/7/11",
        "sep=|/note|Position/a, b|4/|7/c|11",
        "position,note/4,checked/7/11,\"yes, 2\"",
        "Title/,position/0,4/1,7/2,11",
        "\"\",\"POSITION\"/\"1\",4/\"2\",7.0/\"3\",11",
        "name\tposition/a b\t4//c\t7/d\t11",
        "index position/1 4/2 7/3 11",
        "(4, 7, 11)",
        "{4, 7, 11}",
        "frozenset({4, 7, 11})",
        "array([ 4,/ 7,/ 11])",
        "[np.int64(4), np.int64(7), np.int64(11)]",
        "{\"algo\": \"attractor-sat\", \"file_len\": 12, \"factors\": [3, 6, 10]}",
        "{\"algo\": \"attractor-sat\", \"output\": [3, 6, 10]}"
      })
  void eachFormGivesThePositions(String lines) {
    assertThat(positions(lines, 0)).containsExactly(4, 7, 11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a b-file/0 4/1 7 # note/2 11",
        "Table 2/n value/0  4/1  7/2  11",
        "id;value;note/a;4;1,5/b;7;/;;/c;11;x",
        "(0, 4)/(1, 7)/(2, 11)"
      })
  void aColumnIsTaken(String lines) {
    assertThat(symbols(lines, 2)).containsExactly(4, 7, 11);
    assertThat(positions(lines, 2)).containsExactly(4, 7, 11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0,4/1,/2,11|2|line 2: column 2 is empty or missing",
        "a,/b,7/c,11|2|line 1: column 2 is empty or missing",
        "a,NA/b,7|2|'NA' is not",
        "0;4/1;#REF!|2|spreadsheet error",
        "0;4/1;7,5|2|not one number",
        "4/7|3|column 3 is empty or missing",
        "position,note/1,4,x/2,7,y|0|more cells than there are titles",
        "a,b/1,4/2,7|0|--column",
        "x 4/7|0|'x' is not",
        "{\"algo\": \"bidirectional-sat\", \"factors\": [[1, 2]]}|0|holds no attractor",
        "{\"algo\": \"attractor-sat\", \"file_len\": 13, \"factors\": [3]}|0|13 bytes"
      })
  void nothingIsGuessed(String lines, int column, String message) {
    assertThatThrownBy(() -> positions(lines, column))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void indexAndValueGetANotice() {
    assertThat(symbols("5 1/7 1/8 2", 0)).hasSize(6);
    assertThat(notices).isEmpty();
    assertThat(symbols("5 1/6 1/7 2", 0)).containsExactly(5, 1, 6, 1, 7, 2);
    assertThat(notices).singleElement().asString().contains("--column 2");
  }

  @Test
  void aRowOfTotalsGetsANotice() {
    assertThat(positions("name,position/a,4/b,7/Total,11", 0)).containsExactly(4, 7, 11);
    assertThat(notices).singleElement().asString().contains("'Total' at line 4");
  }

  @Test
  void aSkippedNumberGetsANotice() {
    assertThat(symbols("Run 3//1 2", 0)).containsExactly(1, 2);
    assertThat(notices).singleElement().asString().contains("line 1");
  }
}
