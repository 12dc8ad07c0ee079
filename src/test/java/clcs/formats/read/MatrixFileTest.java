package clcs.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import clcs.formats.InputException;
import clcs.formats.Samples;
import clcs.v1.Matrix;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a comment\n   A  C  *\nA  5 -1 -4 \nC -2  3 -4\n* -4 -4  1\n",
        "\uFEFF\tA\tC\t*\r\n\r\n*\t-4\t-4\t1\r\nC\t−2\t+3\t-4\r\nA\t5.0\t-1\t-4\r\n# end",
        ",A,C,*\nA,5,-1,-4\nC,-2,3,-4\n*,-4,-4,1\n,,,\n",
        "\"\";\"A\";\"C\";\"*\"\nA;5;-1;-4;\nC;-2;3;-4;\n*;-4;-4;1;\n"
      })
  void aRowIsASymbolOfXInTheOrderOfTheColumns(String text) {
    Matrix matrix = read(text);
    assertThat(matrix.getName()).isEqualTo("m.txt");
    assertThat(matrix.getSymbols()).isEqualTo("AC*");
    assertThat(matrix.getScoresList()).containsExactly(5, -1, -4, -2, 3, -4, -4, -4, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A C/A 1/C 0 1        | line 2: the row of 'A' has 1 score, but the matrix has 2 columns
          A C/A 1 0/C 0 1 2    | line 3: the row of 'C' has 3 scores
          A C//A 1 0.5/C 0 1   | line 3: the score '0.5' is not a whole number
          A C/A 1 0/C 0 -101   | line 3: the score '-101' is not a whole number from -100 to 100
          A C/A 1 0            | line 2: the matrix ends with no row for 'C'
          A C/A 1 0/A 1 0      | line 3: 'A' has a second row
          A C/1 0/0 1          | line 2: a row starts with '1'
          A A/A 1 0            | line 1: 'A' heads two columns
          My scores/A C/A 1 0  | line 1: 'My' is not one symbol
          /# nothing           | has no matrix in it
          """)
  void aMalformedMatrixIsRefusedWithItsLine(String lines, String cause) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(lines.replace('/', '\n')))
        .withMessageStartingWith("dir/m.txt")
        .withMessageContaining(cause);
  }

  private static Matrix read(String text) {
    var bytes = new ByteArrayInputStream(text.getBytes(UTF_8));
    return MatrixFile.read(bytes, "dir/m.txt", Samples.OPTIONS, note -> {});
  }
}
