package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
    private static Axis axis(boolean logarithmic, double... values) {
        return Axis.covering(List.of(values), logarithmic, 0, 400);
    }

    @Test
    void ticksAreRound() {
        assertThat(axis(false, -0.1, 1).ticks()).containsExactly(new double[] {0, .2, .4, .6, .8, 1}, within(1e-15));
        assertThat(axis(true, 1, 1000, 0, -1).ticks()).containsExactly(1, 10, 100, 1000);
        assertThat(axis(true, 1, 20).ticks()).containsExactly(1, 2, 5, 10, 20);
    }

    @Test
    void aLogarithmicAxisGivesEachDecadeTheSameLength() {
        Axis axis = axis(true, 1e-3, 1e3);
        assertThat(axis.pixel(1)).isCloseTo(200, within(1e-9));
        assertThat(axis.pixel(100) - axis.pixel(10)).isCloseTo(axis.pixel(10) - 200, within(1e-9));
    }

    @Test
    void aPhoneGetsADrawingOfItsOwnWidth() {
        String page = new HtmlPage("t").chart(new Chart("x", "y"), "").render();
        assertThat(page)
                .containsPattern("width=\"720\"[^>]*class=\"wide\"")
                .containsPattern("width=\"340\"[^>]*class=\"narrow\"");
    }

    @Test
    void onlyTablesTooWideForAPhoneWrap() {
        double third = 1 / 3.0;
        assertThat(new ResultTable("name", "value").row("DAX", third).html().toString())
                .doesNotContain("wraps");
        assertThat(new ResultTable("a", "b", "c", "d")
                        .row(third, third, third, third)
                        .html()
                        .toString())
                .contains("wraps", "data-label=\"d\">0.33333333<");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1.0000000000000002", "1e-320, 2e-320", "-1e300, 1e300", "1e300, 1e300", "NaN, Infinity"})
    void awkwardValuesStillGiveAWellFormedDrawing(double a, double b) throws Exception {
        double[] values = {a, b};
        Chart chart = new Chart("<x>", "y & z")
                .line("</svg>", values, values)
                .points("", values, values)
                .errorBars("", values, values, values)
                .verticalRule("rule", a)
                .histogram("", values, 5);
        for (String svg :
                List.of(chart.svg().toString(), chart.logX().logY().svg().toString())) {
            Document drawing = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
            assertThat(drawing.getDocumentElement().getTextContent()).contains("<x>", "y & z", "</svg>");
            assertThat(svg).doesNotContain("NaN", "Infinity").hasSizeLessThan(20_000);
        }
    }
}
