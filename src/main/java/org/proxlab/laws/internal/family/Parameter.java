package org.proxlab.laws.internal.family;

import java.util.List;

/** A parameter of a family, with the values that it may take. */
public sealed interface Parameter {
    String name();

    /** Any {@code Double} from low to high, both included. */
    record Interval(String name, double low, double high) implements Parameter {
        public Interval {
            if (!(Double.isFinite(low) && Double.isFinite(high) && low <= high)) {
                throw new IllegalArgumentException(
                        name + " needs finite ends, the lower one first, but has " + low + " and " + high);
            }
        }
    }

    /** The {@code Long} values first, first + step, and so on, so many in all. */
    record Integers(String name, long first, long step, long count) implements Parameter {
        public Integers {
            if (count < 1 || step == 0) {
                throw new IllegalArgumentException("the range of " + name + " is empty");
            }
        }
    }

    /**
     * One of the options, of which the first counts as the simplest. Reports show an option by its {@code toString}.
     * Options that are a {@code Number} are also tried as steps and as entries of x.
     */
    record Choices(String name, List<?> options) implements Parameter {
        public Choices {
            options = List.copyOf(options);
            if (options.isEmpty()) {
                throw new IllegalArgumentException(name + " has no choices");
            }
        }
    }
}
