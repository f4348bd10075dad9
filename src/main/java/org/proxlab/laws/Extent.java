package org.proxlab.laws;

import java.util.DoubleSummaryStatistics;
import org.proxlab.linear.Vectors;

/** The range of the inputs that a check has tried. */
final class Extent {
    private final DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();

    void add(Input input) {
        lengths.accept(input.x().length);
        sizes.accept(Vectors.maxNorm(input.x()));
        steps.accept(input.mu());
    }

    int inputs() {
        return (int) lengths.getCount();
    }

    @Override
    public String toString() {
        if (inputs() == 0) {
            return "No input was tried.";
        }
        String stepRange = steps.getMin() == steps.getMax() ? "" : ", with steps " + range(steps, 1);
        return "Tried " + Words.count(inputs(), "input") + " of length " + range(lengths, Words.ALL_DIGITS)
                + " and entries up to " + Words.number(Words.round(sizes.getMax(), 1)) + stepRange
                + ". Nothing beyond them was checked.";
    }

    private static String range(DoubleSummaryStatistics values, int digits) {
        String least = Words.number(Words.round(values.getMin(), digits));
        return values.getMin() == values.getMax()
                ? least
                : least + " to " + Words.number(Words.round(values.getMax(), digits));
    }
}
