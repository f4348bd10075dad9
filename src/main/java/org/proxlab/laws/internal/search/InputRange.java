package org.proxlab.laws.internal.search;

import java.util.DoubleSummaryStatistics;
import org.proxlab.check.internal.Decimals;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Layout;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.linear.Vectors;

/** The range of the inputs that a check has tried. */
final class InputRange {
    private final DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();

    void add(Input input, Layout layout) {
        lengths.accept(layout.typeOf(input.x().length).size());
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
        return "Tried " + Prose.count(inputs(), "input") + " of length " + range(lengths, Decimals.ALL_DIGITS)
                + " and entries up to " + Prose.number(Decimals.round(sizes.getMax(), 1)) + stepRange
                + ". Nothing beyond them was checked.";
    }

    private static String range(DoubleSummaryStatistics values, int digits) {
        String least = Prose.number(Decimals.round(values.getMin(), digits));
        return values.getMin() == values.getMax()
                ? least
                : least + " to " + Prose.number(Decimals.round(values.getMax(), digits));
    }
}
