package org.proxlab.models.regression;

import org.proxlab.linear.LinearMap;

/** The map D under the penalty, and whether it has a form that the active-set method can exploit. */
record Operator(LinearMap map, Form form) {
    enum Form {
        IDENTITY,
        DIFFERENCES,
        GENERAL
    }

    static Operator identity(int features) {
        return new Operator(LinearMap.identity(features), Form.IDENTITY);
    }

    static Operator differences(int features) {
        return new Operator(LinearMap.differences(features), Form.DIFFERENCES);
    }

    boolean isIdentity() {
        return form == Form.IDENTITY;
    }

    double[] row(int i) {
        double[] unit = new double[map.rows()];
        unit[i] = 1;
        return map.applyAdjoint(unit);
    }
}
