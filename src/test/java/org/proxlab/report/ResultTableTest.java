package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultTableTest {
    @Test
    void alignsNumbersRightAndKeepsNamesOnOneLine() {
        ResultTable table =
                new ResultTable("name", "value").row("a\nb", -1.0 / 3).row("longer", 2);
        assertThat(table.text()).isEqualTo("""
                name          value
                a\\nb    -0.33333333
                longer            2
                """);
    }

    @Test
    void namesStayTextInHtml() {
        assertThat(new ResultTable("<i>").row("<script>&\"").html().toString())
                .contains("&lt;i&gt;", "&lt;script&gt;&amp;&quot;")
                .doesNotContain("<i>", "<script>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "+a|'+a",
                "-2|'-2",
                "@a|'@a",
                "` =a`|' =a",
                "a;=b|\"a;'=b\"",
                "a,b|\"a,b\"",
                "a-b|a-b"
            })
    void namesStayTextInASpreadsheet(String name, String written) {
        assertThat(new ResultTable("name", "value").row(name, -1.0 / 3).csv())
                .isEqualTo("name,value\n" + written + ",-0.3333333333333333\n");
    }

    @Test
    void csvBeyondAsciiTellsExcelItsEncoding() {
        assertThat(new ResultTable("größe").csv()).isEqualTo("\uFEFFgröße\n");
    }
}
