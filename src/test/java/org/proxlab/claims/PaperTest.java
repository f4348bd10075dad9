package org.proxlab.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proxlab.check.Claim;
import org.proxlab.check.Erratum;
import org.proxlab.check.Verdict;

class PaperTest {
    private static final List<Claim<?>> CLAIMS = Paper.claims();

    @Test
    void idsAreUnique() {
        assertThat(CLAIMS).extracting(Claim::id).doesNotHaveDuplicates();
    }

    @Test
    void everyClaimOfANumberedResultLiesInItsFolder() {
        assertThat(CLAIMS)
                .filteredOn(claim -> claim.source().matches("(Lemma|Proposition|Theorem|Remark) .*"))
                .isNotEmpty()
                .allSatisfy(claim -> assertThat(claim.getClass().getPackageName())
                        .endsWithIgnoringCase(
                                claim.source().replaceAll(",.*| ", "").replace('.', '_')));
    }

    @Test
    void everyClaimThatShouldHoldHasAControl() {
        assertThat(CLAIMS)
                .filteredOn(claim -> claim.expected() == Verdict.HOLDS
                        && claim.examine(1, 1).controls().isEmpty())
                .extracting(Claim::id)
                .isEmpty();
    }

    @Test
    void everyErratumNamesACorrectionThatShouldHold() {
        assertThat(CLAIMS)
                .filteredOn(Erratum.class::isInstance)
                .isNotEmpty()
                .allSatisfy(erratum -> assertThat(Paper.claims(List.of(((Erratum<?>) erratum).correction())))
                        .extracting(Claim::expected)
                        .containsExactly(Verdict.HOLDS));
    }

    @Test
    void anIdSelectsOneClaimAndAPrefixSeveral() {
        assertThat(Paper.claims(List.of("epoch-count"))).extracting(Claim::id).containsExactly("epoch-count");
        assertThat(Paper.claims(List.of("epoch-c")))
                .extracting(Claim::id)
                .containsExactly("epoch-count", "epoch-count-without-gate");
        assertThat(Paper.claims(List.of("lemma A.4", "Lemma A.3")))
                .extracting(Claim::source)
                .containsExactly("Lemma A.3", "Lemma A.4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Paper.claims(List.of("riemann")))
                .withMessageContaining("'riemann'");
    }
}
