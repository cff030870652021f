package org.stringattractors.internal.cli.lines;

import java.util.List;
import java.util.function.Function;
import org.stringattractors.internal.format.Cells;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.Word;

/** What a command asks of each line. Several threads ask at once. */
public interface Question {
  /** The fields of a row, beside the word, and the exit code that this line alone would give. */
  record Answer(JsonObject fields, int exitCode) {}

  /** Returns the fields that a table shows, between the word and the error. */
  List<String> columns();

  /** Answers, or throws an InputException for this line alone. */
  Answer answer(Word word, String argument);

  /** Returns whether each line ends in a tab and an argument. If not, the argument is empty. */
  default boolean takesArgument() {
    return false;
  }

  /** Returns a row in the form that is neither JSON nor CSV. */
  default String plain(JsonObject row, List<String> allColumns) {
    return Cells.labelled(row, allColumns);
  }

  /** Returns one about the word alone. */
  static Question of(List<String> columns, Function<Word, Answer> answerer) {
    return new Question() {
      @Override
      public List<String> columns() {
        return columns;
      }

      @Override
      public Answer answer(Word word, String argument) {
        return answerer.apply(word);
      }
    };
  }
}
