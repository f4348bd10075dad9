package org.proxlab.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets how many instances a {@link Claim} is tested on, for one whose instances are slow to evaluate. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Effort {
    /** Returns how many instances to try unless the caller says otherwise. */
    int tries() default Claim.DEFAULT_TRIES;

    /** Returns how many instances one search for the largest lhs / rhs may evaluate. */
    int searchSteps() default Claim.DEFAULT_SEARCH_STEPS;
}
