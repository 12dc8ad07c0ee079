package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_IUPAC;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import clcs.formats.InputException;
import clcs.formats.Note;
import clcs.formats.Samples;
import clcs.v1.Constraint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of file and notation is read as meant, or refused with the form that would serve. */
class PatternKindsTest {
  private static final String DNA =
      ">x\nATGACTGGTCATCGTAGCCTAACGACCTGAACGTTCGGATGCTTAGTGTATCCGATTGAGCCTGCAACA";
  private static final String PROTEIN = ">p\nMKAGNSTLRGDAAKKRSAAKDEL";

  private final List<Note> notes = new ArrayList<>();

  static Stream<Named<String>> files() throws IOException {
    String cases = Files.readString(Path.of("src/test/resources/pattern-files.txt"));
    return Stream.of(filledIn(cases).split("\n== "))
        .skip(1)
        .map(one -> named(one.lines().findFirst().orElse(""), one));
  }

  @ParameterizedTest
  @MethodSource
  void files(String one) {
    List<String> lines = one.lines().toList();
    String setting = lines.get(0).substring(0, lines.get(0).indexOf(':'));
    List<String> content =
        lines.stream().skip(1).takeWhile(line -> !line.matches("(=>|!!) .*")).toList();
    Entry input = input(setting);
    PatternFile file =
        new PatternFile(template(setting), List.of(), Residue.of(input.content()), List.of(input));
    Supplier<List<Motif>> reading =
        () -> {
          var bytes = new ByteArrayInputStream(String.join("\n", content).getBytes(UTF_8));
          PatternFile.Patterns read = file.read(bytes, "in", Samples.OPTIONS, notes::add);
          notes.add(Note.of(read.summary()));
          return read.motifs();
        };
    List<String> expected = lines.subList(content.size() + 1, lines.size());
    check(
        outcome(input, reading),
        expected.get(0),
        expected.stream().skip(1).map(line -> line.substring(3)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ",
      quoteCharacter = '"',
      textBlock =
          """
          dna iupac  $P-MGB  => =$P  MGB
          dna iupac  $PTAMRA  => =$P  TAMRA
          dna  [6FAM]$P[BHQ1]  => =$P  6FAM, BHQ1
          dna  5'-6-FAM-$P-BHQ-1-3'  => =$P  6-FAM, BHQ-1
          dna  FAM-5′-$P-3′-MGB-NFQ  => =$P  FAM, MGB-NFQ
          dna  5'-(HEX)$P(BHQ2)-3'  => =$P  HEX, BHQ2
          dna  5’FAM–$P–3’BHQ1  => =$P  FAM, BHQ1
          dna  Cal Fluor Red 610-$P-BHQ2  => =$P  Cal Fluor Red 610
          dna  FAM/$P/BHQ_1  => =$P  FAM, BHQ_1
          dna  VIC $P QSY  => =$P  VIC, QSY
          dna  Lumo7-$P-Quench  => =$P  Lumo7, Quench
          dna  3'-BHQ1-ATTCGTAGGCTTGCAAGTCC-FAM-5'  => =$P  backwards
          dna  FAM-CCTGAACGT-ZEN-TCGGATGCTTA-3IABkFQ  => =$P  ZEN
          dna  /5AmMC6/$P/3InvdT/  => =$P  /5AmMC6/, /3InvdT/
          dna  CCTGAA/iMe-dC/GT[FAM-dT]CGGATGCTTA  => =$P  iMe-dC (read as C), FAM-dT (read as T)
          dna  CCTGAACGT(THF)CGGATGCTTA  !! 'THF' among its bases  ""
          dna  C*C*TGAACGTTCGGATGCT*T*A  => =$P  phosphorothioate
          dna  CC+TGAA+CGTT[+C]GGATGCTTA  => =$P  LNA
          dna  GA*TC  !! wildcard ... phosphorothioate  ""
          dna  rGrArCrUrGrG  => =GACUGG  sugars
          dna  mG*mA*CTGGTCATCGTAGCCdTdT  => =GACTGGTCATCGTAGCCTT  sugars
          dna iupac  GACTGGTCrTCGTAGCCTAA  => =GACTGGTCRTCGTAGCCTAA  small letter
          dna  GACTGGTCITCGTAGCCTAA  !! inosine ... N ... --pattern-syntax iupac  ""
          dna iupac  GACTGGTC/ideoxyI/TCGTAG(I)CTAA  => =GACTGGTCNTCGTAGNCTAA  inosine
          dna  GACTGGTC(A/G)TCGTAG[CT]CTAA  !! GACTGGTCRTCGTAGYCTAA ... iupac  ""
          dna  GACTGGTCATCGTAGCCTA/GA  !! a choice of bases  ""
          dna  GGTCTC(N)1  !! it is GGTCTCN. ... iupac  ""
          dna iupac  GCCN5GGC  !! GCCNNNNNGGC  ""
          dna  CCA/TGG  => =CCATGG  '/' as a cut mark
          dna  ^GATC  => =GATC  may lie anywhere
          dna iupac  GAA TAM CGT  => =GAATAMCGT  has spaces
          dna iupac  MGB  => =MGB  ""
          dna iupac  $P-NGG  => =$PNGG  without its hyphens
          dna prosite  G-A-N-T-C  => =G-A-N-T-C  'N', which is taken literally
          dna prosite  G-A-U-U  => =G-A-U-U  --u-as-t
          dna prosite  T-T-G-C-x-G-G-C-T-C  => =T-T-G-C-x-G-G-C-T-C  other strand
          dna prosite  GACTGGTCATCG-MGB  => =G-A-C-T-G-G-T-C-A-T-C-G  MGB
          protein  K/HDEL  !! [KH]-D-E-L ... --pattern-syntax prosite  ""
          protein  (S/T)P  !! [ST]-P  ""
          protein  ^AKK  !! <A-K-K  ""
          protein  KDEL$  !! K-D-E-L>  ""
          protein  N[^P][ST].{2,3}K  !! N-{P}-[ST]-x(2,3)-K  ""
          protein  CX2-4C  !! C-x(2,4)-C  ""
          protein  KDEL(1/5)  !! '('  ""
          protein  AKKR↓S  => =AKKRS  cut mark
          protein  Arg-Gly-Asp  => =RGD  three-letter
          protein  ARG GLY ASP  => =RGD  three-letter
          protein  ArgGlyAsp  => =RGD  three-letter
          protein  ARGGLYASP  => =ARGGLYASP  write Arg-Gly-Asp
          protein  Ac-Gly-pSer-Thr-NH2  => =GST  Ac-, -NH2, p
          protein  Asn-X-Ser/Thr  !! N-x-[ST]  ""
          protein  D-Phe-Pro-Arg  !! 'D', which is not one ... one-letter  ""
          protein  Gly-Pro-Hyp  !! 'Hyp'  ""
          protein  Z-VAD-FMK  => =VAD  Z-, -FMK
          protein  H-K-D-E-L  => =HKDEL  hyphens
          protein  KRpSAA  => =KRSAA  phosphate
          protein  M(ox)K[+42.01]AG  => =MKAG  (ox), [+42.01]
          protein  AKacKR  => =AKACKR  small letters among capitals
          protein  cyclo(RGDfK)  !! '('  ""
          protein prosite  N{P}[ST]{P}  => =N-{P}-[ST]-{P}  ""
          protein prosite  Asn-X-[SerThr]  => =N-x-[ST]  three-letter
          protein prosite  Ac-KDEL-NH2  => =K-D-E-L  Ac-
          protein prosite  R.[DE]  !! Write it as R-x-[DE]  ""
          protein prosite  K/HDEL  !! Write it as [KH]-D-E-L  ""
          protein prosite  N-B-S  => =N-B-S  'B', which is taken literally
          stopped prosite  [KRHQSA]-[DENQ]-E-L>  => =[KRHQSA]-[DENQ]-E-L>  the final *
          stopped prosite  D-E-L-x  => =D-E-L-x  the final *
          stopped prosite  N-{P}-[ST]-{P}  => =N-{P}-[ST]-{P}  ""
          """)
  void notations(String setting, String typed, String expected, String note) {
    Motif motif = new Motif(Motif.of(template(setting), filledIn(typed), ""), "");
    check(
        outcome(input(setting), () -> List.of(motif)),
        filledIn(expected),
        note.isEmpty() ? List.of() : List.of(note));
  }

  private void check(String outcome, String expected, List<String> remarks) {
    if (expected.startsWith("!! ")) {
      assertThat(outcome)
          .startsWith("!! ")
          .containsSubsequence(expected.substring(3).split(" \\.\\.\\. "));
      return;
    }
    assertThat(outcome).isEqualTo(expected);
    String said =
        notes.stream()
            .map(note -> note.message() + " " + note.hint())
            .collect(Collectors.joining("\n"));
    remarks.forEach(remark -> assertThat(said).containsSubsequence(remark.split(" \\.\\.\\. ")));
    assertThat(notes).noneMatch(note -> note.warning() && remarks.isEmpty());
  }

  private String outcome(Entry input, Supplier<List<Motif>> reading) {
    try {
      return new Comparison(Unit.CHAR, false, false)
          .problem(input, input, reading.get(), notes::add).getConstraintsList().stream()
              .map(one -> one.getPattern().getName() + "=" + one.getPattern().getText())
              .collect(Collectors.joining(" | ", "=> ", ""));
    } catch (InputException e) {
      return "!! " + e.getMessage() + " " + e.hint();
    }
  }

  private static Entry input(String setting) {
    return Samples.read(
            setting.startsWith("dna")
                ? DNA
                : setting.startsWith("stopped") ? PROTEIN + "*" : PROTEIN)
        .pick("");
  }

  private static Constraint template(String setting) {
    Constraint.Builder anchor = Constraint.newBuilder().setKind(CONSTRAINT_KIND_ANCHOR);
    if (setting.contains(" ")) {
      anchor.setSyntax(setting.endsWith("iupac") ? PATTERN_SYNTAX_IUPAC : PATTERN_SYNTAX_PROSITE);
    }
    return anchor.build();
  }

  private static String filledIn(String text) {
    return text.replace("$F", "GACTGGTCATCGTAGCCTAA")
        .replace("$R", "TTGCAGGCTCAATCGGATAC")
        .replace("$P", "CCTGAACGTTCGGATGCTTA")
        .replace("<tab>", "\t");
  }
}
