package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.laws.internal.operator.Declarations.ANY_LENGTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.operator.NumberType;

class ArrayLayoutTest {
    private static final ArrayLayout TWO_ROWS = new ArrayLayout(List.of(2, ANY_LENGTH), NumberType.FLOAT64);

    @Test
    void slicesAreTakenAcrossTheFreeAxis() {
        assertThat(TWO_ROWS.slices(new double[] {1, 2, 3, 4, 5, 6}, 0, 2)).containsExactly(1, 3, 4, 6);
    }

    @Test
    void anArrayIsCutToAnotherLayoutEntryByEntry() {
        ArrayLayout complexRow = new ArrayLayout(List.of(1, ANY_LENGTH), NumberType.COMPLEX128);

        assertThat(complexRow.fitted(new double[] {1, 2, 3, 4}, TWO_ROWS)).containsExactly(1, 0, 2, 0);
        assertThat(TWO_ROWS.fitted(new double[] {1, 9, 2, 9}, complexRow)).containsExactly(1, 2, 0, 0);
    }
}
