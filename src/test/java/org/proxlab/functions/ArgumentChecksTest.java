package org.proxlab.functions;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;

class ArgumentChecksTest {
    private static final ProxFunction MCP = new Mcp(1, 2);

    @Test
    void stepMustLieBelowTheInverseModulus() {
        double[] x = {1};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MCP.prox(x, 2))
                .withMessageContainingAll("mu = 2.0", "1/rho = 2.0", "Mcp");
        assertThatIllegalArgumentException().isThrownBy(() -> MCP.prox(x, 0)).withMessageContainingAll("mu", "0.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new MoreauEnvelope(MCP, Double.NaN))
                .withMessageContainingAll("mu", "NaN");
    }

    @Test
    void wrongLengthsAndNaNAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MCP.prox(new double[2], 1, new double[3]))
                .withMessage("out has length 3, but needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MCP.value(new double[] {0, Double.NaN}))
                .withMessage("x[1] must be finite, but is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LeastSquares(LinearMap.identity(2), new double[3]))
                .withMessage("target has length 3, but needs 2");
    }
}
