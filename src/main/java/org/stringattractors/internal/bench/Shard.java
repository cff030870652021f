package org.stringattractors.internal.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;

/** One of several parts of a campaign, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public static Shard parse(String value) {
    if (value.matches("[0-9]{1,9}/[0-9]{1,9}")) {
      int slash = value.indexOf('/');
      int index = Integer.parseInt(value.substring(0, slash));
      int count = Integer.parseInt(value.substring(slash + 1));
      if (index >= 1 && index <= count) {
        return new Shard(index, count);
      }
    }
    throw new InputException("--shard must be I/N with I from 1 to N, not " + Quoting.quote(value));
  }

  /** Jobs are dealt in rounds, each starting one shard later, lest a shard get one backend only. */
  public <T> List<T> partOf(List<T> jobs) {
    return IntStream.range(0, jobs.size())
        .filter(i -> (i + i / count) % count == index - 1)
        .mapToObj(jobs::get)
        .toList();
  }

  /** Returns the name of its files, without an extension. */
  String fileName() {
    return count == 1 ? "results" : "results-" + index + "-of-" + count;
  }
}
