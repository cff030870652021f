package org.stringattractors.internal.format.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolWriter;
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
        "[1]  4  7/[3] 11",
        "name,position/a,4/b,7/c,11/Total,22",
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
        "position,note/NaN,a/7,b|0|'NaN' is not",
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        " [1] 2 0 1/ [4] 1|0",
        "x/[1] 2 0/[3] 1 1|0",
        "[1] \"2\" \"0\" [3] \"1\" \"1\"|0",
        "[2]/[0]/[1]/[1]|0",
        "2 0/1 1|0",
        "Run 3//2 0 1 1|0",
        ",0/0,2/1,0/2,1/3,1|2",
        ";0;1/a;9;2/b;9;0/c;9;1/d;9;1|3",
        "Title,/,0/0,2/1,0/2,1/3,1|2",
        "`   0  1/0  2  9/1  0  9/2  1  9/3  1  9`|2",
        "0    2/1    0/2    1/3    1/Name: 7, dtype: int64|2",
        "\"\",\"x\"/\"1\",2/\"2\",0/\"3\",1/\"4\",1|2",
        "\"x\"/\"1\" 2/\"2\" 0/\"3\" 1/\"4\" 1|2",
        "label,value/start,2/1,0/2,1/3,1|2",
        "label value/start 2/next 0/2 1/end 1|2",
        "a,2/b,0/c,1/4,1|2",
        "label,value/\"#1\",2/\"#2\",0/c,1/d,1|2",
        "n,x/0,2/1,0/2,1/3,1/Total,4|2",
        "2 a/0 b/1 c/1 d/4 total|1",
        "id;name;x/1;a;2/2;b;0/3;c;1/4;d;1//;Grand total:;4|3",
        "x,note/2,\"two/7,lines\"/0,5\" wide/# a,\"b/1,\"a \"\"b\"\", c\"/1,|1",
        "`\t\t2/\"a\"\t\t0/\t\t1/\t\t1`|3"
      })
  void onlyTheDataAreRead(String lines, int column) {
    assertThat(symbols(lines, column)).containsExactly(2, 0, 1, 1);
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "# b-file/5 1/6 1/7 2|0|give --column 2",
        "0 4/1 7|0|give --column 2",
        "3/1 4/2 7/3 7|0|give --column 2",
        "9,4/2,4/5,7|0|give --column 2",
        "0.0e+00 4.0e+00/1.0e+00 4.0e+00/2.0e+00 7.0e+00|0|give --column 2",
        "4;1/4;2/7;3|0|give --column 1",
        "1 4 4/2 7 7/3 4 7|0|give --column N",
        "1 4 4 7/4 7 7 4/7 4 7 7/10 4|0|give --column N",
        "[(0, 4), (1, 7), (2, 4)]|0|an index and a value",
        "0    4/1    7/2    4/dtype: int64|0|give --column 2",
        "1 2 3 4 5/4 7 7 4 4|0|row of indices",
        ",0/0,4|0|several columns",
        "`   0/0  4/1  7`|0|several columns",
        ",0/0,4/1,7|1|start at --column 2",
        "\"\",\"x\"/\"1\",4/\"2\",7|1|start at --column 2",
        "\"x\"/\"1\" 4/\"2\" 7|1|start at --column 2",
        "[1] 4 7/[1] 4|0|R prints",
        "[[1]]/[1] 4 7|0|R prints",
        "[,1]/[1,] 4/[2,] 7|0|R prints",
        "[1] 4 7/[3] 4 4|2|R prints",
        "[4 7 ... 7 4]|0|left out",
        "start,2/1,4/2,7|2|line 1: 'start,2' may be a title or data",
        ",5/0,4/1,7|2|may be a title or data",
        "0,1/4,4/7,4|2|may be a title or data",
        "first: 4 7/rest/9|0|may be a title or data",
        "start,2//4/7|0|'start' is not",
        "label,value/start,/1,4/2,7|2|line 2: column 2 is empty",
        "name,x/a,about 3/b,4/c,7|2|line 2: 'about' is not",
        "name,x/a,few/b,4/c,7|2|line 2: 'few' is not",
        "a,#REF!/b,4/c,7|2|line 1: '#REF!' is a spreadsheet error",
        "a,?/b,4/c,7|2|line 1: '?' is not",
        "`## [1] 4 7`|0|in comments only",
        "a,4/b,2/Average,3|2|line 3: the row called 'Average'",
        "a,4/b,2/Total,7|2|line 3: the row called 'Total'",
        "a,4/b,2/Max,4|2|'Max' may sum up",
        "1,4/2,2/,6|2|ends in 6, the sum",
        "1,4/2,2/Yhteensä,6|2|ends in 6, the sum",
        "4,\"a/7,b|1|line 1: a quote is not closed",
        "4\t\"a/7\tb\"/9\tc|1|line 1: a quote is not closed"
      })
  void whatMayNotBeDataIsRefused(String lines, int column, String message) {
    assertThatThrownBy(() -> symbols(lines, column)).hasMessageContaining(message);
    assertThatThrownBy(() -> positions(lines, column)).hasMessageContaining(message);
  }

  @Test
  void aLastNumberThatIsTheSumIsDataOnlyIfSomethingShowsIt() {
    assertThatThrownBy(() -> symbols("x/1/2/4/7", 0)).hasMessageContaining("ends in 7, the sum");
    assertThat(symbols("1 2 4 7", 0)).containsExactly(1, 2, 4, 7);
    assertThat(symbols("0,1/1,2/2,4/3,7", 2)).containsExactly(1, 2, 4, 7);
    assertThat(positions("1/2/4/7", 0)).containsExactly(1, 2, 4, 7);
  }

  @Test
  void wrappedListsAreLists() {
    assertThat(positions("1 2/4 7/9 12", 0)).containsExactly(1, 2, 4, 7, 9, 12);
    assertThat(symbols("0 1/1 0/1 0/0 1", 0)).containsExactly(0, 1, 1, 0, 1, 0, 0, 1);
  }

  @Test
  void whatThisProgramWritesIsAListEvenIfItsLinesSeemNumbered() throws IOException {
    int[] symbols = IntStream.range(0, 200).map(i -> i / 20).toArray();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    SymbolWriter.write(file, IntStream.of(symbols), InputKind.INTS);
    assertThat(symbols(file.toString(StandardCharsets.UTF_8), 0)).isEqualTo(symbols);
  }
}
