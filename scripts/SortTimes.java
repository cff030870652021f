import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.index.sort.SortedSuffixes;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Text;

/** For scripts/benchmark: sorts a file's suffixes five times, and prints the seconds of each. */
final class SortTimes {
  private SortTimes() {}

  public static void main(String[] args) throws IOException {
    Text text = Text.of(Files.readAllBytes(Path.of(args[0])));
    Workers workers = Workers.onAllCores();
    Symbols symbols = Symbols.ranksOf(text, new Alphabet(text, workers), workers);
    for (int run = 0; run < 5; run++) {
      long start = System.nanoTime();
      SortedSuffixes.of(symbols, workers);
      System.out.print((System.nanoTime() - start) / 1e9 + " ");
    }
  }
}
