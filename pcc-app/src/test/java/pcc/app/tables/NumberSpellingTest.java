package pcc.app.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pcc.app.files.CsvOutput;

class NumberSpellingTest {
  @Property(seed = "1", tries = 60)
  void digitsAreRoundedAsExactDecimalsAre(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int digits) {
    Random random = new Random(seed);
    for (int k = 0; k < 300; k++) {
      // Short decimals often end in a half, or carry into another digit.
      long units = k % 2 == 0 ? random.nextLong() : random.nextInt(-20_000, 20_000) * 5L;
      double value = BigDecimal.valueOf(units, random.nextInt(-3, 28)).doubleValue();
      assertThat(new BigDecimal(CsvOutput.format(value, digits)))
          .isEqualByComparingTo(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }
  }

  @Test
  void decimalsHaveNoNeedlessZeroOrSign() {
    assertThat(CsvOutput.formatDecimals(-0.0004, 3)).isEqualTo("0");
    assertThat(CsvOutput.formatDecimals(-0.0406, 3)).isEqualTo("-0.041");
    assertThat(CsvOutput.formatDecimals(99.9996, 3)).isEqualTo("100");
    assertThat(CsvOutput.formatDecimals(1200.25, -2)).isEqualTo("1200");
    assertThat(CsvOutput.formatDecimals(1e-30, 37)).isEqualTo("1E-30");
    assertThat(CsvOutput.formatDecimals(Double.NaN, 3)).isEqualTo("NA");
  }
}
