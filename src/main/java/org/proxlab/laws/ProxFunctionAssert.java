package org.proxlab.laws;

import org.assertj.core.api.AbstractAssert;
import org.proxlab.functions.ProxFunction;

/** The laws as an AssertJ assertion: {@code assertThatProx(g).obeysTheLaws()}. Only this class needs AssertJ. */
public final class ProxFunctionAssert extends AbstractAssert<ProxFunctionAssert, ProxFunction> {
    private ProxFunctionAssert(ProxFunction actual) {
        super(actual, ProxFunctionAssert.class);
    }

    /** Starts an assertion on a prox function. */
    public static ProxFunctionAssert assertThatProx(ProxFunction actual) {
        return new ProxFunctionAssert(actual);
    }

    /** Fails with the whole report unless the check passes with the default options. */
    public ProxFunctionAssert obeysTheLaws() {
        return obeysTheLaws(CheckOptions.defaults());
    }

    /** Fails with the whole report unless the check passes. */
    public ProxFunctionAssert obeysTheLaws(CheckOptions options) {
        isNotNull();
        LawReport report = ProxLaws.check(actual, options);
        if (!report.passed()) {
            failWithMessage("%s", report);
        }
        report.assertPassed(); // It prints the warnings.
        return this;
    }
}
