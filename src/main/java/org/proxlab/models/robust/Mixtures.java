package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.suprema.Family;
import org.proxlab.sets.AmbiguitySet;

/** The expectations Σ p_i f_i(x_i), one for each distribution p of an ambiguity set. Their supremum is g of (33). */
record Mixtures(List<ProxFunction> costs, int width, AmbiguitySet parameters) implements Family {
    static final ProxFunction ZERO = new L1Norm(0);

    @Override
    public int parameterLength() {
        return costs.size();
    }

    @Override
    public ProxFunction member(double[] p) {
        return new SeparableSum(IntStream.range(0, p.length)
                .mapToObj(i -> new Block(p[i] > 0 ? new Scaled(costs.get(i), p[i]) : ZERO, width))
                .toList());
    }

    @Override
    public double[] parameterGradient(double[] p, double[] x) {
        return each(x);
    }

    /** Returns each scenario's cost f_i(x_i). */
    double[] each(double[] x) {
        double[] each = new double[costs.size()];
        Arrays.setAll(each, i -> costs.get(i).value(block(x, i)));
        return each;
    }

    double[] block(double[] x, int scenario) {
        return Arrays.copyOfRange(x, scenario * width, (scenario + 1) * width);
    }

    @Override
    public double rho() {
        return costs.stream().mapToDouble(ProxFunction::rho).max().orElseThrow();
    }
}
