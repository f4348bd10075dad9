package org.proxlab.functions.suprema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;

class WorstExpectationTest {
    @Test
    void equalsTheAffineSupremumOfTheCoordinates() {
        Random random = new Random(FixedSeed.VALUE);
        for (int trial = 0; trial < 100; trial++) {
            AmbiguitySet set = AmbiguitySet.cvar(random.nextDouble());
            ProxFunction f = new WorstExpectation(set);
            ProxFunction same = new AffineSupremum(LinearMap.identity(7), new double[7], 0, set);
            double[] x = random.doubles(7, -1, 1).toArray();
            double mu = random.nextDouble(0.1, 10);
            double[] expected = same.prox(x, mu);

            assertThat(f.value(x)).isEqualTo(same.value(x));
            assertThat(f.prox(x, mu)).containsExactly(expected, within(1e-12));
            f.prox(x, mu, x);
            assertThat(x).containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void declaresItsTraitsAndChecksItsStep() {
        ProxFunction f = new WorstExpectation(AmbiguitySet.of(new Ball(new double[] {0.5, 0.5}, 0)));
        assertThat(f.dimension()).hasValue(2);
        assertThat(f.lipschitz(2)).hasValue(1);
        assertThatIllegalArgumentException().isThrownBy(() -> f.prox(new double[2], -1));
    }
}
