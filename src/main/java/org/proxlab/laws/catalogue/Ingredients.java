package org.proxlab.laws.catalogue;

import java.util.List;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.Cauchy;
import org.proxlab.functions.losses.Hinge;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.norms.ElasticNet;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.functions.norms.MaxEntry;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.functions.penalties.L0Penalty;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.SecondOrderCone;
import org.proxlab.sets.Simplex;

/** Random functions and sets for the rules to act on. All of them accept vectors of every length. */
final class Ingredients {
    private Ingredients() {}

    static ProxFunction any(Parameters parameters) {
        return parameters.integer(0, 7) == 0 ? new L0Penalty(parameters.weight()) : weaklyConvex(parameters);
    }

    static ProxFunction weaklyConvex(Parameters parameters) {
        return parameters.oneOf(List.of(Ingredients::convex, Ingredients::nonConvex));
    }

    static ProxFunction convex(Parameters parameters) {
        return parameters.integer(0, 3) == 0 ? new Indicator(set(parameters)) : finiteConvex(parameters);
    }

    private static ProxFunction finiteConvex(Parameters parameters) {
        return parameters.oneOf(List.of(
                p -> new L1Norm(p.weight()),
                p -> new L2Norm(p.weight()),
                p -> new ElasticNet(p.weight(), p.weight()),
                p -> new MaxEntry(p.weight()),
                p -> new TotalVariation(p.weight()),
                p -> new Huber(p.positive()),
                p -> new Hinge(p.weight())));
    }

    private static ProxFunction nonConvex(Parameters parameters) {
        return parameters.oneOf(List.of(
                p -> new Mcp(p.weight(), p.positive()),
                p -> new Scad(p.weight(), 1 + p.positive()),
                p -> new Cauchy(p.positive())));
    }

    static ConvexSet set(Parameters parameters) {
        return parameters.oneOf(List.of(
                p -> new Box(-p.weight(), p.weight()),
                p -> new Ball(p.weight()),
                p -> new Simplex(p.weight()),
                p -> new SecondOrderCone()));
    }

    static AmbiguitySet ambiguitySet(Parameters parameters) {
        return parameters.oneOf(List.of(
                p -> AmbiguitySet.simplex(),
                p -> AmbiguitySet.cvar(p.between(0, 0.99)),
                p -> AmbiguitySet.totalVariation(p.between(0, 1))));
    }
}
