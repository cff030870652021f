package org.stringattractors.internal.cli.bench;

import com.fasterxml.jackson.core.JsonParser;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.stringattractors.internal.format.Json;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/** Verifies what the cover command wrote. */
final class CoverAnswer {
  private CoverAnswer() {}

  /** Returns why a file does not hold a cover of this size, if it does not. */
  static Optional<String> whyInvalid(SetSystem sets, Path answer, String size) {
    IntArrayList chosen = new IntArrayList();
    try (JsonParser parser = Json.parser(Files.readString(answer))) {
      Json.readObject(
          parser,
          field -> {
            if (field.equals("sets")) {
              Json.readArray(parser, item -> chosen.add(Json.wholeNumber(parser) - 1));
            }
          });
      if (!sets.isCoveredBy(chosen.toIntArray())) {
        return Optional.of("it is not a cover");
      }
    } catch (IOException | InputException e) {
      return Optional.of("it cannot be verified: " + e.getMessage());
    }
    String counted = Long.toString(chosen.intStream().distinct().count());
    return size.equals(counted)
        ? Optional.empty()
        : Optional.of("it has " + counted + " sets, not " + size);
  }
}
