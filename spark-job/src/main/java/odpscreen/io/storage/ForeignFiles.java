package odpscreen.io.storage;

import odpscreen.error.InputException;

/** Refuses a file that can't be read, with a message that says what it is and how to export it. */
public final class ForeignFiles {

  private static final int CHARACTERS_CHECKED = 4096;

  /** Each entry has the offset of a signature, the signature, what the file is, and what to do. */
  private static final String[] KINDS = {
    "0|\u00d0\u00cf\u0011\u00e0|an old Excel workbook (.xls), or one with a password|Save it from Excel as .xlsx or CSV, with no password.",
    "0|X\n\0\0\0|an R object (.rds)|In R: write.csv(readRDS(\"file.rds\"), \"table.csv\").",
    "0|RDX2\n|an R workspace (.RData)|In R, load it and write the table with write.csv(x, \"table.csv\").",
    "0|RDX3\n|an R workspace (.RData)|In R, load it and write the table with write.csv(x, \"table.csv\").",
    "0|\u0089HDF|an HDF5 file (.h5, .h5ad, .gctx or .loom)|Export the matrix as text or Parquet: in Python, anndata.read_h5ad(path).to_df().T.to_csv(\"table.csv\"); in R, rhdf5::h5read and write.csv.",
    "0|l\u001b\0|a PLINK .bed file with samples first|Rewrite it with plink2 --bfile NAME --make-bed.",
    "0|l\u001b\u0001|a PLINK .bed file|Pass it as --biomarkers, with its .bim and .fam beside it.",
    "0|l\u001b|a PLINK 2 .pgen file|Export it with plink2 --pfile NAME --make-bed, or with --export Av to keep dosages.",
    "0|BCF\u0002|a BCF file|Convert it with bcftools view -Oz -o out.vcf.gz.",
    "16|bgen|a BGEN file|Export it with plink2 --bgen FILE ref-first --sample SAMPLES --export Av.",
    "0|BAM\u0001|a BAM file of reads|Count the reads first, and pass the table of counts.",
    "0|PAR1|a Parquet file|Pass it uncompressed, apart from text files, and with no other --input-format.",
    "0|ARROW1|an Arrow (Feather) file|Write it as Parquet or CSV.",
    "0|$FL2|an SPSS file (.sav)|In R: write.csv(haven::read_sav(\"file.sav\"), \"table.csv\").",
    "0|<stata_dta>|a Stata file (.dta)|In Stata: export delimited table.csv.",
    "12|\u00c2\u00ea\u0081`|a SAS data set (.sas7bdat)|In R: write.csv(haven::read_sas(\"file.sas7bdat\"), \"table.csv\").",
    "0|HEADER RECORD***|a SAS transport file (.xpt)|In R: write.csv(haven::read_xpt(\"file.xpt\"), \"table.csv\").",
    "0|\u0093NUMPY|a NumPy array (.npy)|Write it, with its row and column names, through pandas' to_csv.",
    "0|%PDF|a PDF document|Ask for the table as CSV.",
    "0|PK\u0003\u0004|a workbook, or an archive within an archive|Unzip an archive; save a sheet as CSV.",
    "257|ustar\0|a tar archive|Unpack it with tar -xf, and pass the table in it.",
    "257|ustar  \0|a tar archive|Unpack it with tar -xf, and pass the table in it.",
    "0|7z\u00bc\u00af|a 7-Zip archive|Unpack it, and pass the table in it.",
    "0|\u001f\u008b|compressed twice|Unpack it once with gunzip.",
    "0|\u00fd7zXZ|compressed twice|Unpack it once with unxz.",
    "0|(\u00b5/\u00fd|compressed twice|Unpack it once with unzstd.",
    "0|%%MatrixMarket|a Matrix Market file (.mtx)|In R, read it with Matrix::readMM, name its rows and columns, and write it with write.csv(as.matrix(x)).",
    "0|^DATABASE|a GEO SOFT file|Download the series matrix (GSE..._series_matrix.txt.gz) in its place.",
    "0|version https://git-lfs|a Git LFS pointer, not the data|Fetch the data with git lfs pull.",
  };

  private ForeignFiles() {}

  /** Passes a file only if it may be a text table. */
  public static void requireText(FileHead head) {
    for (String line : KINDS) {
      String[] kind = line.split("\\|", -1);
      if (head.has(Integer.parseInt(kind[0]), kind[1])) {
        throw refusal(head, kind[2], kind[3]);
      }
    }
    String text = head.text();
    String start = text.substring(0, Math.min(text.length(), CHARACTERS_CHECKED));
    if (start.matches("(?is)\\s*<(!doctype html|html|\\?xml).*")) {
      throw refusal(
          head,
          "a web page or XML, not a table",
          "A download may have failed: fetch it again, or export the table as CSV.");
    }
    int zeros = start.indexOf("\0".repeat(ChunkReader.ZERO_RUN));
    String before = start.substring(0, Math.max(0, zeros));
    if (zeros >= 0
        && controls(before) == 0
        && (before.contains("\n") || start.chars().allMatch(c -> c == 0))) {
      throw ChunkReader.zeroed(head.file().name() + ", line " + (before + " ").lines().count());
    }
    long controls = controls(start);
    if (start.indexOf(0) > 0 && controls <= 2 && start.indexOf('\uFFFD') < 0) {
      throw new InputException(
          "%s, line %s: a zero byte stands in the text. Remove it, or export the table again."
              .formatted(
                  head.file().name(), start.substring(0, start.indexOf(0) + 1).lines().count()));
    }
    if (start.indexOf(0) >= 0 || controls > 8 + start.length() / 20) {
      throw refusal(
          head,
          "a binary file of a kind that can't be read",
          "Export the table as tab- or comma-separated text.");
    }
  }

  private static long controls(String text) {
    return text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
  }

  private static InputException refusal(FileHead head, String what, String advice) {
    return new InputException(head.file().name() + " is " + what + ". " + advice);
  }
}
