package org.proxlab.models.regression.internal.model;

import org.proxlab.linear.LinearMap;

/** The map D under the penalty, and whether it has a form that the active-set method can exploit. */
public record PenaltyOperator(LinearMap map, Form form) {
    public enum Form {
        IDENTITY,
        DIFFERENCES,
        GENERAL
    }

    public static PenaltyOperator identity(int features) {
        return new PenaltyOperator(LinearMap.identity(features), Form.IDENTITY);
    }

    public static PenaltyOperator differences(int features) {
        return new PenaltyOperator(LinearMap.differences(features), Form.DIFFERENCES);
    }

    public boolean isIdentity() {
        return form == Form.IDENTITY;
    }

    public double[] row(int i) {
        double[] unit = new double[map.rows()];
        unit[i] = 1;
        return map.applyAdjoint(unit);
    }
}
