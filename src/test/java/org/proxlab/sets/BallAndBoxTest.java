package org.proxlab.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BallAndBoxTest {
    @Test
    void aBallPullsOuterPointsInAndLeavesInnerOnes() {
        Ball ball = new Ball(new double[] {1, 1}, 5);
        assertThat(ball.project(new double[] {7, 9})).containsExactly(new double[] {4, 5}, within(1e-15));
        assertThat(ball.project(new double[] {0.1, 2})).containsExactly(0.1, 2);
        assertThat(new Ball(0).project(new double[2])).containsExactly(0, 0);
    }

    @Test
    void aBallSurvivesSquaresThatOverflowOrVanish() {
        assertThat(new Ball(5).project(new double[] {3e200, 4e200}))
                .containsExactly(new double[] {3, 4}, within(1e-14));
        assertThat(new Ball(5e-201).project(new double[] {3e-200, 4e-200}))
                .containsExactly(new double[] {3e-201, 4e-201}, within(1e-215));
    }

    @Test
    void aBoxClampsEachEntry() {
        Box box = new Box(new double[] {0, Double.NEGATIVE_INFINITY, 2}, new double[] {1, 0, 2});
        assertThat(box.project(new double[] {3, -7, 0})).containsExactly(1, -7, 2);
        assertThat(new Box(-1, 1).project(new double[] {-3, 0.5})).containsExactly(-1, 0.5);
    }

    @Test
    void refusesEmptySetsAndWrongLengths() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Box(2, 1)).withMessageContaining("empty");
        assertThatIllegalArgumentException().isThrownBy(() -> new Box(0, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> new Ball(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Ball(new double[2], 1).project(new double[3]))
                .withMessage("x has length 3, but needs 2");
    }
}
