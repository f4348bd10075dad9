package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.proxlab.solver.Status;

class JsonTest {
    @Test
    void writesStrictAsciiJsonWithTheFormatFirst() throws IOException {
        StringWriter out = new StringWriter();
        new Json()
                .put("status", Status.TIME_LIMIT)
                .put("point", Json.named(List.of("größe \"1\""), new double[] {-0.0}))
                .put("rows", new double[][] {{1.5e20, Double.NaN, Double.NEGATIVE_INFINITY}})
                .put("absent", List.of(Optional.empty(), OptionalDouble.empty()))
                .print(out);
        assertThat(out.toString()).isEqualTo("""
                {
                  "format": 1,
                  "status": "time_limit",
                  "point": {
                    "gr\\u00F6\\u00DFe \\"1\\"": 0.0
                  },
                  "rows": [ [ 1.5E20, null, null ] ],
                  "absent": [ null, null ]
                }
                """);
    }
}
