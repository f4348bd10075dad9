package org.proxlab.laws.internal.search;

import java.util.DoubleSummaryStatistics;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.linear.Vectors;

/** The range of the inputs that a check has tried. */
final class InputRange {
    private final DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();

    void add(Input input, ArrayLayout layout) {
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
        return "Tried " + Prose.count(inputs(), "input") + " of length " + range(lengths, Digits.ALL)
                + " and entries up to " + Prose.number(Digits.round(sizes.getMax(), 1)) + stepRange
                + ". Nothing beyond them was checked.";
    }

    private static String range(DoubleSummaryStatistics values, int digits) {
        String least = Prose.number(Digits.round(values.getMin(), digits));
        return values.getMin() == values.getMax()
                ? least
                : least + " to " + Prose.number(Digits.round(values.getMax(), digits));
    }
}
