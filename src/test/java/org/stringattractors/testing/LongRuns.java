package org.stringattractors.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Lets system properties override every property test: {@code attractor.seed} replaces its seed,
 * and {@code attractor.tries} is a number of tries, or a factor such as {@code 10x}.
 */
public final class LongRuns implements AroundPropertyHook {
  /** As in junit-platform.properties. */
  private static final int DEFAULT_TRIES = 300;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    PropertyAttributes attributes = context.attributes();
    String seed = System.getProperty("attractor.seed");
    if (seed != null) {
      attributes.setSeed(seed);
    }
    String tries = System.getProperty("attractor.tries");
    if (tries != null) {
      int number = Integer.parseInt(tries.replace("x", ""));
      int usual = attributes.tries().orElse(DEFAULT_TRIES);
      attributes.setTries(tries.endsWith("x") ? number * usual : number);
    }
    return property.execute();
  }
}
