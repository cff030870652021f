package org.stringattractors.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a backend found: a lower bound, and a cover unless it stopped before it had one. */
public final class BackendResult {
  private final int @Nullable [] cover;
  private final int lowerBound;
  private final @Nullable String notice;

  private BackendResult(int @Nullable [] cover, int lowerBound, @Nullable String notice) {
    this.notice = notice;
    this.cover = cover;
    this.lowerBound = lowerBound;
  }

  /** Returns the result for a cover that is proved minimum. */
  public static BackendResult optimal(int[] cover) {
    return feasible(cover, cover.length);
  }

  /** Returns the result for a cover and a proved lower bound, which may be 0. */
  public static BackendResult feasible(int[] cover, int lowerBound) {
    return new BackendResult(cover.clone(), lowerBound, null);
  }

  /** Returns the result for a proved lower bound, which may be 0, with no cover. */
  public static BackendResult unknown(int lowerBound) {
    return new BackendResult(null, lowerBound, null);
  }

  /** Returns this result with a remark for the user. Equal remarks of one search are shown once. */
  public BackendResult withNotice(String remark) {
    return new BackendResult(cover, lowerBound, remark);
  }

  /** Returns the remark for the user, if there is one. */
  public Optional<String> notice() {
    return Optional.ofNullable(notice);
  }

  /** Returns the chosen columns, if a cover was found. */
  public Optional<int[]> cover() {
    return cover == null ? Optional.empty() : Optional.of(cover.clone());
  }

  /** Returns a size that no cover can go below. */
  public int lowerBound() {
    return lowerBound;
  }
}
